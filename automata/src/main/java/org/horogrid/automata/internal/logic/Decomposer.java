package org.horogrid.automata.internal.logic;

import java.util.function.IntPredicate;
import org.horogrid.automata.internal.logic.Pool.Known;

/**
 * Builds functions with don't-cares, which share their gates.
 *
 * <p>A function is first sought among those that exist, and then as one gate on two of them. Failing that it is split on
 * its highest variable x, into parts g and h that do without x. Recursion is no deeper than the number of variables.
 *
 * <ul>
 *   <li>{@code x & h}, one gate, if one half is constant;
 *   <li>{@code g | x & h}, two gates, if one half implies the other;
 *   <li>{@code g ^ x & h}, Davio's expansion, two gates;
 *   <li>{@code ~x & g | x & h}, Shannon's, three gates, but its parts are as sparse as the whole.
 * </ul>
 */
final class Decomposer {
    /** How to choose between the expansions. None is best for all functions. */
    enum Style {
        /** By an estimate of the parts' gates, which suits functions with no structure. */
        CHEAPEST,
        /** Keeps the halves whole, as a decision diagram does, which suits thresholds and sparse tables. */
        SHANNON,
        /** Always from the half where x is 0, which suits sums modulo 2. */
        DAVIO
    }

    private static final double BITS_PER_GATE = 4;
    /** The work of one split, beside its searches, in words read. */
    private static final int SPLIT_WORK = 200;

    private static final long MOST_WORK = 20_000_000;

    private final LogicBuilder builder;
    private final Pool pool;
    private final Known[] variables;
    private final Style style;
    private long work;

    /** Starts with the signals of the variables, lowest first. */
    Decomposer(LogicBuilder builder, int[] signals, Style style) {
        this.builder = builder;
        this.style = style;
        pool = new Pool(builder);
        variables = new Known[signals.length];
        for (int i = 0; i < signals.length; i++) {
            variables[i] = pool.add(new Known(signals[i], Truth.variable(i), i + 1));
        }
    }

    /** Builds functions of one cell's state. */
    static Decomposer ofCell(LogicBuilder builder, int cell) {
        return new Decomposer(builder, builder.state(cell), Style.CHEAPEST);
    }

    /** The signal that says whether the variables, which spell one of so many states, pass a test. */
    int test(int states, IntPredicate test) {
        short[] values = new short[1 << variables.length];
        for (int state = 0; state < values.length; state++) {
            values[state] = (short) (state >= states ? -1 : test.test(state) ? 1 : 0);
        }
        return build(Goal.ofBit(values, 0));
    }

    /**
     * A signal that meets a goal.
     *
     * @throws NoCircuitException if that takes too many gates or too much work
     */
    int build(Goal goal) {
        return build(goal, variables.length).signal();
    }

    /** About how many words have been read. */
    long work() {
        return work + pool.work();
    }

    private Known build(Goal goal, int level) {
        Known found = pool.find(goal, level);
        if (found != null) {
            return found;
        }
        work += SPLIT_WORK + 20L * goal.on().length();
        if (builder.size() > RuleLogic.MOST_GATES || work() > MOST_WORK) {
            throw new NoCircuitException();
        }
        int below = level - 1;
        Goal low = goal.cofactor(below, 0);
        Goal high = goal.cofactor(below, 1);
        if (low.implies(high) && high.implies(low)) {
            return build(new Goal(low.on().or(high.on()), low.off().or(high.off())), below);
        }
        Known paired = level <= Truth.IN_WORD ? pool.pair(goal, level) : null;
        return paired != null ? paired : split(variables[below], low, high, below);
    }

    private Known split(Known x, Goal low, Goal high, int level) {
        if (low.on().isZero() || (low.implies(high) && !high.off().isZero())) {
            return rising(x, low, high, level);
        }
        if (low.implies(high)) {
            return rising(x.not(), high.not(), low.not(), level).not();
        }
        if (high.implies(low)) {
            return low.off().isZero()
                    ? rising(x, low.not(), high.not(), level).not()
                    : rising(x.not(), high, low, level);
        }
        if (style == Style.DAVIO) {
            return davio(x, build(low, level), high, level);
        }
        double lowCost = cost(low, level);
        double highCost = cost(high, level);
        return lowCost <= highCost ? binate(x, low, high, highCost, level) : binate(x.not(), high, low, lowCost, level);
    }

    /** The function for halves of which the first, where x is 0, implies the second. */
    private Known rising(Known x, Goal low, Goal high, int level) {
        if (low.on().isZero()) {
            return pool.and(x, build(high, level));
        }
        Known base = build(new Goal(low.on(), low.off().or(high.off())), level);
        Goal rest = new Goal(high.on().andNot(base.truth()), high.off());
        Known added = pool.find(rest, level);
        return pool.or(base, pool.and(x, added != null ? added : build(style == Style.SHANNON ? high : rest, level)));
    }

    private Known binate(Known x, Goal low, Goal high, double highCost, int level) {
        Known base = build(low, level);
        double difference = cost(high.xor(base.truth()), level);
        if (difference == 0 || (style == Style.CHEAPEST && difference < 1 + highCost && cost(high, level) > 0)) {
            return davio(x, base, high, level);
        }
        return pool.or(pool.and(x.not(), base), pool.and(x, build(high, level)));
    }

    private Known davio(Known x, Known base, Goal high, int level) {
        return pool.xor(base, pool.and(x, build(high.xor(base.truth()), level)));
    }

    private double cost(Goal goal, int level) {
        return pool.find(goal, level) != null ? 0 : 1 + goal.information(level) / BITS_PER_GATE;
    }
}
