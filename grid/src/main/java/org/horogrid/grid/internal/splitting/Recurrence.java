package org.horogrid.grid.internal.splitting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.horogrid.grid.TooLargeException;

/** The polynomial of a splitting, and what follows from it. */
public final class Recurrence {
    /** Bits after the point in the search for the growth rate. */
    private static final int PRECISION = 52;

    /** The most work for one term, in products of numbers of 100,000 bits. */
    private static final double MOST_PRODUCTS = 5000;

    private final Basis basis;
    private final List<BigInteger> polynomial;
    private final double growthRate;

    /** Derives the polynomial and its greatest root. */
    public Recurrence(Basis basis) {
        this.basis = basis;
        polynomial = polynomialOf(basis);
        BigInteger root = BigInteger.ZERO;
        for (int bit = PRECISION + Short.SIZE; bit >= 0; bit--) {
            if (!isAboveRoots(polynomial, root.setBit(bit))) {
                root = root.setBit(bit);
            }
        }
        growthRate = Math.scalb(root.doubleValue(), -PRECISION);
    }

    /** The method of Faddeev and LeVerrier, whose divisions are exact. */
    private static List<BigInteger> polynomialOf(Basis basis) {
        int size = basis.names().size();
        List<BigInteger> coefficients = new ArrayList<>(List.of(BigInteger.ONE));
        BigInteger[][] rows = IntStream.range(0, size).mapToObj(basis::one).toArray(BigInteger[][]::new);
        for (int step = 1; step <= size; step++) {
            BigInteger trace = BigInteger.ZERO;
            for (int i = 0; i < size; i++) {
                rows[i] = basis.below(rows[i]);
                trace = trace.add(rows[i][i]);
            }
            BigInteger coefficient = trace.divide(BigInteger.valueOf(-step));
            coefficients.add(coefficient);
            for (int i = 0; i < size; i++) {
                rows[i][i] = rows[i][i].add(coefficient);
            }
        }
        while (coefficients.get(coefficients.size() - 1).signum() == 0) {
            coefficients.remove(coefficients.size() - 1);
        }
        return List.copyOf(coefficients);
    }

    /**
     * No root is further from 0 than the greatest real one, as the matrix is not negative. So x is above it exactly when
     * P(X + x) has only positive coefficients. Unlike a change of sign, this also finds a double root.
     */
    private static boolean isAboveRoots(List<BigInteger> polynomial, BigInteger scaled) {
        BigInteger[] shifted = new BigInteger[polynomial.size()];
        Arrays.setAll(shifted, i -> polynomial.get(i).shiftLeft(i * PRECISION));
        for (int last = shifted.length - 1; last > 0; last--) {
            for (int i = 1; i <= last; i++) {
                shifted[i] = shifted[i].add(shifted[i - 1].multiply(scaled));
            }
            if (shifted[last].signum() <= 0) {
                return false;
            }
        }
        return true;
    }

    /** The coefficients, highest power first. */
    public List<BigInteger> polynomial() {
        return polynomial;
    }

    /** The greatest real root, or 0 if there is none. */
    public double growthRate() {
        return growthRate;
    }

    /** The size of a level, unless that would take too long. */
    public BigInteger term(int level) {
        Basis.requireLevel(level);
        int degree = polynomial.size() - 1;
        double halfBits = level * Math.log(growthRate) / Math.log(2) / 2;
        if (level >= basis.names().size() && degree * degree * Math.pow(halfBits / 100_000, 1.5) > MOST_PRODUCTS) {
            throw new TooLargeException("level " + level + " would take too long with a polynomial of degree " + degree
                    + "; try a lower level");
        }
        return termAtAnyCost(level);
    }

    /** The size of a level, from the remainder of a power of X by the polynomial. */
    public BigInteger termAtAnyCost(int level) {
        int degree = polynomial.size() - 1;
        List<BigInteger> first = basis.sequence().limit(basis.names().size()).toList();
        if (level < first.size()) {
            return first.get(level);
        }
        if (degree == 0) {
            return BigInteger.ZERO;
        }
        // Each factor X that was divided out delays the recurrence by a level.
        int delay = first.size() - degree;
        BigInteger[] remainder = {BigInteger.ONE};
        for (int bit = Integer.highestOneBit(level - delay); bit > 0; bit >>= 1) {
            remainder = square(remainder, ((level - delay) & bit) == 0 ? 0 : 1);
        }
        BigInteger term = BigInteger.ZERO;
        for (int i = 0; i < remainder.length; i++) {
            term = term.add(remainder[i].multiply(first.get(delay + i)));
        }
        return term;
    }

    /** The remainder of factor * factor * X^shift, lowest power first. */
    private BigInteger[] square(BigInteger[] factor, int shift) {
        int degree = polynomial.size() - 1;
        BigInteger[] product = new BigInteger[2 * degree];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i < factor.length; i++) {
            for (int j = 0; j <= i; j++) {
                BigInteger both = factor[i].multiply(factor[j]).shiftLeft(i == j ? 0 : 1);
                product[i + j + shift] = product[i + j + shift].add(both);
            }
        }
        for (int top = product.length - 1; top >= degree; top--) {
            for (int i = 1; i <= degree; i++) {
                product[top - i] = product[top - i].subtract(product[top].multiply(polynomial.get(i)));
            }
        }
        return Arrays.copyOf(product, degree);
    }
}
