package org.horogrid.formats.internal.text;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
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
    /** No time is longer, nor is a heading that names one. */
    public static final int LONGEST = 80;

    private static final Pattern CLOCK = Pattern.compile(
            "(?:(?<=\\d)t|[\\s,]+(?:at )?)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?(?:([ap])\\.?m\\.?)?"
                    + " ?(z|utc|gmt|(?:utc|gmt)?[+-]\\d\\d?(?::?\\d\\d)?)?(?: \\([a-z]+\\))?$");
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]? ");
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,4})");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern REGION = Pattern.compile("[ \\[]([A-Z][a-z]+(?:/[A-Z][A-Za-z_-]+){1,2})]?$");
    private static final Pattern SHORT_OFFSET = Pattern.compile("[+-]\\d:\\d\\d$");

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
                || isDate(text)
                || (text.length() <= LONGEST
                        && DATE.matcher(text.toLowerCase(Locale.ROOT)).lookingAt());
    }

    /** Whether a text is a date in some order, with or without a time. */
    public static boolean isDate(String text) {
        if (text.length() > LONGEST || text.chars().filter(Character::isDigit).count() < 3) {
            return false;
        }
        try {
            new Times(TextOptions.defaults()).calendar(text, 1);
            return true;
        } catch (DateTimeException | NumberFormatException e) {
            return false;
        }
    }

    /** Whether a text is a time of day alone. */
    public static boolean isClock(String text) {
        return text.length() <= LONGEST
                && text.indexOf(':') > 0
                && clockIn(text).matches();
    }

    /** Returns the microseconds since midnight of a time of day. */
    public static long clock(String text) {
        Matcher clock = clockIn(text);
        try {
            if (!clock.matches()) {
                throw new DateTimeException("not a time of day");
            }
            return clockTime(clock).toNanoOfDay() / 1000;
        } catch (DateTimeException e) {
            throw new BadInputException("time " + Problems.quote(text) + " is not a time of day such as 14:56:01", e);
        }
    }

    private static Matcher clockIn(String text) {
        return CLOCK.matcher(" " + SPACES.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" "));
    }

    /** Returns a time that is a number, in whatever unit, and null for any other text. */
    public @Nullable BigDecimal number(String text) {
        // Unless the options say otherwise, 1.000 is a second, as programs write it.
        boolean asWritten = options.decimalMark().isEmpty() && !text.contains(",");
        BigDecimal number = Numbers.parse(asWritten ? text : Numbers.settled("time", text, options));
        int digits = number == null ? 0 : number.precision() - number.scale();
        if (digits > 19) {
            throw new BadInputException("time " + Problems.quote(text) + " is too large");
        }
        if (number != null && digits >= 10 && number.scale() < -2) {
            throw new BadInputException(
                    "time " + Problems.quote(text) + " has been rounded; save it with all its digits");
        }
        return number;
    }

    /** Reads a time that is no number. */
    public Reading date(String text, long line) {
        long iso = IsoTimes.mayBe(text) ? IsoTimes.micros(text, options.zone()) : IsoTimes.OTHER;
        if (iso != IsoTimes.OTHER) {
            return new Reading(iso, iso);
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
            BadInputException refusal = new SettingNeededException(
                    Setting.TIME_FORMAT,
                    "time " + Problems.quote(text) + " is neither a Unix time nor a date such as 2004-04-15 14:56:01"
                            + hint);
            refusal.addSuppressed(e);
            throw refusal;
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

    /** Says which order of day and month was taken, as the end of a phrase, if there was one. */
    public String orderTaken() {
        return order == null ? "" : order == TextOptions.DateOrder.DMY ? ", day first" : ", month first";
    }

    private Reading calendar(String original, long line) {
        String text = original;
        ZoneId zone = options.zone();
        Matcher region = text.indexOf('/') < 0 ? null : REGION.matcher(text);
        if (region != null && region.find()) {
            zone = ZoneId.of(region.group(1));
            text = text.substring(0, region.start());
        }
        text = SPACES.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(" ");
        text = WEEKDAY.matcher(text).replaceFirst("");
        Reading usual = SHORT_OFFSET.matcher(text).find() ? null : dateThenClock(text, zone, original, line);
        Reading reading = usual != null ? usual : dateThenClock(Stamps.usual(text), zone, original, line);
        if (reading == null) {
            throw new DateTimeException("not a date");
        }
        return reading;
    }

    private @Nullable Reading dateThenClock(String stamp, ZoneId unstated, String original, long line) {
        String text = stamp;
        Matcher clock = CLOCK.matcher(text);
        LocalTime time = LocalTime.MIDNIGHT;
        ZoneId zone = unstated;
        if (clock.find()) {
            time = clockTime(clock);
            zone = clock.group(6) == null ? zone : ZoneId.of(clock.group(6).toUpperCase(Locale.ROOT));
            text = text.substring(0, clock.start());
        }
        Matcher date = DATE.matcher(text);
        if (!date.matches()) {
            return null;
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

    /** Returns the microseconds since 1970. */
    public static long micros(LocalDate day, LocalTime time, ZoneId zone) {
        long seconds = zone instanceof ZoneOffset offset
                ? day.toEpochSecond(time, offset)
                : day.atTime(time).atZone(zone).toEpochSecond();
        return seconds * 1_000_000 + time.get(ChronoField.MICRO_OF_SECOND);
    }
}
