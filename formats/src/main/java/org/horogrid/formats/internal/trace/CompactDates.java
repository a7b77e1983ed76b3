package org.horogrid.formats.internal.trace;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Set;
import org.horogrid.formats.internal.text.Column;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Times;
import org.jspecify.annotations.Nullable;

/** Dates written as one number, from {@code 20200302} to {@code 20200302090000123}. */
final class CompactDates {
    private static final String FULL = "yyyyMMddHHmmssSSS";
    private static final Set<Integer> LENGTHS = Set.of(8, 10, 12, 14, 17);
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2099;

    private CompactDates() {}

    /** Returns the pattern of a column in which every cell is such a date, and null for any other column. */
    static @Nullable String formatOf(Column column) {
        int length = 0;
        for (int row = 0; row < column.size(); row++) {
            String digits = digits(column, row);
            if (!isDate(digits) || (row > 0 && (length == 10) != (digits.length() == 10))) {
                return null;
            }
            length = Math.max(length, digits.length());
        }
        return length == 0 ? null : FULL.substring(0, length);
    }

    static long micros(Column column, int row, ZoneId zone) {
        String digits = digits(column, row);
        return Times.micros(day(digits), time(digits), zone);
    }

    static String digits(Column column, int row) {
        return Numbers.withoutZeroFraction(column.text(row));
    }

    static LocalDate day(String digits) {
        return LocalDate.of(part(digits, 0, 4), part(digits, 4, 6), part(digits, 6, 8));
    }

    private static LocalTime time(String digits) {
        return LocalTime.of(
                part(digits, 8, 10), part(digits, 10, 12), part(digits, 12, 14), 1_000_000 * part(digits, 14, 17));
    }

    private static boolean isDate(String digits) {
        if (!LENGTHS.contains(digits.length()) || Numbers.plainWhole(digits) < 0) {
            return false;
        }
        try {
            int year = day(digits).atTime(time(digits)).getYear();
            return year >= FIRST_YEAR && year <= LAST_YEAR;
        } catch (DateTimeException e) {
            return false;
        }
    }

    private static int part(String digits, int start, int end) {
        return end > digits.length() ? 0 : Integer.parseInt(digits, start, end, 10);
    }
}
