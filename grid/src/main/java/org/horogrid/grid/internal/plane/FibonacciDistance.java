package org.horogrid.grid.internal.plane;

import org.horogrid.grid.internal.tree.Tree;

/**
 * Distance on the pentagrid and the heptagrid, by one scan with no allocation.
 *
 * <p>A shortest path climbs from both ends and crosses once. Below the place where two branches part, the scan counts
 * the tiles between them in each ring, and stops when they are too far apart to cross ever again. The left end climbs
 * by its fathers. The right end may climb by second fathers, which brings it one tile nearer. On the pentagrid the two
 * climbs meet in a tile; on the heptagrid they may also be joined by steps along a ring.
 */
final class FibonacciDistance {
    /** From this gap on, crossing in the ring above is no longer, and gaps only grow. */
    private static final int HEPTAGRID_TOO_FAR = 4;

    private static final int PENTAGRID_TOO_FAR = 2;

    private FibonacciDistance() {}

    static int between(TreeTile a, TreeTile b) {
        int common = a.commonDepth(b);
        int throughTree = a.depth() + b.depth() - 2 * common;
        if (common == a.depth() || common == b.depth()) {
            return throughTree;
        }
        int p = a.tiling().p();
        int gap = b.sideAt(common + 1) - a.sideAt(common + 1);
        if (common == 0 && 2 * Math.abs(gap) > p) {
            gap -= Integer.signum(gap) * p;
        }
        return throughTree - (gap > 0 ? saving(a, b, common + 1, gap) : saving(b, a, common + 1, -gap));
    }

    /** How much shorter than the path through the tree a path that crosses at or below {@code top} can be. */
    private static int saving(TreeTile left, TreeTile right, int top, int firstGap) {
        Tree tree = left.tiling().tree();
        boolean ringSteps = tree.q() == 3;
        int tooFar = ringSteps ? HEPTAGRID_TOO_FAR : PENTAGRID_TOO_FAR;
        int bottom = Math.min(left.depth(), right.depth());
        // `gap` counts the tiles after the left branch, up to and including the right one; `black` those that are
        // black.
        int gap = firstGap;
        int black = 0;
        int level = top;
        int best = 0;
        while (gap < tooFar) {
            if (gap > 1 || level == bottom) {
                best = Math.max(best, crossing(right, level, gap, ringSteps) + 2 * (level - top + 1));
            }
            if (level == bottom) {
                return best;
            }
            int leftFather = left.symbolAt(level);
            int rightFather = right.symbolAt(level);
            level++;
            int afterLeft = tree.lastSon(leftFather) - left.sideAt(level);
            int afterRight = tree.lastSon(rightFather) - right.sideAt(level);
            int previousGap = gap;
            gap = 3 * previousGap - black + afterLeft - afterRight;
            black = previousGap;
            if (previousGap == 1 && gap > 1) {
                best = crossing(right, level - 1, 1, ringSteps) + 2 * (level - top);
            }
        }
        return best;
    }

    /** Minus the steps needed to cross a gap at a level. */
    private static int crossing(TreeTile right, int level, int gap, boolean ringSteps) {
        int steps = climbsToPrevious(right, level) ? gap - 1 : gap;
        // Where no ring step exists, two adjacent branches still meet one level up, at a cost of two.
        return ringSteps ? -steps : -2 * steps;
    }

    /** Whether the tile before the ancestor at this level can be reached by climbing alone. */
    private static boolean climbsToPrevious(TreeTile tile, int level) {
        Tree tree = tile.tiling().tree();
        for (int below = level + 1; below <= tile.depth(); below++) {
            int son = tile.sideAt(below) - tree.firstSon(tile.symbolAt(below - 1));
            if (son != 1) {
                return son == 0;
            }
        }
        return false;
    }
}
