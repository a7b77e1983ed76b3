package org.horogrid.cli.output;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a command is doing, shown on a terminal once it has lasted half a second. A thread of its own keeps the line
 * alive, so a command that says nothing still shows that it is working. Each stage replaces the one before:
 *
 * <pre>{@code
 * terminal.progress().doing("reading " + file);
 * search.run(threads, terminal.progress().counting(total, "soups"), cancelled);
 * }</pre>
 */
public final class Progress {
    private static final long FIRST_PAUSE_MILLIS = 500;
    private static final long PAUSE_MILLIS = 200;

    private final StatusLine line;
    private volatile Stage stage = new Stage("working", false, 0, 0);
    private @Nullable Thread painter;

    /** A stage of the work. It takes the count so far, from any thread, and cheaply enough for an inner loop. */
    public static final class Stage implements LongConsumer {
        private final String words;
        private final boolean counted;
        private final long first;
        private final long total;
        private final AtomicLong count;
        private final long began = System.nanoTime();
        private volatile double share = Double.NaN;

        Stage(String words, boolean counted, long first, long total) {
            this.words = words.replaceAll("\\p{Cc}", " ");
            this.counted = counted;
            this.first = first;
            this.total = total;
            count = new AtomicLong(first);
        }

        @Override
        public void accept(long done) {
            count.lazySet(done);
        }

        /** Counts one more. Only one thread may do so. */
        public void step() {
            accept(count.get() + 1);
        }

        /** Says how much is done, from 0 to 1, where the count has no total. */
        public void share(double done) {
            share = done;
        }

        String describe(double seconds) {
            long done = count.get();
            String text = !counted
                    ? words
                    : total > 0
                            ? String.format(Locale.ROOT, "%,d of %,d %s", done, total, words)
                            : String.format(Locale.ROOT, "%,d %s", done, words);
            double part = total > first ? (double) (done - first) / (double) (total - first) : share;
            if (!(part > 0 && part < 1) || seconds < 1) {
                return text + (seconds < 1 ? "" : ", " + time(seconds));
            }
            int percent = (int) (100 * (total > 0 ? (double) done / (double) total : part));
            return text + " (" + percent + "%), about " + time(Math.ceil(seconds * (1 - part) / part)) + " left";
        }

        private static String time(double seconds) {
            long whole = (long) seconds;
            if (whole < 3600) {
                return whole < 60 ? whole + " s" : whole / 60 + " min " + whole % 60 + " s";
            }
            return whole < 172_800
                    ? whole / 3600 + " h " + whole / 60 % 60 + " min"
                    : String.format(Locale.ROOT, "%,d days", whole / 86_400);
        }
    }

    Progress(StatusLine line) {
        this.line = line;
    }

    /** Begins a stage that has nothing to count, such as "reading big.hgs". */
    public void doing(String what) {
        stage = new Stage(what, false, 0, 0);
    }

    /** Begins a count with no known end. */
    public Stage counting(String unit) {
        return counting(0, 0, unit);
    }

    /** Begins a count up to a total, from which the time left follows. A total of 0 is unknown. */
    public Stage counting(long total, String unit) {
        return counting(0, total, unit);
    }

    /** The same, for work that was begun earlier and stands at {@code first}. */
    public Stage counting(long first, long total, String unit) {
        Stage next = new Stage(unit, true, first, total);
        stage = next;
        return next;
    }

    void start() {
        Thread thread = new Thread(this::paint, "progress");
        thread.setDaemon(true);
        // If memory runs out, the command's own thread reports it.
        thread.setUncaughtExceptionHandler((ended, failure) -> {});
        painter = thread;
        thread.start();
    }

    private void paint() {
        try {
            Thread.sleep(FIRST_PAUSE_MILLIS);
            while (true) {
                Stage now = stage;
                String text = now.describe((System.nanoTime() - now.began) / 1e9);
                synchronized (line) {
                    if (Thread.currentThread().isInterrupted()) {
                        return;
                    }
                    line.show(text);
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    /** Wipes the line for good. Only a command that flushes its answer itself, or then waits, needs to call this. */
    public void end() {
        if (painter != null) {
            painter.interrupt();
            line.wipe();
        }
    }
}
