package org.horogrid.formats;

import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.formats.internal.trace.ParsedTrace;
import org.horogrid.formats.internal.trace.TraceReader;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.TooLargeException;
import org.horogrid.messaging.Send;

/** An immutable log of real messages: who wrote to whom, and when. It holds 16 bytes a message. */
public final class Trace {
    private final List<String> names;
    private final int[] from;
    private final int[] to;
    private final long[] micros;
    private final TraceReading reading;

    private Trace(ParsedTrace parsed) {
        names = parsed.names();
        from = parsed.from();
        to = parsed.to();
        micros = parsed.micros();
        reading = new TraceReading(parsed);
    }

    /** Reads a file with {@link TextOptions#defaults}. */
    public static Trace read(Path file) {
        return read(file, TextOptions.defaults());
    }

    /**
     * Reads a log in any order of time. Its columns and its unit of time are told from its headings and from all its
     * rows, unless the options state them; {@link #reading} says what was taken.
     *
     * @throws BadInputException naming the file, line and cause
     */
    public static Trace read(Path file, TextOptions options) {
        return new Trace(TraceReader.read(TextLines.open(file, options), options));
    }

    /** The same from a stream, which messages call by a name, and which is closed. */
    public static Trace read(InputStream source, String name, TextOptions options) {
        return new Trace(TraceReader.read(TextLines.open(name, source, options), options));
    }

    /** Reads a stream with {@link TextOptions#defaults}, and closes it. */
    public static Trace read(InputStream source, String name) {
        return read(source, name, TextOptions.defaults());
    }

    /** Returns how the log was read: the columns taken, the unit of time, and any rows skipped. */
    public TraceReading reading() {
        return reading;
    }

    /** Returns the number of messages. */
    public int size() {
        return micros.length;
    }

    /** Returns the names, those with most messages sent and received first; ties are in {@link String} order. */
    public List<String> names() {
        long[] counts = new long[names.size()];
        for (int i = 0; i < size(); i++) {
            counts[from[i]]++;
            counts[to[i]]++;
        }
        return IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(i -> -counts[i]).thenComparing(names::get))
                .map(names::get)
                .toList();
    }

    /**
     * Gives {@code sends} one private send a message, in order of time, and in file order at equal times. The
     * earliest message is sent at tick 0.
     *
     * @throws BadInputException if a name has no tile, the ticks do not fit, or {@code sends} refuses a message
     */
    public void replay(Placement placement, double secondsPerTick, Consumer<Send> sends) {
        if (!(secondsPerTick > 0) || Double.isInfinite(secondsPerTick)) {
            throw new SettingNeededException(
                    Setting.SECONDS_PER_TICK, "a tick must last more than 0 seconds, not " + secondsPerTick);
        }
        BigDecimal tick = BigDecimal.valueOf(secondsPerTick).movePointRight(6);
        if (ticks(micros[size() - 1] - micros[0], tick).compareTo(BigDecimal.valueOf(Send.LAST_TICK)) > 0) {
            throw new SettingNeededException(
                    Setting.SECONDS_PER_TICK,
                    "the trace lasts more than " + Send.LAST_TICK + " ticks, so a tick must be longer");
        }
        List<Tile> tiles = names.stream()
                .map(name -> placement
                        .tile(name)
                        .orElseThrow(
                                () -> new BadInputException("the placement has no tile for " + Problems.quote(name))))
                .toList();
        // Most ticks are whole microseconds, which spares a decimal division for each message.
        boolean whole =
                tick.stripTrailingZeros().scale() <= 0 && tick.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) < 0;
        long divisor = whole ? tick.longValueExact() : 0;
        for (int i = 0; i < size(); i++) {
            long elapsed = micros[i] - micros[0];
            try {
                sends.accept(Send.privately(
                        whole ? elapsed / divisor : ticks(elapsed, tick).longValueExact(),
                        tiles.get(from[i]),
                        tiles.get(to[i])));
            } catch (TooLargeException e) {
                throw e;
            } catch (BadInputException e) {
                throw new BadInputException(
                        "the message from " + Problems.quote(names.get(from[i])) + " to "
                                + Problems.quote(names.get(to[i])) + ": " + e.getMessage(),
                        e);
            }
        }
    }

    private static BigDecimal ticks(long elapsed, BigDecimal tick) {
        return BigDecimal.valueOf(elapsed).divide(tick, 0, RoundingMode.FLOOR);
    }
}
