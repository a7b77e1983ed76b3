package org.horogrid.formats.internal.trace;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.horogrid.formats.internal.text.Column;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Times;

/** What the cells of a whole column look like. */
final class Profile {
    /** Numbers up to this are more likely weights, signs or kinds than times. */
    static final int SMALL = 10;

    /** Telling a date from a name is slow, so about so many cells are tried, from all over the file. */
    private static final int TRIED = 500;

    private static final int HASH_BITS = 22;
    private static final int NEEDED_FOR_COUNTER = 5;

    private final Column column;
    private final BitSet values = new BitSet();
    private final boolean numeric;
    private final boolean calendar;
    private final boolean clock;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private int unixTimes;
    private int rises;
    private int falls;
    private int steps;

    Profile(Column column) {
        this.column = column;
        int tried = 0;
        int numbers = 0;
        int dates = 0;
        int clocks = 0;
        for (int row = 0; row < column.size(); row += 1 + column.size() / TRIED) {
            String text = column.text(row);
            tried++;
            if (Numbers.parse(text) != null) {
                numbers++;
            } else if (Times.isClock(text)) {
                clocks++;
            } else if (Times.isDate(text)) {
                dates++;
            }
        }
        // One bad cell must be refused at its line, and not make another column the time.
        calendar = dates > 0 && 2 * (dates + numbers) >= tried && 10 * dates >= numbers;
        numeric = !calendar && 2 * numbers >= tried;
        clock = 2 * clocks > tried;
        double last = Double.NaN;
        for (int row = 0; row < column.size(); row++) {
            double value = numeric ? value(row) : Double.NaN;
            long key = Double.isNaN(value) ? column.text(row).hashCode() : Double.doubleToLongBits(value);
            values.set((int) (((key ^ (key >>> 32)) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - HASH_BITS)));
            if (!Double.isNaN(value)) {
                min = Math.min(min, value);
                max = Math.max(max, value);
                unixTimes += isUnixTime(value) ? 1 : 0;
                rises += value > last ? 1 : 0;
                falls += value < last ? 1 : 0;
                steps += value == last + 1 ? 1 : 0;
                last = value;
            }
        }
    }

    /** Whether a number is a time from 1980 to 2100, in seconds or in one of their thousandths. */
    static boolean isUnixTime(double number) {
        for (double unit = 1; unit <= 1e9; unit *= 1000) {
            if (number >= 3.15e8 * unit && number < 4.1e9 * unit) {
                return true;
            }
        }
        return false;
    }

    private double value(int row) {
        long whole = column.whole(row);
        if (whole >= 0) {
            return (double) whole;
        }
        BigDecimal number = Numbers.parse(column.text(row));
        return number == null ? Double.NaN : number.doubleValue();
    }

    boolean numeric() {
        return numeric;
    }

    boolean calendar() {
        return calendar;
    }

    boolean clock() {
        return clock;
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }

    /** Whether the cells are numbers that name real dates. */
    boolean dated() {
        return numeric && (unixTimes >= 0.9 * column.size() || CompactDates.formatOf(column) != null);
    }

    boolean constant() {
        return values.cardinality() == 1;
    }

    /** Allows for a few late rows, and for days or files that were joined. */
    boolean rising() {
        return rises > 0 && falls <= rises / 50;
    }

    boolean falling() {
        return falls > 0 && rises == 0;
    }

    boolean countsRows() {
        return column.size() >= NEEDED_FOR_COUNTER && steps == column.size() - 1;
    }

    /** The share of the values of two columns that both have. */
    double overlap(Profile other) {
        BitSet both = (BitSet) values.clone();
        both.and(other.values);
        return both.cardinality() / (double) (values.cardinality() + other.values.cardinality() - both.cardinality());
    }

    /** Whether this column and another look like the starts and the ends of contacts. */
    boolean starts(Profile ends) {
        return numeric
                && ends.numeric
                && ((dated() && ends.dated()) || (rising() && max > SMALL && max > ends.min))
                && IntStream.range(0, column.size()).allMatch(row -> value(row) <= ends.value(row));
    }
}
