package org.horogrid.grid.internal.splitting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.horogrid.grid.BadInputException;

/** Numbers written as sums of the terms of a recurrent sequence. */
public final class Numeration {
    private Numeration() {}

    /** The greedy digits, most significant first, for a basis that grows exponentially. */
    public static List<Integer> digits(Basis basis, BigInteger number) {
        if (number.signum() < 0) {
            throw new BadInputException("a negative number has no representation");
        }
        BigInteger[] deep = deepLevels(basis);
        List<BigInteger> terms = new ArrayList<>();
        int top = 0;
        BigInteger[] census = basis.one(0);
        do {
            Basis.requireTable(terms.size(), 1, number);
            BigInteger term = Basis.sum(census);
            if (term.compareTo(number) <= 0) {
                top = terms.size();
            }
            terms.add(term);
            census = basis.below(census);
        } while (endless(census, deep).compareTo(number) <= 0);
        List<Integer> digits = new ArrayList<>();
        BigInteger rest = number;
        for (int level = top; level >= 0; level--) {
            BigInteger[] division = rest.divideAndRemainder(terms.get(level));
            digits.add(division[0].intValueExact());
            rest = division[1];
        }
        return List.copyOf(digits);
    }

    /**
     * Whether digits are the greedy ones of a positive number, for a basis that grows exponentially. They are if no term
     * fits into what the digits to its right stand for. Unlike {@link #digits}, this keeps no table of terms.
     */
    public static boolean areGreedy(Basis basis, List<Integer> digits) {
        BigInteger[] deep = deepLevels(basis);
        BigInteger[] census = basis.one(0);
        BigInteger right = BigInteger.ZERO;
        for (int i = digits.size() - 1; i >= 0 || endless(census, deep).compareTo(right) <= 0; i--) {
            BigInteger term = Basis.sum(census);
            if (term.compareTo(right) <= 0) {
                return false;
            }
            right = right.add(term.multiply(BigInteger.valueOf(i < 0 ? 0 : digits.get(i))));
            census = basis.below(census);
        }
        return digits.get(0) > 0;
    }

    /** For each region, the size of a level so deep that only a subtree with no end reaches it. */
    private static BigInteger[] deepLevels(Basis basis) {
        BigInteger[] deep = basis.filled(BigInteger.ONE);
        for (int level = 0; level < deep.length; level++) {
            deep = basis.above(deep);
        }
        return deep;
    }

    /** Leaves can make the sequence fall back, but never below this count of the nodes whose subtrees have no end. */
    private static BigInteger endless(BigInteger[] census, BigInteger[] deep) {
        BigInteger count = BigInteger.ZERO;
        for (int region = 0; region < census.length; region++) {
            if (deep[region].signum() > 0) {
                count = count.add(census[region]);
            }
        }
        return count;
    }

    /** The sum that digits stand for. */
    public static BigInteger value(Basis basis, List<Integer> digits) {
        requireWord(digits);
        Iterator<BigInteger> terms = basis.sequence().iterator();
        BigInteger value = BigInteger.ZERO;
        for (int i = digits.size() - 1; i >= 0; i--) {
            value = value.add(terms.next().multiply(BigInteger.valueOf(digits.get(i))));
        }
        return value;
    }

    /** Refuses digits that stand for no number. */
    public static void requireWord(List<Integer> digits) {
        if (digits.isEmpty() || digits.stream().anyMatch(digit -> digit < 0)) {
            throw new BadInputException("a representation has at least one digit, and none below 0");
        }
        Basis.requireLevel(digits.size() - 1);
    }
}
