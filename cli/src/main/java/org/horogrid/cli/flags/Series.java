package org.horogrid.cli.flags;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.horogrid.grid.BadInputException;

/** Reads a flag's list of numbers and ranges, such as {@code 0.005,0.01:0.5:8}. */
public final class Series {
    private static final int LONGEST_RANGE = 10_000;
    private static final MathContext DIGITS = new MathContext(6);

    private Series() {}

    /** A range has equal differences, or equal ratios if {@code geometric}: rates, which may be percentages. */
    public static double[] parse(String flag, String text, boolean geometric) {
        try {
            return Arrays.stream(text.split(",", -1))
                    .flatMapToDouble(item -> values(flag, item.split(":", -1), geometric))
                    .toArray();
        } catch (NumberFormatException e) {
            throw new BadInputException(flag
                    + " takes numbers such as 0.1,0.2 or a range FROM:TO:COUNT such as 0.1:2:8, not '" + text + "'");
        }
    }

    private static DoubleStream values(String flag, String[] parts, boolean geometric) {
        double from = number(parts[0], geometric);
        if (parts.length == 1) {
            return DoubleStream.of(from);
        }
        if (parts.length != 3) {
            throw new NumberFormatException();
        }
        double to = number(parts[1], geometric);
        int count = Integer.parseInt(parts[2].strip());
        if (count < 2 || count > LONGEST_RANGE) {
            throw new BadInputException(flag + ": a range has from 2 to 10,000 values, not " + count);
        }
        if (geometric && !(from > 0 && to > 0)) {
            throw new BadInputException(flag + ": a range rises by equal ratios, so both ends must be above 0");
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> i / (count - 1.0))
                .map(share -> geometric ? from * StrictMath.pow(to / from, share) : from * (1 - share) + to * share)
                .map(value -> BigDecimal.valueOf(value).round(DIGITS).doubleValue());
    }

    private static double number(String text, boolean rate) {
        double value = rate && Share.isPercentage(text)
                ? Share.ofPercentage(text)
                : new BigDecimal(text.strip()).doubleValue();
        if (Double.isInfinite(value)) {
            throw new NumberFormatException();
        }
        return value;
    }
}
