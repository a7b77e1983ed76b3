package org.horogrid.automata.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.horogrid.automata.Engine;
import org.horogrid.automata.internal.dense.DenseEngine;
import org.horogrid.automata.internal.hashed.HashedEngine;
import org.horogrid.automata.internal.sparse.SparseEngine;

/**
 * Foresees the generation at which a run meets its memory cap. It follows what the engine must keep, which is cells or
 * different subtrees, and speaks only of growth that has stayed exponential through two long stretches.
 */
public final class MemoryForecast {
    private static final double WORK_BETWEEN_SAMPLES = 1.4;
    private static final double GROWTH_OF_A_STRETCH = 5;

    /** Growth like a power of the time, up to the fifth, slows by more than this from one stretch to the next. */
    private static final double STEADY = 0.75;

    /** The share of the cap from which it speaks. */
    private static final double EARLY = 1.0 / 32;

    /** The same while {@code auto} may still find that hashing pays. */
    private static final double LATE = 1.0 / 4;

    /** The goal must lie beyond the estimate by this share of the way there. */
    private static final double DOUBT = 0.25;

    /** A node at the cap, with its successor, their edges and the answers between them. */
    private static final double BYTES_PER_NODE = 250;

    /** The sparse engine keeps a third of its cap free. */
    private static final double SPARSE_HEADROOM = 1.5;

    private record Sample(long generation, double size) {
        double rateSince(Sample earlier) {
            return Math.log(size / earlier.size) / (double) (generation - earlier.generation);
        }
    }

    private final AbstractEngine run;
    private final List<Sample> samples = new ArrayList<>();
    private Engine.Type sampled;
    private double work;
    private double nextWork;

    /** Follows an engine from its present generation. */
    public MemoryForecast(Engine engine) {
        run = (AbstractEngine) engine;
        sampled = engine.type();
    }

    /** Call it after every step. It gives about the last generation that fits, if that is clearly before a goal. */
    public OptionalLong afterStep(long goal) {
        AbstractEngine engine = run instanceof AutoEngine auto ? auto.atWork() : run;
        if (engine.type() != sampled) {
            sampled = engine.type();
            samples.clear();
            work = 0;
            nextWork = 0;
        }
        if (engine instanceof HashedEngine hashed && due((double) hashed.visits())) {
            double nodes = hashed.liveNodes();
            return judge(nodes, nodes * BYTES_PER_NODE, EARLY, goal);
        }
        if (engine instanceof SparseEngine && due(work + engine.population().doubleValue())) {
            double bytes = SPARSE_HEADROOM * (double) engine.bytes();
            return judge(engine.population().doubleValue(), bytes, run instanceof AutoEngine ? LATE : EARLY, goal);
        }
        return OptionalLong.empty();
    }

    /** A sample can cost as much as a step, so samples thin out as the work adds up. */
    private boolean due(double workSoFar) {
        work = workSoFar;
        if (work <= nextWork) {
            return false;
        }
        nextWork = WORK_BETWEEN_SAMPLES * work;
        return true;
    }

    private OptionalLong judge(double size, double bytes, double fromShare, long goal) {
        samples.add(new Sample(run.generation(), Math.max(1, size)));
        double share = bytes / (double) run.settings().memoryCap();
        double rate = share < fromShare ? 0 : steadyRate();
        if (rate == 0) {
            return OptionalLong.empty();
        }
        double left = Math.max(0, -Math.log(share) / rate);
        double surely = (1 + DOUBT) * left + 1;
        return (double) (goal - run.generation()) > surely && !rimMayHelp(surely)
                ? OptionalLong.of(run.generation() + Math.round(left))
                : OptionalLong.empty();
    }

    /** The growth's logarithm for each generation, or 0 if it is not exponential. */
    private double steadyRate() {
        int last = samples.size() - 1;
        int middle = stretchStart(last);
        int first = middle < 0 ? middle : stretchStart(middle);
        if (first < 0) {
            return 0;
        }
        double rate = samples.get(last).rateSince(samples.get(middle));
        boolean steady = rate >= STEADY * samples.get(middle).rateSince(samples.get(first));
        return steady && samples.get(last).rateSince(samples.get(last - 1)) >= rate / 2 ? rate : 0;
    }

    private int stretchStart(int end) {
        int start = end - 1;
        while (start >= 0
                && GROWTH_OF_A_STRETCH * samples.get(start).size()
                        > samples.get(end).size()) {
            start--;
        }
        return start;
    }

    /** Whether a disc may end the growth within some generations, or can be handed to the dense engine. */
    private boolean rimMayHelp(double generations) {
        Settings settings = run.settings();
        if (!settings.bounded()) {
            return false;
        }
        int reach = settings.automaton().neighbours() > settings.tiling().p()
                ? settings.tiling().q() / 2
                : 1;
        return (run instanceof AutoEngine && DenseEngine.fits(settings))
                || run.populationByRing().size() + reach * generations > settings.radius();
    }
}
