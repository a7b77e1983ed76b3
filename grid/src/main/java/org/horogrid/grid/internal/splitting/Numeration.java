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
        // Leaves can make the sequence fall back, but never below the count of nodes whose subtrees have no end.
        BigInteger[] deep = basis.filled(BigInteger.ONE);
        for (int level = 0; level < deep.length; level++) {
            deep = basis.above(deep);
        }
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
        if (digits.isEmpty() || digits.stream().anyMatch(digit -> digit < 0)) {
            throw new BadInputException("a representation has at least one digit, and none below 0");
        }
        Basis.requireLevel(digits.size() - 1);
        Iterator<BigInteger> terms = basis.sequence().iterator();
        BigInteger value = BigInteger.ZERO;
        for (int i = digits.size() - 1; i >= 0; i--) {
            value = value.add(terms.next().multiply(BigInteger.valueOf(digits.get(i))));
        }
        return value;
    }
}
