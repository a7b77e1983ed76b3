package org.horogrid.messaging.internal.transport;

import java.util.Arrays;
import java.util.List;
import org.horogrid.grid.Arc;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.ArcTable;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.grid.internal.tree.TileIndex;
import org.jspecify.annotations.Nullable;

/**
 * All that the wires know of where cells lie: what is over each side, and which tile a number stands for.
 *
 * <p>Cells are numbered as they are first touched, ancestors first, so the busy ones near the centre lie together. The
 * steps from the first of them are kept in one flat table.
 */
public final class CellIndex {
    private static final int SIDE_BITS = 5;
    private static final int MOST_STEPS = 1 << 20;

    private final Tiling tiling;
    private final TileIndex index;
    private final int p;
    private int[] steps = new int[1 << 8];

    CellIndex(Tiling tiling) {
        this.tiling = tiling;
        index = new TileIndex(tiling);
        p = tiling.p();
    }

    public TileIndex index() {
        return index;
    }

    public int number(Tile tile) {
        int depth = Branches.own(tiling, tile).depth();
        int cell = TileIndex.CENTRE;
        for (int level = 1; level <= depth; level++) {
            cell = cell(step(cell, Branches.sideAt(tile, level)));
        }
        return cell;
    }

    public Tile tile(int cell) {
        return index.tile(cell);
    }

    /** The length of a cell's address. */
    int depth(int cell) {
        return index.depth(cell);
    }

    long bytes() {
        return index.bytes() + (long) steps.length * Integer.BYTES;
    }

    /** The step over a side, to be read by {@link #cell} and {@link #entered}. */
    public long step(int cell, int side) {
        long at = (long) cell * p + side;
        int known = at < steps.length ? steps[(int) at] : 0;
        return known != 0 ? known : learn(at, stepOnce(cell, side));
    }

    /** Reads a step, to bring it into the processor's cache. */
    int touch(int cell, int side) {
        return steps[(cell * p + side) & (steps.length - 1)];
    }

    /** The same for a step that is unlikely to recur. */
    long stepOnce(int cell, int side) {
        return (long) index.neighbour(cell, side) << SIDE_BITS | index.output(cell, side);
    }

    private long learn(long at, long step) {
        if (at < MOST_STEPS && step <= Integer.MAX_VALUE) {
            if (at >= steps.length) {
                steps = Arrays.copyOf(steps, 2 * Integer.highestOneBit((int) at));
            }
            steps[(int) at] = (int) step;
        }
        return step;
    }

    /** The cell that a step leads to. */
    public static int cell(long step) {
        return (int) (step >>> SIDE_BITS);
    }

    /** The side by which a step enters its cell. */
    public static int entered(long step) {
        return (int) step & ((1 << SIDE_BITS) - 1);
    }

    /** The arcs of the path that ends in a cell, given the way back from there. */
    public List<Arc> arcsTo(int cell, @Nullable ArcStack wayBack) {
        ArcTable table = ArcTable.of(tiling);
        Cursor cursor = new Cursor(tile(cell));
        int[] sides = ArcStack.sides(wayBack);
        Arc[] arcs = new Arc[sides.length];
        for (int i = 0; i < sides.length; i++) {
            arcs[sides.length - 1 - i] = table.entering(cursor.symbol(), sides[i]);
            cursor.cross(sides[i]);
        }
        return List.of(arcs);
    }
}
