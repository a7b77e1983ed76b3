package org.horogrid.automata.internal.walk;

import java.util.Locale;
import java.util.function.ObjIntConsumer;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.internal.Memory;

/**
 * One generation as a walk of the spanning tree in preorder. Patterns, soups and engines all give this walk, and every
 * engine can be built from it, in time linear in the tiles visited however deep they lie.
 */
public interface CellWalk {
    /** The bytes of a cell in a {@link org.horogrid.automata.Pattern} while it is built, apart from its branch. */
    int BYTES_PER_LISTED_CELL = 150;

    /** Receives a walk. */
    interface Visitor {
        /**
         * Visits the son over a side of the last tile visited at {@code depth - 1}. The centre comes first, with depth
         * and side 0. A walk covers every cell that differs from the background, its ancestors, and maybe others.
         */
        void visit(int depth, int side, int state);
    }

    /** The state of the tiles that a walk leaves out. */
    int background();

    /** Walks the tree. */
    void walk(Visitor visitor);

    /** Walks the tiles that differ from the background. */
    default void forEach(Tiling tiling, ObjIntConsumer<Tile> action) {
        Cursor cursor = new Cursor(tiling.centre());
        int background = background();
        walk((depth, side, state) -> {
            if (depth > 0) {
                cursor.climbTo(depth - 1);
                cursor.descend(side);
            }
            if (state != background) {
                action.accept(cursor.tile(), state);
            }
        });
    }

    /** Refuses a list of cells of some mean depth that cannot fit in memory. */
    static void requireRoomToList(double cells, double depth) {
        String count = Double.isFinite(cells) ? String.format(Locale.ROOT, "%.1e", cells) : "more than 10^308";
        Memory.require(
                cells * (BYTES_PER_LISTED_CELL + depth),
                "a list of " + (cells < 1e12 ? String.format(Locale.ROOT, "%,.0f", cells) : count) + " cells",
                "read the cells within a short distance of one tile, or save the run as a checkpoint");
    }
}
