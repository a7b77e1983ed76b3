package org.horogrid.internal;

import java.math.BigInteger;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;

/** Reads long decimal numbers by halves, because {@code new BigInteger(text)} takes quadratic time. */
public final class Decimals {
    private static final int SHORT = 2000;

    /** Longer numbers take minutes to convert. */
    private static final int MOST_DIGITS = 2_500_000;

    private Decimals() {}

    /** The value of a string of ASCII digits. */
    public static BigInteger parse(String digits) {
        if (digits.isEmpty() || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw new BadInputException(Excerpt.of(digits) + " is not a whole number written in digits alone");
        }
        if (digits.length() > MOST_DIGITS) {
            throw new TooLargeException(
                    "a decimal number has at most 2,500,000 digits; name so deep a tile by its address");
        }
        return byHalves(digits);
    }

    /** Whether a number with this many digits can be read back. */
    public static boolean canRead(int digits) {
        return digits <= MOST_DIGITS;
    }

    private static BigInteger byHalves(String digits) {
        if (digits.length() <= SHORT) {
            return new BigInteger(digits);
        }
        int high = digits.length() / 2;
        return byHalves(digits.substring(0, high))
                .multiply(BigInteger.TEN.pow(digits.length() - high))
                .add(byHalves(digits.substring(high)));
    }
}
