package org.horogrid.automata.internal.engine;

import java.util.Optional;
import org.horogrid.automata.Engine;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.internal.hashed.HashedEngine;
import org.jspecify.annotations.Nullable;

/**
 * Finds out when the hashed engine would be quicker, which no count of cells can tell. It can be for two kinds of pattern.
 * One that grows is tried each time that it has tripled, and is taken if its graph is small. One whose populations repeat
 * is stepped beside the engine at work, for a share of what that has spent, and is taken once its steps are remembered.
 */
final class HashedTrial {
    private static final double FIRST_POPULATION = 1000;
    private static final double GROWTH_BETWEEN_TRIALS = 3;
    private static final double CELLS_PER_NODE = 4;

    /** A repeating pattern is first tried when the run has cost this much, in the units of {@link Costs}. */
    private static final double FIRST_SPENDING = 1e6;

    private static final double SPENDING_BETWEEN_TRIALS = 4;
    private static final double FIRST_SHARE = 0.5;
    private static final double SHARE_BETWEEN_TRIALS = 0.7;

    /** With room for a node's answers, and for the engine at work to grow. */
    private static final long BYTES_PER_NODE = 1024;

    private static final int POPULATIONS_COMPARED = 4;

    private final Costs costs;
    private double nextPopulation = FIRST_POPULATION;
    private double nextSpending = FIRST_SPENDING;
    private double share = FIRST_SHARE;
    private double spent;

    private long steps;
    private long recent;
    private long marked;
    private boolean repeats;

    private @Nullable HashedEngine beside;
    private double allowance;

    HashedTrial(Costs costs) {
        this.costs = costs;
    }

    /** Notes a step of another engine. Repeats are found as in Brent's method, on a hash of the last few populations. */
    void record(double cells, double cost) {
        spent += cost;
        recent = (recent << (Long.SIZE / POPULATIONS_COMPARED)) + (long) cells + 1;
        repeats |= recent == marked;
        if (Long.bitCount(++steps) == 1) {
            marked = recent;
        }
    }

    /** Ends a trial, because the cells were changed by hand or their memory is needed. */
    void abandon() {
        beside = null;
    }

    /** Puts off the next trial of growth until some cells have tripled. */
    void awaitGrowth(double cells) {
        nextPopulation = Math.max(FIRST_POPULATION, GROWTH_BETWEEN_TRIALS * cells);
    }

    /** A hashed engine with the cells of another, whose last step had some cost, if it should take over. */
    Optional<HashedEngine> successor(AbstractEngine engine, double cells, double cost) {
        if (beside != null) {
            return catchUp(beside, engine, cost);
        }
        if (engine.type() == Engine.Type.SPARSE && cells >= nextPopulation) {
            awaitGrowth(cells);
            return build(engine, cells / CELLS_PER_NODE);
        }
        if (repeats && spent >= nextSpending) {
            double walk = costs.leave(engine.type(), cells);
            if (share * spent >= 2 * walk) {
                allowance = share * spent - walk;
                nextSpending = SPENDING_BETWEEN_TRIALS * spent;
                share *= SHARE_BETWEEN_TRIALS;
                repeats = false;
                beside = build(engine, allowance / Costs.VISIT / 2).orElse(null);
            }
        }
        return Optional.empty();
    }

    private static Optional<HashedEngine> build(AbstractEngine engine, double mostNodes) {
        return HashedEngine.tryToStart(
                engine.settings().at(engine.generation(), engine.settings().memoryCap()), engine, (long)
                        Math.min(mostNodes, (double) room(engine) / BYTES_PER_NODE));
    }

    private static long room(AbstractEngine engine) {
        return engine.settings().memoryCap() - engine.bytes();
    }

    /** The engine at work has taken these steps already, so the rule covers them. A trial is not asked after every one. */
    private Optional<HashedEngine> catchUp(HashedEngine hashed, AbstractEngine engine, double cost) {
        if (hashed.generation() == engine.generation()) {
            return Optional.empty();
        }
        beside = null;
        long before = hashed.visits();
        try {
            while (hashed.generation() < engine.generation()) {
                hashed.step();
            }
        } catch (MemoryCapException full) {
            return Optional.empty();
        }
        double own = Costs.hashedStep(hashed.visits() - before);
        if (2 * own < cost) {
            return Optional.of(hashed);
        }
        allowance -= own;
        beside = allowance > 0 && hashed.bytes() < room(engine) / 4 ? hashed : null;
        return Optional.empty();
    }
}
