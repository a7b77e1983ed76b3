package org.horogrid.formats.internal.text;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.formats.TextOptions;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file as microseconds since 1970, and learns its order of day and month on the way. */
public final class Times {
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(?<=\\d)t|[\\s,]+(?:at )?)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?(?:([ap])\\.?m\\.?)?"
                    + " ?(z|utc|gmt|(?:utc|gmt)?[+-]\\d\\d?(?::?\\d\\d)?)?(?: \\([a-z]+\\))?$");
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]? ");
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,4})");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final int LONGEST = 80;

    private final TextOptions options;
    private TextOptions.@Nullable DateOrder order;
    private long settledAt;
    private long ambiguousAt;
    private String ambiguous = "";

    /** A time under each date order. The two are equal unless the order matters and is still unknown. */
    public record Reading(long dayFirst, long monthFirst) {}

    public Times(TextOptions options) {
        this.options = options;
        order = options.dateOrder().orElse(null);
    }

    public static boolean looksLikeTime(String text) {
        return Numbers.parse(text) != null
                || (text.length() <= LONGEST
                        && DATE.matcher(text.toLowerCase(Locale.ROOT)).lookingAt());
    }

    public Reading read(String text, long line) {
        // Unless the options say otherwise, 1.000 is a second, as programs write it.
        boolean asWritten = options.decimalMark().isEmpty() && !text.contains(",");
        BigDecimal number = Numbers.parse(asWritten ? text : Numbers.settled("time", text, options));
        if (number != null) {
            long time = unix(number, text);
            return new Reading(time, time);
        }
        try {
            if (text.length() > LONGEST) {
                throw new DateTimeException("too long");
            }
            return calendar(text, line);
        } catch (DateTimeException | NumberFormatException e) {
            String hint = order == null
                    ? ""
                    : "; dates are read as " + order.name().toLowerCase(Locale.ROOT) + " because of "
                            + (settledAt == 0 ? "the date order given" : "line " + settledAt);
            throw new BadInputException(
                    "time " + Problems.quote(text) + " is neither a Unix time nor a date such as 2004-04-15 14:56:01"
                            + hint,
                    e);
        }
    }

    /** Tells, once all is read, which of each two readings holds. */
    public boolean monthFirst(String file) {
        if (order == null && ambiguousAt > 0) {
            throw Problems.at(
                    file,
                    ambiguousAt,
                    new SettingNeededException(
                            Setting.DATE_ORDER,
                            "the date " + Problems.quote(ambiguous) + " may have its day or its month first"));
        }
        return order == TextOptions.DateOrder.MDY;
    }

    /** Numbers of 12, 15 and 18 digits or more count milliseconds, microseconds and nanoseconds. */
    private static long unix(BigDecimal number, String text) {
        int digits = number.precision() - number.scale();
        if (digits > 19) {
            throw new BadInputException("time " + Problems.quote(text) + " is too large");
        }
        if (digits >= 10 && number.scale() < -2) {
            throw new BadInputException(
                    "time " + Problems.quote(text) + " has been rounded; save it with all its digits");
        }
        int unit = digits < 12 ? 0 : Math.min(3, digits / 3 - 3);
        return number.movePointRight(6 - 3 * unit).longValue();
    }

    private Reading calendar(String original, long line) {
        String text = SPACES.matcher(original.toLowerCase(Locale.ROOT)).replaceAll(" ");
        text = WEEKDAY.matcher(text).replaceFirst("");
        Matcher clock = CLOCK.matcher(text);
        LocalTime time = LocalTime.MIDNIGHT;
        ZoneId zone = options.zone();
        if (clock.find()) {
            time = clockTime(clock);
            zone = clock.group(6) == null ? zone : ZoneId.of(clock.group(6).toUpperCase(Locale.ROOT));
            text = text.substring(0, clock.start());
        }
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            throw new DateTimeException("not a date");
        }
        List<LocalDate> days = days(date.group(1), date.group(2), date.group(3), line);
        if (days.size() > 1 && ambiguousAt == 0) {
            ambiguousAt = line;
            ambiguous = original;
        }
        return new Reading(micros(days.get(0), time, zone), micros(days.get(days.size() - 1), time, zone));
    }

    /** Returns the day meant, or the day-first and month-first candidates. */
    private List<LocalDate> days(String first, String second, String third, long line) {
        if (Character.isLetter(first.charAt(0))) {
            return List.of(LocalDate.of(year(third), month(first), Integer.parseInt(second)));
        }
        int a = Integer.parseInt(first);
        int b = month(second);
        if (first.length() == 4) {
            return List.of(LocalDate.of(a, b, Integer.parseInt(third)));
        }
        int year = year(third);
        if (a == b || Character.isLetter(second.charAt(0))) {
            return List.of(LocalDate.of(year, b, a));
        }
        if (order == null && Math.max(a, b) > 12 && Math.min(a, b) <= 12) {
            order = a > b ? TextOptions.DateOrder.DMY : TextOptions.DateOrder.MDY;
            settledAt = line;
        }
        if (order == null) {
            return List.of(LocalDate.of(year, b, a), LocalDate.of(year, a, b));
        }
        return List.of(order == TextOptions.DateOrder.DMY ? LocalDate.of(year, b, a) : LocalDate.of(year, a, b));
    }

    private static LocalTime clockTime(Matcher clock) {
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(5) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(5).equals("p") ? 12 : 0);
        }
        int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
        int nanos = clock.group(4) == null ? 0 : Integer.parseInt((clock.group(4) + "00000000").substring(0, 9));
        return LocalTime.of(hour, Integer.parseInt(clock.group(2)), second, nanos);
    }

    private static int year(String text) {
        int year = Integer.parseInt(text);
        return text.length() > 2 ? year : year + (year < 69 ? 2000 : 1900);
    }

    private static int month(String text) {
        if (Character.isLetter(text.charAt(0))) {
            for (Month month : Month.values()) {
                if (month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
                    return month.getValue();
                }
            }
        }
        return Integer.parseInt(text);
    }

    private static long micros(LocalDate day, LocalTime time, ZoneId zone) {
        return day.atTime(time).atZone(zone).toEpochSecond() * 1_000_000 + time.get(ChronoField.MICRO_OF_SECOND);
    }
}
