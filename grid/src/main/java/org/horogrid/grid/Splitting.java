package org.horogrid.grid;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.horogrid.grid.internal.plane.TreeTiling;
import org.horogrid.grid.internal.splitting.Basis;
import org.horogrid.grid.internal.splitting.Numeration;
import org.horogrid.grid.internal.splitting.Recurrence;
import org.horogrid.grid.internal.splitting.SectorBasis;
import org.horogrid.grid.internal.splitting.SpanningTree;

/**
 * A basis of splitting: named regions, each of which splits into one tile and an ordered list of regions.
 *
 * <p>It is immutable. Every answer but the growth rate is exact. Levels go up to 100,000, and work that would not fit
 * is refused with a {@link TooLargeException}.
 */
public final class Splitting {
    private final Basis basis;
    private final Recurrence recurrence;

    private Splitting(Map<String, List<String>> rules) {
        basis = new Basis(rules);
        recurrence = new Recurrence(basis);
    }

    /** Starts a basis. The first region that is added is its head. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * The basis of one of a tiling's p sectors, with one region for each shape of subtree. The regions are {@code
     * white} and {@code black} on the Fibonacci grids, and {@code S0}, {@code S1} and so on elsewhere.
     */
    public static Splitting of(Tiling tiling) {
        return new Splitting(SectorBasis.rules((TreeTiling) tiling));
    }

    /** The regions' names, the head first. */
    public List<String> regions() {
        return basis.names();
    }

    /** The regions that a region splits into, in order. */
    public List<String> parts(String region) {
        return Arrays.stream(basis.sons(basis.indexOf(region)))
                .mapToObj(regions()::get)
                .toList();
    }

    /** The matrix: row i, column j counts the copies of region j among the parts of region i. */
    public List<List<Integer>> matrix() {
        return Arrays.stream(basis.matrix())
                .map(row -> Arrays.stream(row).boxed().toList())
                .toList();
    }

    /** The matrix's characteristic polynomial, divided by the greatest power of X in it; highest power first. */
    public List<BigInteger> polynomial() {
        return recurrence.polynomial();
    }

    /** The polynomial's greatest real root. It is 0 for a finite tree, and 1 if growth is not exponential. */
    public double growthRate() {
        return recurrence.growthRate();
    }

    /** The recurrent sequence, without end: the number of nodes on levels 0, 1, 2 and so on. */
    public Stream<BigInteger> sequence() {
        return basis.sequence();
    }

    /** One term of the recurrent sequence, found without those before it. */
    public BigInteger levelSize(int level) {
        return recurrence.term(level);
    }

    /**
     * The node with a number. The root is 1, and numbers run level by level, from left to right.
     *
     * @throws BadInputException if the tree has no such node
     */
    public Node node(BigInteger number) {
        return nodeAt(SpanningTree.branch(basis, number));
    }

    /**
     * The node at the end of a branch: for each step from the root, which son to take, counted from 0.
     *
     * @throws BadInputException if the tree has no such node
     */
    public Node nodeAt(List<Integer> branch) {
        return SpanningTree.node(basis, branch);
    }

    /**
     * A number's maximal representation, most significant digit first: digit i from the right counts the sequence's
     * term i. It is the greedy one, so a digit can pass the growth rate where a term is that much more than the last.
     *
     * @throws BadInputException if the number is negative, or the growth rate is 1 or less
     */
    public List<Integer> representation(BigInteger number) {
        if (growthRate() <= 1) {
            throw new BadInputException("numbers have representations only where the growth rate is above 1");
        }
        return Numeration.digits(basis, number);
    }

    /** The number that digits stand for, maximal or not; the inverse of {@link #representation}. */
    public BigInteger value(List<Integer> digits) {
        return Numeration.value(basis, digits);
    }

    /**
     * Whether digits belong to the language of the splitting: the {@linkplain #representation maximal representations}
     * of the positive numbers. No word of it starts with 0, and it is empty where the growth rate is 1 or less.
     *
     * @throws BadInputException if there is no digit, or one is negative
     */
    public boolean inLanguage(List<Integer> digits) {
        Numeration.requireWord(digits);
        return growthRate() > 1 && Numeration.areGreedy(basis, digits);
    }

    /**
     * A node of the spanning tree.
     *
     * @param number its place in level order, from 1
     * @param region the region whose leading tile it is
     * @param branch for each step from the root, which son is taken, counted from 0
     * @param father its father's number, which the root lacks
     * @param sons its sons' numbers, from left to right
     */
    public record Node(
            BigInteger number,
            String region,
            List<Integer> branch,
            Optional<BigInteger> father,
            List<BigInteger> sons) {
        /** Copies the lists. */
        public Node {
            branch = List.copyOf(branch);
            sons = List.copyOf(sons);
        }

        /** The number of steps from the root. */
        public int level() {
            return branch.size();
        }
    }

    /** Collects at most 128 regions, with at most 5,000 parts in all. */
    public static final class Builder {
        private final Map<String, List<String>> rules = new LinkedHashMap<>();

        private Builder() {}

        /**
         * Adds a region and the regions that it splits into, in order. They may be added later.
         *
         * @throws BadInputException if the region was added before
         */
        public Builder region(String name, String... parts) {
            Basis.add(rules, name, List.of(parts));
            return this;
        }

        /**
         * The basis.
         *
         * @throws BadInputException if there is no region, a part was never added, or the head never leads to a region
         */
        public Splitting build() {
            return new Splitting(rules);
        }
    }
}
