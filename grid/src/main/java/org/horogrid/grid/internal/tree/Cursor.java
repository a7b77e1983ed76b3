package org.horogrid.grid.internal.tree;

import java.util.Arrays;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.plane.TreeTile;
import org.horogrid.grid.internal.plane.TreeTiling;

/**
 * A branch that moves from tile to tile in place.
 *
 * <p>A sideways step carries like a counter, so one step can rewrite the whole branch, but a shortest path or a tour of
 * a ring takes amortised constant time a step. {@link TileIndex} gives that bound for any walk.
 */
public final class Cursor {
    private static final int SLACK = 16;

    private final TreeTiling tiling;
    private final Tree tree;
    private byte[] branch;
    private int depth;

    /** A cursor on a tile. */
    public Cursor(Tile tile) {
        TreeTile start = (TreeTile) tile;
        tiling = start.tiling();
        tree = tiling.tree();
        depth = start.depth();
        branch = Arrays.copyOf(start.branch(), depth + SLACK);
    }

    /** The tile under the cursor. */
    public Tile tile() {
        return new TreeTile(tiling, Arrays.copyOf(branch, depth), depth);
    }

    /** The depth of the tile under the cursor. */
    public int depth() {
        return depth;
    }

    /** The symbol of the tile under the cursor. */
    public int symbol() {
        return depth == 0 ? Tree.CENTRE : branch[depth - 1] & 0xFF;
    }

    /** The side by which the branch leaves level {@code level - 1} for {@code level}. */
    public int sideAt(int level) {
        return tree.sideOf(branch[level - 1] & 0xFF);
    }

    /** The sector of the tile under the cursor, from 1 to p; 0 for the centre. */
    public int sector() {
        return depth == 0 ? 0 : tree.sideOf(branch[0] & 0xFF);
    }

    /** Steps over a side, and returns the side entered by. */
    public int cross(int side) {
        int symbol = symbol();
        if (tree.son(symbol, side) != 0) {
            descend(side);
        } else if (side == 1) {
            depth--;
        } else if (side < tree.firstSon(symbol)) {
            if (tree.isSecondFather(symbol, side)) {
                depth--;
            }
            slide(false);
        } else {
            slide(true);
            if (tree.isNephew(symbol, side)) {
                descend(tree.firstSon(symbol()));
            }
        }
        return tree.output(symbol, side);
    }

    /** Steps to the ancestor at a level. */
    public void climbTo(int level) {
        depth = level;
    }

    /** Steps to the son over a side, which must lead to one. */
    public void descend(int side) {
        if (depth == branch.length) {
            branch = Arrays.copyOf(branch, 2 * depth);
        }
        branch[depth] = (byte) tree.son(symbol(), side);
        depth++;
    }

    /** Moves to the next tile of the ring, or to the previous one. Returns false if that passed the start of sector A. */
    public boolean slide(boolean forwards) {
        if (depth == 0) {
            return false;
        }
        int ring = depth;
        int side;
        do {
            side = tree.sideOf(symbol()) + (forwards ? 1 : -1);
            depth--;
        } while (depth > 0 && tree.son(symbol(), side) == 0);
        boolean within = tree.son(symbol(), side) != 0;
        if (within) {
            descend(side);
        }
        while (depth < ring) {
            descend(forwards ? tree.firstSon(symbol()) : tree.lastSon(symbol()));
        }
        return within;
    }
}
