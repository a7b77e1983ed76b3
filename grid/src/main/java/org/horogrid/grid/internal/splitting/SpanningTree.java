package org.horogrid.grid.internal.splitting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Splitting;
import org.horogrid.internal.Excerpt;

/** The level-order numbering of a splitting's tree, found by counting. */
public final class SpanningTree {
    private SpanningTree() {}

    /** The branch that leads to a number. */
    public static List<Integer> branch(Basis basis, BigInteger number) {
        if (number.signum() <= 0) {
            throw new BadInputException("nodes are numbered from 1");
        }
        // Entry n holds the size of level n in the tree of each region.
        List<BigInteger[]> widths = new ArrayList<>();
        BigInteger[] width = basis.filled(BigInteger.ONE);
        BigInteger rank = number.subtract(BigInteger.ONE);
        while (rank.compareTo(width[0]) >= 0) {
            if (width[0].signum() == 0) {
                throw new BadInputException("the tree is finite, and ends at node "
                        + number.subtract(rank).subtract(BigInteger.ONE));
            }
            rank = rank.subtract(width[0]);
            widths.add(width);
            Basis.requireTable(widths.size(), width.length, number);
            width = basis.above(width);
        }
        List<Integer> branch = new ArrayList<>();
        int region = 0;
        for (int left = widths.size() - 1; left >= 0; left--) {
            int[] sons = basis.sons(region);
            int son = 0;
            while (rank.compareTo(widths.get(left)[sons[son]]) >= 0) {
                rank = rank.subtract(widths.get(left)[sons[son]]);
                son++;
            }
            branch.add(son);
            region = sons[son];
        }
        return branch;
    }

    /** The node that a branch leads to. Before it come the root, the sons of all before its father, and its elders. */
    public static Splitting.Node node(Basis basis, List<Integer> branch) {
        Basis.requireLevel(branch.size());
        BigInteger[] before = basis.filled(BigInteger.ZERO);
        BigInteger[] beforeFather = before;
        int region = 0;
        for (int son : branch) {
            int[] sons = basis.sons(region);
            if (son < 0 || son >= sons.length) {
                throw new BadInputException(
                        "the region " + Excerpt.of(basis.names().get(region)) + " has no son " + son + "; it has "
                                + sons.length + ", counted from 0");
            }
            beforeFather = before;
            before = beforeSons(basis, before);
            for (int elder = 0; elder < son; elder++) {
                before[sons[elder]] = before[sons[elder]].add(BigInteger.ONE);
            }
            region = sons[son];
        }
        return new Splitting.Node(
                next(before),
                basis.names().get(region),
                branch,
                branch.isEmpty() ? Optional.empty() : Optional.of(next(beforeFather)),
                Stream.iterate(next(beforeSons(basis, before)), BigInteger.ONE::add)
                        .limit(basis.sons(region).length)
                        .toList());
    }

    private static BigInteger[] beforeSons(Basis basis, BigInteger[] before) {
        BigInteger[] census = basis.below(before);
        census[0] = census[0].add(BigInteger.ONE);
        return census;
    }

    private static BigInteger next(BigInteger[] before) {
        return Basis.sum(before).add(BigInteger.ONE);
    }
}
