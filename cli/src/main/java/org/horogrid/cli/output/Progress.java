package org.horogrid.cli.output;

import java.util.Locale;
import java.util.function.LongConsumer;

/** A running count on standard error, shown only on a terminal and wiped when the work ends. */
public final class Progress implements LongConsumer, AutoCloseable {
    private static final long PAUSE_NANOS = 250_000_000;

    private final Terminal terminal;
    private final String unit;
    private long shownAt = System.nanoTime();
    private int width;

    public Progress(Terminal terminal, String unit) {
        this.terminal = terminal;
        this.unit = unit;
    }

    @Override
    public void accept(long count) {
        if (terminal.interactive() && System.nanoTime() - shownAt > PAUSE_NANOS) {
            shownAt = System.nanoTime();
            String text = String.format(Locale.ROOT, "%,d %s", count, unit);
            width = text.length();
            terminal.err().append('\r').append(text).flush();
        }
    }

    @Override
    public void close() {
        if (width > 0) {
            terminal.err().append('\r').append(" ".repeat(width)).append('\r').flush();
        }
    }
}
