package org.horogrid.automata.internal.engine;

import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.internal.dense.DenseEngine;
import org.horogrid.automata.internal.hashed.HashedEngine;
import org.horogrid.automata.internal.sparse.SparseEngine;
import org.horogrid.grid.Tile;

/**
 * Moves a run to whichever engine is quickest for it. It adds up, in {@link Costs}, what the sparse and the dense engine
 * would have saved of late, and moves once that would have paid for the move. So a wrong guess costs about as much again
 * as the right one, and a pattern on the border does not swing to and fro. A {@link HashedTrial} speaks for the third.
 */
final class AutoEngine extends AbstractEngine {
    /** What a cell takes in the sparse engine while it is stepped. */
    private static final double BYTES_PER_SPARSE_CELL = 400;

    private final Costs costs;
    private final HashedTrial trial;
    private final boolean denseFits;

    private AbstractEngine engine;
    private long denseBytes;
    private double cells;
    private double lastCost;
    private double sparseSaves;
    private double denseSaves;

    AutoEngine(AbstractEngine first) {
        super(first.settings().at(first.generation(), first.settings().memoryCap()));
        engine = first;
        costs = new Costs(settings);
        trial = new HashedTrial(costs);
        denseFits = settings.bounded() && DenseEngine.fits(settings);
        denseBytes = first.type() == Type.DENSE ? first.bytes() : 0;
        cells = Math.min(Float.MAX_VALUE, first.population().doubleValue());
    }

    AbstractEngine atWork() {
        return engine;
    }

    private Settings now() {
        return settings.at(generation(), settings.memoryCap());
    }

    @Override
    protected void advance() {
        reconsider();
        long visits = visits();
        try {
            engine.step();
        } catch (MemoryCapException full) {
            trial.abandon();
            if (!tryDense() && !tryHashingAtTheCap()) {
                throw full;
            }
            visits = 0;
            engine.step();
        }
        account(visits() - visits);
    }

    private long visits() {
        return engine instanceof HashedEngine hashed ? hashed.visits() : 0;
    }

    private void account(long visits) {
        double before = cells;
        cells = Math.min(Float.MAX_VALUE, population().doubleValue());
        double sparse = costs.sparseStep(cells, cells - before);
        lastCost = switch (type()) {
            case DENSE -> costs.denseStep();
            case HASHED -> Costs.hashedStep(visits);
            default -> sparse;
        };
        sparseSaves = Math.max(0, sparseSaves + lastCost - sparse);
        denseSaves = denseFits ? Math.max(0, denseSaves + lastCost - costs.denseStep()) : 0;
        if (type() != Type.HASHED) {
            trial.record(cells, lastCost);
        }
    }

    private void reconsider() {
        if (denseSaves > 0 && denseSaves > costs.moveToDense(type(), cells)) {
            denseSaves = 0;
            if (tryDense()) {
                return;
            }
        }
        if (sparseSaves > 0 && sparseSaves > costs.moveToSparse(type(), cells)) {
            sparseSaves = 0;
            trySparse();
        } else if (type() != Type.HASHED && !holdsTheOnlyRoom()) {
            trial.successor(engine, cells, lastCost).ifPresent(this::moveTo);
        }
    }

    /** A disc that takes most of the memory stays, since it could not be built again beside another engine. */
    private boolean holdsTheOnlyRoom() {
        return type() == Type.DENSE && denseBytes > settings.memoryCap() / 2;
    }

    private void moveTo(AbstractEngine next) {
        engine = next;
        denseBytes = next.type() == Type.DENSE ? next.bytes() : 0;
        sparseSaves = 0;
        denseSaves = 0;
        trial.abandon();
        trial.awaitGrowth(cells);
    }

    private long room() {
        return settings.memoryCap() - engine.bytes();
    }

    private boolean tryDense() {
        if (!denseFits || type() == Type.DENSE || !DenseEngine.fits(settings.at(generation(), room()))) {
            return false;
        }
        moveTo(Engines.dense(now(), engine));
        return true;
    }

    private void trySparse() {
        if (holdsTheOnlyRoom() || cells * BYTES_PER_SPARSE_CELL > room()) {
            return;
        }
        try {
            moveTo(SparseEngine.start(now(), engine, cells));
        } catch (MemoryCapException ignored) {
            // A few cells can have long branches. The engine at work still holds them.
        }
    }

    /** The sparse engine has freed what it could, so there is room for a graph of this size beside it. */
    private boolean tryHashingAtTheCap() {
        if (type() != Type.SPARSE) {
            return false;
        }
        Optional<HashedEngine> hashed = HashedEngine.tryToStart(now(), engine, settings.memoryCap() / 256);
        hashed.ifPresent(this::moveTo);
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
    public List<BigInteger> roughPopulationByRing() {
        return engine.roughPopulationByRing();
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
        trial.abandon();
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
