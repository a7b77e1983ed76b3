package org.horogrid.formats.internal.trace;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.formats.internal.text.Column;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.Table;
import org.horogrid.formats.internal.text.Times;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** Joins a column of dates and a column of times, which may be clock times, hhmmss, seconds of the day or whole times. */
final class DateAndTime {
    private static final long DAY = 86_400;
    private static final long MICROS = 1_000_000;
    /** So many seconds of the day would not all look like clock times by chance. */
    private static final int CONVINCING = 20;

    private static final int TRIED = 500;
    private static final Pattern MIDNIGHT =
            Pattern.compile("(?i)[ T](?:0?0:00(?::00(?:\\.0+)?)?Z?|12:00(?::00)? ?AM)$");
    private static final Pattern AFTER_MIDNIGHT = Pattern.compile("[ T](?!0?0:00)\\d\\d?:\\d\\d");

    private final LogRows rows;
    private final Column dates;
    private final Column clocks;
    private final TimeFormat format;
    private final Remarks remarks;
    private final @Nullable Unit headed;
    private final boolean compact;
    private String clockForm = "";

    DateAndTime(LogRows rows, Column dates, Column clocks, String heading, TimeFormat format, Remarks remarks) {
        headed = Unit.ofHeading(heading);
        this.rows = rows;
        this.dates = dates;
        this.clocks = clocks;
        this.format = format;
        this.remarks = remarks;
        compact = CompactDates.formatOf(dates) != null;
    }

    /** Says how times that were numbers have been read, or is empty. */
    String clockForm() {
        return clockForm;
    }

    /** Whether the stated format is that of the times alone, and so is spent once they are joined. */
    boolean spendsFormat() {
        return !clockForm.isEmpty();
    }

    /** Returns the whole times, which is one of the two columns itself if the other adds nothing. */
    Column joined() {
        if (format.isPattern()) {
            if (format.fits(dates.text(0) + " " + clocks.text(0)) || !format.fits(clocks.text(0))) {
                return rows.derived(row -> dates.text(row) + " " + clocks.text(row));
            }
            if (format.text().matches(".*[yYud].*")) {
                return clocks;
            }
            clockForm = format.text();
            return rows.derived(row -> day(row) + " " + stated(row));
        }
        Profile times = new Profile(clocks);
        Profile days = new Profile(dates);
        boolean realDays = compact || days.calendar();
        if (days.calendar() && format.unit() == null && !times.calendar() && !times.dated() && datesHaveClocks()) {
            // Numbers that keep rising count the same time, and perhaps more finely.
            boolean counted = times.rising() && clocks.size() >= CONVINCING;
            if (!times.clock()) {
                remarks.note(
                        counted
                                ? "the column of dates is not used, as the times are numbers in order"
                                : "the dates hold times of day, so the other column of times is not used");
            }
            return counted ? clocks : dates;
        }
        if (!times.numeric()) {
            if (!realDays
                    && days.numeric()
                    && times.clock()
                    && days.min() >= Unit.FIRST_DAY
                    && days.max() < Unit.LAST_DAY) {
                clockForm = "the days as a spreadsheet numbers them";
                return rows.derived(row ->
                        LocalDate.ofEpochDay(Numbers.whole("date", dates.text(row), Unit.LAST_DAY) - Unit.FIRST_DAY)
                                + " " + clocks.text(row));
            }
            if (!realDays && days.numeric() && times.clock() && days.max() < Unit.FIRST_DAY) {
                return rows.derived(this::afterDays);
            }
            return rows.derived(row -> dates.isEmpty(row) || Times.looksLikeTime(clocks.text(row))
                    ? clocks.text(row)
                    : Fields.trim(day(row) + " " + clocks.text(row)));
        }
        if (times.dated()) {
            return clocks;
        }
        Unit named = format.unit() != null || headed == Unit.SECONDS ? format.unit() : headed;
        Unit unit = Objects.requireNonNullElse(named, Unit.SECONDS);
        boolean mayBeClock = named == null || (format.unit() == null && named == Unit.HOURS && times.max() >= 24);
        int digits = mayBeClock && realDays ? clockDigits(times, days) : 0;
        if (digits > 0) {
            clockForm = "HHmmss".substring(0, digits);
            return rows.derived(row -> day(row) + " " + clock(row, digits));
        }
        if (!realDays || times.min() < 0 || unit.micros(BigDecimal.valueOf(times.max())) >= DAY * MICROS) {
            remarks.note("the column of dates is not used, as the times "
                    + (realDays ? "run past one day" : "are numbers and it holds no dates"));
            return clocks;
        }
        clockForm = unit.label() + " of the day";
        return rows.derived(row -> day(row) + " " + LocalTime.ofNanoOfDay(1000 * unit.micros(number(row))));
    }

