package org.horogrid.automata.internal.sparse;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.BitSet;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.internal.engine.AbstractEngine;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.engine.Transitions;
import org.horogrid.automata.internal.walk.BranchCache;
import org.horogrid.automata.internal.walk.CellWalk;
import org.horogrid.automata.internal.walk.IntList;
import org.horogrid.automata.internal.walk.Preorder;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.internal.Memory;

/**
 * Holds a list of the cells that differ from the background, by their numbers in a {@link TileIndex}. A step costs the
 * same at any depth. Each time that the index has doubled, the tiles that the pattern has left are dropped.
 */
public final class SparseEngine extends AbstractEngine {
    private static final int FEWEST_TO_COLLECT = 1 << 18;
    private static final int TILES_BETWEEN_CHECKS = 1 << 10;
    private static final int NEIGHBOURS_BETWEEN_CHECKS = 1 << 13;
    private static final int BYTES_PER_CELL = 24;
    private static final int BYTES_PER_LEVEL = 16;
    private static final String ADVICE = "or try the hashed engine, or the dense one on a disc";

    private final TileIndex index;
    private final Surroundings around;
    private final Transitions transitions;
    private final ListStepper stepper;
    private final BranchCache branch = new BranchCache();

    private CellList cells = new CellList();
    private CellList spare = new CellList();
    private int background;
    private long collectAbove = FEWEST_TO_COLLECT;
    private boolean justCollected;
    private boolean holdsDisc;

    /** By tile, its place in {@link #cells} plus 1. It is made when cells are read, and dropped by a step. */
    private int[] places = new int[0];

    private SparseEngine(Settings settings) {
        super(settings);
        index = new TileIndex(settings.tiling());
        around = new Surroundings(index, settings, !(settings.automaton().rule() instanceof LifeRule));
        transitions = new Transitions(settings);
        stepper = new ListStepper(settings, index, around, transitions);
    }

    /** An engine with these cells, of which about {@code population} differ from the background. */
    public static SparseEngine start(Settings settings, CellWalk first, double population) {
        if (population * BYTES_PER_CELL > settings.memoryCap()) {
            throw new MemoryCapException("the sparse engine needs " + Memory.describe(population * BYTES_PER_CELL)
                    + " for the first generation, but its memory cap is "
                    + Memory.describe((double) settings.memoryCap()) + "; allow more memory, " + ADVICE);
        }
        SparseEngine engine = new SparseEngine(settings);
        engine.load(first);
        return engine;
    }

    /** Reads what {@link #save} wrote. */
    public static SparseEngine restore(Settings settings, DataInput in) throws IOException {
        return WalkCodec.read(in, settings, cells -> start(settings, cells, 0));
    }

    private void load(CellWalk first) {
        background = first.background();
        IntList sides = new IntList();
        // The tiles of the present branch that are in the index; dead ends never get there.
        IntList path = new IntList();
        path.add(TileIndex.CENTRE);
        first.walk((depth, side, state) -> {
            sides.setLast(depth, side);
            path.truncate(Math.max(1, Math.min(path.size(), depth)));
            if (state != background) {
                for (int level = path.size(); level <= depth; level++) {
                    path.add(index.neighbour(path.get(level - 1), sides.get(level)));
                    // One deep cell can fill the heap with its branch alone.
                    if (index.size() % TILES_BETWEEN_CHECKS == 0) {
                        checkIn((double) BYTES_PER_LEVEL * depth);
                    }
                }
                cells.add(path.get(depth), state);
                if (cells.size % TILES_BETWEEN_CHECKS == 0) {
                    checkIn(0);
                }
            }
        });
    }

    @Override
    public Type type() {
        return Type.SPARSE;
    }

    @Override
    public int background() {
        return background;
    }

    @Override
    public BigInteger population() {
        return BigInteger.valueOf(cells.size);
    }

    @Override
    public long bytes() {
        return index.bytes()
                + around.bytes()
                + stepper.bytes()
                + cells.bytes()
                + spare.bytes()
                + (long) Integer.BYTES * places.length;
    }

    @Override
    protected void advance() {
        int next = nextOfBackground(transitions);
        boolean everyTile = settings.bounded() && next != 0;
        places = new int[0];
        if (index.size() > collectAbove && !everyTile) {
            collect();
        }
        prepare(everyTile);
        int nextBackground = settings.bounded() ? 0 : next;
        stepper.step(cells, background, spare, nextBackground, everyTile, generation());
        CellList previous = cells;
        cells = spare;
        spare = previous;
        background = nextBackground;
    }

