package org.horogrid.automata.internal.engine;

import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.internal.hashed.HashedEngine;
import org.horogrid.automata.internal.sparse.SparseEngine;
import org.horogrid.grid.Tile;

/**
 * Runs the sparse engine, and the hashed one while that pays. Each time that the population has tripled, it builds the
 * graph, and keeps it if it has far fewer nodes than there are cells. A pattern that has dwindled goes back, because a
 * hashed step costs at least the pattern's depth.
 */
final class AutoEngine extends AbstractEngine {
    private static final long FIRST_TRIAL = 30_000;
    private static final int GROWTH_BETWEEN_TRIALS = 3;

    /** Stepping a node costs about as much as stepping this many cells. */
    private static final int CELLS_PER_NODE = 8;

    private static final BigInteger DWINDLED = BigInteger.valueOf(1000);

    private AbstractEngine engine;

    /** A large first generation is tried at once, so that resuming a run does not put off its switch. */
    private long nextTrial = FIRST_TRIAL;

    AutoEngine(AbstractEngine first) {
        super(first.settings().at(first.generation(), first.settings().memoryCap()));
        engine = first;
    }

    private void scheduleTrial() {
        nextTrial = (long)
                Math.max(FIRST_TRIAL, GROWTH_BETWEEN_TRIALS * population().doubleValue());
    }

    private Settings now() {
        return settings.at(generation(), settings.memoryCap());
    }

    @Override
    protected void advance() {
        if (engine instanceof HashedEngine) {
            if (!settings.bounded() && population().compareTo(DWINDLED) < 0) {
                engine = SparseEngine.start(now(), engine, population().doubleValue());
                scheduleTrial();
            }
        } else if (population().longValue() >= nextTrial) {
            tryHashing(population().longValue() / CELLS_PER_NODE);
        }
        try {
            engine.step();
        } catch (MemoryCapException full) {
            // The sparse engine has freed what it could, so there is room for a graph of this size beside it.
            if (engine instanceof HashedEngine || !tryHashing(settings.memoryCap() / 256)) {
                throw full;
            }
            engine.step();
        }
    }

    private boolean tryHashing(long mostNodes) {
        scheduleTrial();
        Optional<HashedEngine> hashed = HashedEngine.tryToStart(now(), engine, mostNodes);
        hashed.ifPresent(better -> engine = better);
        return hashed.isPresent();
    }

    @Override
    public Type type() {
        return engine.type();
    }

    @Override
    public int background() {
        return engine.background();
    }

    @Override
    public BigInteger population() {
        return engine.population();
    }

    @Override
    public List<BigInteger> populationByRing() {
        return engine.populationByRing();
    }

    @Override
    public List<BigInteger> populationByState() {
        return engine.populationByState();
    }

    @Override
    public long bytes() {
        return engine.bytes();
    }

    @Override
    protected int read(Tile tile) {
        return engine.state(tile);
    }

    @Override
    protected void write(Tile tile, int state) {
        engine.set(tile, state);
    }

    @Override
    public void walk(Visitor visitor) {
        engine.walk(visitor);
    }

    @Override
    public void save(DataOutput out) throws IOException {
        engine.save(out);
    }
}