    private boolean datesHaveClocks() {
        return IntStream.iterate(0, row -> row < dates.size(), row -> row + 1 + dates.size() / TRIED)
                .anyMatch(row ->
                        AFTER_MIDNIGHT.matcher(withoutMidnight(dates.text(row))).find());
    }

    private static String withoutMidnight(String date) {
        return date.indexOf(':') < 0 ? date : MIDNIGHT.matcher(date).replaceFirst("");
    }

    /** Returns 6 for hhmmss, 4 for hhmm, and 0 for numbers that are no clock times. */
    private int clockDigits(Profile times, Profile days) {
        boolean padded = false;
        int longest = 0;
        for (int row = 0; row < clocks.size(); row++) {
            String text = CompactDates.digits(clocks, row);
            if (text.isEmpty() || text.length() > 6 || !text.chars().allMatch(c -> c >= '0' && c <= '9')) {
                return times.max() < 1 && !days.constant() ? unclear("fractions of a day") : 0;
            }
            int value = Integer.parseInt(text);
            if (value % 100 >= 60 || value / 100 % 100 >= 60 || value >= 240_000) {
                return 0;
            }
            padded |= text.length() > 1 && text.startsWith("0");
            longest = Math.max(longest, text.length());
        }
        int digits = longest <= 4 && times.max() < 2400 ? 4 : 6;
        if (padded || times.max() >= DAY || (clocks.size() >= CONVINCING && times.max() >= 1000)) {
            return digits;
        }
        return days.constant() || times.max() == 0 ? 0 : unclear("clock times without colons");
    }

    private int unclear(String alternative) {
        throw rows.at(
                0,
                new SettingNeededException(
                        Setting.TIME_FORMAT,
                        "beside the dates, the times may be seconds of the day or " + alternative));
    }

    private String clock(int row, int digits) {
        int value = Integer.parseInt(CompactDates.digits(clocks, row)) * (digits == 4 ? 100 : 1);
        return LocalTime.of(value / 10_000, value / 100 % 100, value % 100).toString();
    }

    private LocalTime stated(int row) {
        if (!format.fits(clocks.text(row))) {
            throw new BadInputException("time " + Problems.quote(clocks.text(row)) + " does not fit the format "
                    + Problems.quote(format.text()));
        }
        return format.clock(clocks.text(row));
    }

    private String afterDays(int row) {
        long day = Numbers.whole("day", dates.text(row), Unit.FIRST_DAY);
        return BigDecimal.valueOf(day * DAY * MICROS + Times.clock(clocks.text(row)), 6)
                .toPlainString();
    }

    private BigDecimal number(int row) {
        BigDecimal number = Numbers.parse(Table.required("time", clocks.text(row)));
        if (number == null) {
            throw new BadInputException(
                    "time " + Problems.quote(clocks.text(row)) + " is no number, as the others are");
        }
        return number;
    }

    /** Spreadsheets and databases give a date the time 00:00:00, which is left out. */
    private String day(int row) {
        if (compact) {
            return CompactDates.day(CompactDates.digits(dates, row)).toString();
        }
        return withoutMidnight(Table.required("date", dates.text(row)));
    }
}
