package org.horogrid.grid.internal.notation;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * The standard Fibonacci representation: digits of weight ..., 5, 3, 2, 1 with no two ones in a row.
 *
 * <p>Long numbers are converted by halves, so a million digits take seconds. A string of digits is evaluated at the
 * golden ratio, where shifting is a multiplication: if it comes to a + b φ, its value is a + 2b.
 */
final class Zeckendorf {
    private static final int SHORT = 80;

    private final Map<Integer, Golden> powers = new HashMap<>();

    /** The number a + b φ. */
    private record Golden(BigInteger a, BigInteger b) {
        Golden plus(Golden other) {
            return new Golden(a.add(other.a), b.add(other.b));
        }

        Golden times(Golden other) {
            BigInteger aa = a.multiply(other.a);
            return new Golden(
                    aa.add(b.multiply(other.b)),
                    a.add(b).multiply(other.a.add(other.b)).subtract(aa));
        }

        BigInteger value() {
            return a.add(b.shiftLeft(1));
        }
    }

    private Zeckendorf() {}

    static BigInteger value(String digits) {
        return new Zeckendorf().evaluate(digits, 0, digits.length()).value();
    }

    static String of(BigInteger number) {
        StringBuilder digits = new Zeckendorf().represent(number, (int) (number.bitLength() * 1.4405) + 2);
        return number.signum() == 0 ? "0" : digits.substring(digits.indexOf("1"));
    }

    /** Adds one in place. The result must fit in the same number of digits. */
    static void increment(StringBuilder digits) {
        int at = digits.length() - 1;
        if (digits.charAt(at) == '1') {
            digits.setCharAt(at, '0');
            at--;
        }
        while (at > 0 && digits.charAt(at - 1) == '1') {
            digits.setCharAt(at - 1, '0');
            at -= 2;
        }
        digits.setCharAt(at, '1');
    }

    /** Subtracts one in place from a positive number. */
    static void decrement(StringBuilder digits) {
        int lowest = digits.lastIndexOf("1");
        digits.setCharAt(lowest, '0');
        for (int at = lowest + 1; at < digits.length(); at += 2) {
            digits.setCharAt(at, '1');
        }
    }

    private Golden evaluate(CharSequence digits, int from, int to) {
        if (to - from > SHORT) {
            int low = (to - from) / 2;
            return evaluate(digits, from, to - low).times(power(low)).plus(evaluate(digits, to - low, to));
        }
        long a = 0;
        long b = 0;
        for (int i = from; i < to; i++) {
            long shifted = a + b;
            a = b + digits.charAt(i) - '0';
            b = shifted;
        }
        return new Golden(BigInteger.valueOf(a), BigInteger.valueOf(b));
    }

    private Golden power(int exponent) {
        Golden power = powers.get(exponent);
        if (power == null) {
            power = exponent < SHORT
                    ? evaluate("1" + "0".repeat(exponent), 0, exponent + 1)
                    : power(exponent / 2).times(power(exponent - exponent / 2));
            powers.put(exponent, power);
        }
        return power;
    }

    private StringBuilder represent(BigInteger number, int length) {
        if (length <= SHORT) {
            return greedy(number.longValueExact(), length);
        }
        // Dividing by the Lucas number 2a + b, which is nearly the power itself, gives the high half to within 2.
        int low = length / 2;
        Golden shift = power(low);
        BigInteger estimate = number.divide(shift.a.shiftLeft(1).add(shift.b)).subtract(BigInteger.TWO);
        StringBuilder high = represent(estimate.max(BigInteger.ZERO), length - low);
        BigInteger rest =
                number.subtract(evaluate(high, 0, high.length()).times(shift).value());
        while (true) {
            BigInteger room = high.charAt(high.length() - 1) == '0' ? shift.value() : shift.a.add(shift.b);
            if (rest.compareTo(room) < 0) {
                return high.append(represent(rest, low));
            }
            rest = rest.subtract(room);
            increment(high);
        }
    }

    private static StringBuilder greedy(long number, int length) {
        long weight = 1;
        long below = 1;
        for (int i = 1; i < length; i++) {
            weight += below;
            below = weight - below;
        }
        StringBuilder digits = new StringBuilder(length);
        long rest = number;
        for (int i = 0; i < length; i++) {
            digits.append(weight <= rest ? '1' : '0');
            rest -= weight <= rest ? weight : 0;
            below = weight - below;
            weight -= below;
        }
        return digits;
    }
}
