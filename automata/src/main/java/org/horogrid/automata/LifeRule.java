package org.horogrid.automata;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.horogrid.automata.internal.rule.LifeSyntax;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/**
 * A Life-like or Generations rule, which looks only at how many neighbours are alive. Immutable.
 *
 * <p>State 0 is dead and state 1 is alive. With more states, a cell that does not survive passes through 2, 3, ... back
 * to 0, and meanwhile neither counts as alive nor can be born.
 */
public final class LifeRule implements Rule {

    private final BitSet births;
    private final BitSet survivals;
    private final int states;

    private LifeRule(BitSet births, BitSet survivals, int states) {
        this.births = births;
        this.survivals = survivals;
        this.states = states;
    }

    /** The rule with these counts of live neighbours for birth and for survival, and 2 to 256 states. */
    public static LifeRule of(Iterable<Integer> births, Iterable<Integer> survivals, int states) {
        if (states < 2 || states > MOST_STATES) {
            throw new BadInputException("a rule has 2 to 256 states, not " + states);
        }
        return new LifeRule(counts(births), counts(survivals), states);
    }

    private static BitSet counts(Iterable<Integer> given) {
        BitSet counts = new BitSet();
        for (int count : given) {
            if (count < 0 || count > LifeSyntax.LARGEST_COUNT) {
                throw new BadInputException("no tile has " + count + " neighbours");
            }
            counts.set(count);
        }
        return counts;
    }

    /**
     * Reads {@code B2/S34}, {@code b2s34}, {@code B 2 S 3 4}, {@code B2/S3-5}, {@code B2/S34/C4}, or
     * {@code 34/2/4} with the survivals first. Counts above 9 need separators, as in
     * {@code B2,10/S3}, or {@code B10,/S3} for one alone.
     *
     * @throws BadInputException if the text is no such rule
     */
    public static LifeRule parse(String text) {
        return LifeSyntax.parse(text);
    }

    /** The counts of live neighbours that bring a dead cell to life, in rising order. */
    public List<Integer> births() {
        return births.stream().boxed().toList();
    }

    /** The counts of live neighbours that keep a cell alive, in rising order. */
    public List<Integer> survivals() {
        return survivals.stream().boxed().toList();
    }

    /** The next state of a cell with this many neighbours in state 1. */
    public int next(int state, int alive) {
        if (state == 0) {
            return births.get(alive) ? 1 : 0;
        }
        return state == 1 && survivals.get(alive) ? 1 : (state + 1) % states;
    }

    @Override
    public int next(int state, int[] neighbours) {
        int alive = 0;
        for (int neighbour : neighbours) {
            alive += neighbour == 1 ? 1 : 0;
        }
        return next(state, alive);
    }

    /** The rule as {@link #parse} reads it back. */
    @Override
    public String name() {
        return "B" + format(births) + "/S" + format(survivals) + (states > 2 ? "/C" + states : "");
    }

    private static String format(BitSet counts) {
        boolean large = counts.length() > 10;
        return counts.stream().mapToObj(String::valueOf).collect(Collectors.joining(large ? "," : ""))
                + (large && counts.cardinality() == 1 ? "," : "");
    }

    @Override
    public int states() {
        return states;
    }

    @Override
    public Symmetry symmetry() {
        return Symmetry.PERMUTE;
    }

    @Override
    public void check(Tiling tiling, Neighbourhood neighbourhood) {
        int largest = Math.max(births.length(), survivals.length()) - 1;
        int size = neighbourhood.size(tiling);
        if (largest > size) {
            int corners = Neighbourhood.CORNERS.size(tiling);
            throw new BadInputException("the rule " + name() + " counts " + largest + " neighbours, but a tile of "
                    + (tiling.isFibonacci() ? "the " : "") + tiling + " has " + size + " by " + neighbourhood.label()
                    + (largest <= corners ? "; the neighbourhood 'corners' has " + corners : "")
                    + (largest > corners && largest > 9 ? "; if each digit is a count, write it as in B2/S34" : ""));
        }
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof LifeRule other
                && births.equals(other.births)
                && survivals.equals(other.survivals)
                && states == other.states;
    }

    @Override
    public int hashCode() {
        return (31 * births.hashCode() + survivals.hashCode()) * 31 + states;
    }

    @Override
    public String toString() {
        return name();
    }
}
