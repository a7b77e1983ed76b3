package org.horogrid.formats.internal.trace;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.Stream;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** What a time that is a number counts. */
enum Unit {
    SECONDS("1e6", "s|secs?|seconds?|unix|epoch|%s"),
    MILLISECONDS("1e3", "ms|msecs?|millis|milliseconds?"),
    MICROSECONDS("1", "us|\u00b5s|usecs?|micros|microseconds?"),
    NANOSECONDS("1e-3", "ns|nanos|nanoseconds?"),
    MINUTES("6e7", "mins?|minutes?"),
    HOURS("3.6e9", "h|hours?"),
    DAYS("8.64e10", "d|days?"),
    /** Days since 30 December 1899. */
    SPREADSHEET("8.64e10", "spreadsheet|excel");

    /** The number that spreadsheets give 1 January 1970. */
    static final int FIRST_DAY = 25_569;

    /** The number that they give 1 January 2100. */
    static final int LAST_DAY = 73_051;

    /** Any two times within this can be subtracted. */
    private static final long MOST_MICROS = Long.MAX_VALUE / 2;

    private final BigDecimal micros;
    private final String words;

    Unit(String micros, String words) {
        this.micros = new BigDecimal(micros);
        this.words = words;
    }

    static @Nullable Unit named(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(unit -> lower.matches(unit.words))
                .findFirst()
                .orElse(null);
    }

    /** Returns the unit that ends a heading such as {@code time_ms}, {@code timeMs} or {@code Time (min)}. */
    static @Nullable Unit ofHeading(String heading) {
        String[] words = heading.split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})", 0);
        Unit unit = words.length == 0 ? null : named(words[words.length - 1]);
        return unit == DAYS && words.length == 1 ? null : unit;
    }

    /** Numbers of 12, 15 and 18 digits or more count milliseconds, microseconds and nanoseconds. */
    static Unit ofSize(double number) {
        return number < 1e11 ? SECONDS : number < 1e14 ? MILLISECONDS : number < 1e17 ? MICROSECONDS : NANOSECONDS;
    }

    long micros(long count) {
        return this == SECONDS && count < MOST_MICROS / 1_000_000
                ? count * 1_000_000
                : micros(BigDecimal.valueOf(count));
    }

    long micros(BigDecimal count) {
        BigDecimal time = count.multiply(micros);
        if (this == SPREADSHEET) {
            // A fraction of a day is inexact, and spreadsheets keep milliseconds at most.
            time = time.subtract(micros.multiply(BigDecimal.valueOf(FIRST_DAY))).setScale(-3, RoundingMode.HALF_UP);
        }
        if (time.abs().compareTo(BigDecimal.valueOf(MOST_MICROS)) > 0) {
            throw new BadInputException("time " + Problems.quote(count.toString()) + " is too large");
        }
        return time.longValue();
    }

    String label() {
        return this == SPREADSHEET ? "spreadsheet days" : name().toLowerCase(Locale.ROOT);
    }
}