    private void prepare(boolean everyTile) {
        try {
            learn(everyTile);
        } catch (MemoryCapException full) {
            collect();
            try {
                learn(everyTile);
            } catch (MemoryCapException stillFull) {
                // Leaves room to write out the last generation.
                collect();
                throw stillFull;
            }
        }
        // A collection cuts links that the next step must rebuild, so the size that counts is the one after it.
        if (justCollected) {
            collectAbove = Math.max(FEWEST_TO_COLLECT, 2L * index.size());
            justCollected = false;
        }
    }

    private void learn(boolean everyTile) {
        if (everyTile && !holdsDisc) {
            addDisc();
        }
        int learnt = 0;
        int between =
                Math.max(1, NEIGHBOURS_BETWEEN_CHECKS / settings.automaton().neighbours());
        for (int i = 0; i < cells.size; i++) {
            if (!around.knows(cells.tiles[i])) {
                around.learn(cells.tiles[i]);
                if (++learnt % between == 0) {
                    checkIn(0);
                }
            }
        }
        checkIn((double) stepper.bytesToStep(everyTile ? index.size() : cells.size));
    }

    private void addDisc() {
        checkIn(settings.tree().estimateDisc(settings.radius()) * BYTES_PER_CELL);
        IntList path = new IntList();
        Preorder.disc(
                settings.tree(),
                settings.radius(),
                (depth, side) -> path.setLast(depth, depth == 0 ? 0 : index.neighbour(path.get(depth - 1), side)));
        holdsDisc = true;
    }

    /** An array grows by half, and for a moment both copies exist, so a third of the cap stays free. */
    private void checkIn(double extra) {
        settings.checkCancelled();
        if (1.5 * (double) bytes() + extra > settings.memoryCap() || around.isFull()) {
            throw outgrown(ADVICE);
        }
    }

    private void collect() {
        BitSet live = new BitSet(index.size());
        for (int i = 0; i < cells.size; i++) {
            live.set(cells.tiles[i]);
        }
        around.clear();
        stepper.release();
        spare = new CellList();
        int[] renumbered = index.retain(live);
        for (int i = 0; i < cells.size; i++) {
            cells.tiles[i] = renumbered[cells.tiles[i]];
        }
        branch.forget();
        justCollected = true;
        holdsDisc = false;
    }

    private int placeOf(int tile) {
        if (places.length == 0) {
            places = new int[Surroundings.grown(index.size())];
            for (int i = 0; i < cells.size; i++) {
                places[cells.tiles[i]] = i + 1;
            }
        }
        return tile >= 0 && tile < places.length ? places[tile] - 1 : -1;
    }

    private int stateOf(int tile) {
        int place = placeOf(tile);
        return place < 0 ? background : cells.state(place);
    }

    @Override
    public void step() {
        branch.forget();
        super.step();
    }

    @Override
    protected int read(Tile tile) {
        return stateOf(branch.find(tile, TileIndex.CENTRE, (at, side) -> at < 0 ? at : index.knownSon(at, side)));
    }

    @Override
    protected void write(Tile tile, int state) {
        branch.forget();
        int number = index.add(tile);
        if (number >= places.length) {
            places = new int[0];
        }
        int place = placeOf(number);
        if (place >= 0) {
            int last = --cells.size;
            cells.tiles[place] = cells.tiles[last];
            cells.states[place] = cells.states[last];
            places[cells.tiles[place]] = place + 1;
            places[number] = 0;
        }
        if (state != background) {
            cells.add(number, state);
            places[number] = cells.size;
        }
    }

    @Override
    public void walk(Visitor visitor) {
        BitSet wanted = new BitSet(index.size());
        for (int i = 0; i < cells.size; i++) {
            wanted.set(cells.tiles[i]);
        }
        index.addAncestors(wanted);
        IntList path = new IntList();
        Preorder.walk(settings.tree(), (depth, side) -> {
            int tile = depth == 0 ? TileIndex.CENTRE : index.knownSon(path.get(depth - 1), side);
            if (tile < 0 || !wanted.get(tile)) {
                return false;
            }
            path.setLast(depth, tile);
            visitor.visit(depth, side, stateOf(tile));
            return true;
        });
    }

    @Override
    public void save(DataOutput out) throws IOException {
        WalkCodec.write(this, out);
    }
}
