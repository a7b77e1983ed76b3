package org.horogrid.formats.internal.trace;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.Times;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** The form of times that a user has stated: a unit, a pattern, or neither. */
public final class TimeFormat {
    static final TimeFormat NONE = new TimeFormat("", null, null);

    private static final Pattern DIRECTIVE = Pattern.compile("%-?(.)|[^%]+");
    private static final String DIRECTIVES = "YymdeHIMSfpbBaAzZjFT";
    private static final List<String> MEANINGS = List.of(
            "yyyy",
            "yy",
            "MM",
            "dd",
            "d",
            "HH",
            "hh",
            "mm",
            "ss",
            "[SSSSSSSSS][SSSSSS][SSS]",
            "a",
            "MMM",
            "MMMM",
            "EEE",
            "EEEE",
            "[XXX][XX]",
            "z",
            "DDD",
            "yyyy-MM-dd",
            "HH:mm:ss");

    private final String text;
    private final @Nullable Unit unit;
    private final @Nullable DateTimeFormatter pattern;

    private TimeFormat(String text, @Nullable Unit unit, @Nullable DateTimeFormatter pattern) {
        this.text = text;
        this.unit = unit;
        this.pattern = pattern;
    }

    /** Reads a format, or refuses it with the forms that there are. */
    public static TimeFormat parse(String text) {
        Unit unit = Unit.named(text.strip());
        if (unit != null || text.matches("(?i)auto|iso|iso-?8601|dates?")) {
            return new TimeFormat(text, unit, null);
        }
        try {
            String letters = text.contains("%")
                    ? fromStrftime(text)
                    : text.replace("YY", "yy").replaceAll("(?<!D)DD(?!D)", "dd");
            if (!letters.matches(".*[yudHhms].*")) {
                throw new IllegalArgumentException("no field");
            }
            DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
            builder.appendPattern(letters).parseDefaulting(ChronoField.ERA, 1);
            return new TimeFormat(text, null, builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "the time format " + Problems.quote(text) + " is none of seconds, milliseconds, microseconds,"
                            + " nanoseconds, minutes, hours, days and spreadsheet, nor a pattern such as"
                            + " 'dd/MM/yyyy HH:mm' or '%d/%m/%Y %H:%M'",
                    e);
        }
    }

    private static String fromStrftime(String text) {
        return DIRECTIVE.matcher(text).replaceAll(part -> {
            if (part.group(1) == null) {
                return Matcher.quoteReplacement("'" + part.group().replace("'", "''") + "'");
            }
            int at = DIRECTIVES.indexOf(part.group(1));
            if (at < 0) {
                throw new IllegalArgumentException("unknown directive");
            }
            return part.group().contains("-") ? MEANINGS.get(at).substring(0, 1) : MEANINGS.get(at);
        });
    }

    String text() {
        return text;
    }

    @Nullable
    Unit unit() {
        return unit;
    }

    boolean isPattern() {
        return pattern != null;
    }

    /** Whether a cell has the form of the pattern. */
    boolean fits(String cell) {
        try {
            Objects.requireNonNull(pattern).parse(cell);
            return true;
        } catch (DateTimeException e) {
            return false;
        }
    }

    /** Reads a cell by the pattern. What it leaves out is the start of 2000, a leap year. */
    long micros(String cell, ZoneId zone) {
        try {
            TemporalAccessor parsed = Objects.requireNonNull(pattern).parse(cell);
            LocalDate day = parsed.query(TemporalQueries.localDate());
            if (day == null) {
                day = LocalDate.of(
                        field(parsed, ChronoField.YEAR, 2000),
                        field(parsed, ChronoField.MONTH_OF_YEAR, 1),
                        field(parsed, ChronoField.DAY_OF_MONTH, 1));
            }
            return Times.micros(
                    day, clock(parsed), Objects.requireNonNullElse(parsed.query(TemporalQueries.zone()), zone));
        } catch (DateTimeException e) {
            throw new BadInputException(
                    "time " + Problems.quote(cell) + " does not fit the format " + Problems.quote(text), e);
        }
    }

    /** Reads the time of day in a cell that {@link #fits}. */
    LocalTime clock(String cell) {
        return clock(Objects.requireNonNull(pattern).parse(cell));
    }

    private static LocalTime clock(TemporalAccessor parsed) {
        LocalTime time = parsed.query(TemporalQueries.localTime());
        if (time == null && parsed.isSupported(ChronoField.HOUR_OF_AMPM)) {
            throw new BadInputException("the time format has hh, which needs am or pm; write HH for hours up to 23");
        }
        return time != null
                ? time
                : LocalTime.of(
                        0,
                        field(parsed, ChronoField.MINUTE_OF_HOUR, 0),
                        field(parsed, ChronoField.SECOND_OF_MINUTE, 0));
    }

    private static int field(TemporalAccessor parsed, ChronoField field, int otherwise) {
        return parsed.isSupported(field) ? parsed.get(field) : otherwise;
    }
}
