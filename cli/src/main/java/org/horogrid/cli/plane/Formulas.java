package org.horogrid.cli.plane;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;

/** Writes a polynomial, given highest power first, for people. */
final class Formulas {
    private Formulas() {}

    static String polynomial(List<BigInteger> coefficients) {
        return sum(coefficients, i -> {
            int power = coefficients.size() - 1 - i;
            return power == 0 ? "" : power == 1 ? "X" : "X^" + power;
        });
    }

    static String recurrence(List<BigInteger> coefficients) {
        List<BigInteger> right =
                coefficients.stream().skip(1).map(BigInteger::negate).toList();
        return "u(n) = " + sum(right, i -> "u(n-" + (i + 1) + ")");
    }

    private static String sum(List<BigInteger> coefficients, IntFunction<String> unknown) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < coefficients.size(); i++) {
            BigInteger coefficient = coefficients.get(i);
            if (coefficient.signum() != 0) {
                boolean minus = coefficient.signum() < 0;
                text.append(text.isEmpty() ? (minus ? "-" : "") : (minus ? " - " : " + "));
                String name = unknown.apply(i);
                if (name.isEmpty() || !coefficient.abs().equals(BigInteger.ONE)) {
                    text.append(coefficient.abs());
                }
                text.append(name);
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }
}
