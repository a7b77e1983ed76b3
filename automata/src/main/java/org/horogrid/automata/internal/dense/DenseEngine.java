package org.horogrid.automata.internal.dense;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.internal.engine.AbstractEngine;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.walk.CellWalk;
import org.horogrid.automata.internal.walk.Preorder;
import org.horogrid.automata.internal.walk.SoupCells;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.internal.Memory;

/** Every cell of a disc, as a single {@link Part} that is stepped on several threads. */
public final class DenseEngine extends AbstractEngine {
    /** With fewer cells for each, waking threads costs more than they save. */
    private static final long CELLS_PER_THREAD = 1 << 21;

    // A cell's work, for which that of a Life-like rule is the unit.
    private static final int GATES_OF_LIFE = 40;
    private static final int COST_OF_A_BYTE = 30;

    private static final double MOST_CELLS = 1e14;

    private final Part cells;
    private final long bytes;
    private long population;

    DenseEngine(Settings settings, int cut, Optional<RuleCircuits> circuits, int threads) {
        super(settings);
        cells = new Part(settings, new Window(new Wedges(settings, 1), 0, 0, cut), circuits, threads);
        bytes = (long) estimate(settings);
    }

    private static DenseEngine empty(Settings settings) {
        if (!settings.bounded()) {
            throw new BadInputException("the dense engine runs on a disc, so it needs a radius");
        }
        if (!fits(settings)) {
            throw new MemoryCapException("the dense engine needs " + Memory.describe(estimate(settings))
                    + " for a disc of radius " + settings.radius() + ", but its memory cap is "
                    + Memory.describe((double) settings.memoryCap())
                    + "; choose a smaller radius, or allow more memory");
        }
        Wedges whole = new Wedges(settings, 1);
        Optional<RuleCircuits> circuits = RuleCircuits.worthwhile(settings);
        long work = whole.disc.size()
                * circuits.map(found -> 1 + found.interior.size() / GATES_OF_LIFE)
                        .orElse(COST_OF_A_BYTE);
        int threads = (int) Math.min(settings.threads(), 1 + work / CELLS_PER_THREAD);
        return new DenseEngine(settings, Cut.best(settings, whole).ring(), circuits, threads);
    }

    /** Whether a disc fits under the memory cap. */
    public static boolean fits(Settings settings) {
        return estimate(settings) <= settings.memoryCap();
    }

    private static double estimate(Settings settings) {
        double tiles = settings.tree().estimateDisc(settings.radius());
        return tiles > MOST_CELLS
                ? tiles * Part.bitsPerCell(settings) / Byte.SIZE
                : Part.bytes(settings, new Wedges(settings, 1));
    }

    /** An engine with these cells. */
    public static DenseEngine start(Settings settings, CellWalk first) {
        return empty(settings).fill(first);
    }

    DenseEngine fill(CellWalk first) {
        if (first instanceof SoupCells soup) {
            cells.fill(soup);
            population = Arrays.stream(cells.byRing()).sum();
        } else {
            first.forEach(settings.tiling(), this::set);
        }
        return this;
    }

    /** Reads what {@link #save} wrote. */
    public static DenseEngine restore(Settings settings, DataInput in) throws IOException {
        DenseEngine engine = empty(settings);
        engine.cells.restore(in);
        engine.population = Arrays.stream(engine.cells.byRing()).sum();
        return engine;
    }

    @Override
    public void save(DataOutput out) throws IOException {
        cells.save(out);
    }

    @Override
    public Type type() {
        return Type.DENSE;
    }

    @Override
    public int background() {
        return 0;
    }

    @Override
    public BigInteger population() {
        return BigInteger.valueOf(population);
    }

    @Override
    public long bytes() {
        return bytes;
    }

    @Override
    protected void advance() {
        population = cells.step(this::generation);
    }

    @Override
    protected int read(Tile tile) {
        return cells.stateAt(cells.layout.place(tile));
    }

    @Override
    protected void write(Tile tile, int state) {
        population += Integer.signum(state) - Integer.signum(read(tile));
        cells.set(tile, state);
    }

    @Override
    public List<BigInteger> populationByRing() {
        return upToLastOccupied(cells.byRing());
    }

    @Override
    public List<BigInteger> populationByState() {
        return big(cells.byState());
    }

    @Override
    public void walk(Visitor visitor) {
        Layout layout = cells.layout;
        boolean[] occupied = RowCounts.occupiedSlots(layout, cells.store);
        // A walk meets the tiles of each ring in order, so counters give the slots, and the positions in a subtree.
        int[] counters = new int[settings.radius() + 1];
        int cut = Math.min(layout.cut, settings.radius());
        for (int ring = 0; ring <= cut; ring++) {
            counters[ring] = layout.window.slot(ring, 0);
        }
        Preorder.walk(settings.tree(), (depth, side) -> {
            int counted = counters[depth]++;
            int slot = depth <= cut ? counted : counters[cut] - 1;
            if (depth == layout.cut) {
                if (!occupied[slot]) {
                    return false;
                }
                for (int ring = depth + 1; ring < counters.length; ring++) {
                    counters[ring] = layout.bundle(slot).shape.levelStart(ring - depth);
                }
            }
            visitor.visit(depth, side, cells.stateAt(layout.place(slot, depth <= cut ? 0 : counted)));
            return depth < settings.radius();
        });
    }
}
