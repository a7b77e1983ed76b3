package org.horogrid.automata.internal.walk;

import java.util.function.IntBinaryOperator;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.jspecify.annotations.Nullable;

/** Finds a tile's node in a tree, starting from where its branch leaves that of the tile found before. */
public final class BranchCache {
    private final IntList path = new IntList();
    private @Nullable Tile last;

    /** The node of a tile. {@code son} gives the node over a side of a node. */
    public int find(Tile tile, int root, IntBinaryOperator son) {
        int common = last == null ? 0 : Branches.commonDepth(tile, last);
        path.setLast(common, common == 0 ? root : path.get(common));
        for (int level = common + 1; level <= tile.depth(); level++) {
            path.add(son.applyAsInt(path.get(level - 1), Branches.sideAt(tile, level)));
        }
        last = tile;
        return path.get(tile.depth());
    }

    /** The node at a level of the branch last found. */
    public int at(int level) {
        return path.get(level);
    }

    /** Forgets the branch, because the tree has changed. */
    public void forget() {
        last = null;
    }
}
