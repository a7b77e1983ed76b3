package org.horogrid.grid.internal.tree;

import java.util.ArrayList;
import java.util.List;

/**
 * What fixes the shape of a tile's subtree: the region of the splitting that the tile leads.
 *
 * <p>Rings grow by closing the cycles of q tiles round each corner. Between two tiles that follow each other in a ring
 * there is one open cycle, which lacks some number of steps. Each ring adds a step at both of its ends. When one step is
 * left, it joins two tiles of the same ring, and a new cycle opens above it. When none is left, the two ends have met in
 * one tile with two fathers, and the tree gives that tile to the later father. So a tile's future depends only on how
 * much the cycles on its left and right lack, and there are O(q) kinds.
 *
 * <p>Counter-clockwise, a tile's sides lead to: its father; its second father, if any; the previous tile of its ring, if
 * they touch; its sons; its nephew, the first son of the next tile, if they touch; and the next tile, if they touch.
 *
 * @param left the steps lacking in the cycle shared with the previous tile
 * @param right the steps lacking in the cycle shared with the next tile
 * @param fathers the neighbours nearer the centre: 0, 1 or 2
 * @param touchesPrevious whether the previous tile of the ring is a neighbour
 * @param touchesNext whether the next tile of the ring is a neighbour
 */
public record Kind(int left, int right, int fathers, boolean touchesPrevious, boolean touchesNext) {
    static Kind centre(int q) {
        return new Kind(q, q, 0, false, false);
    }

    /** The side of the first son. */
    public int firstSon() {
        return 1 + fathers + (touchesPrevious ? 1 : 0);
    }

    /** The side of the last son. */
    public int lastSon(int p) {
        return p - (touchesNext ? 1 : 0) - (hasNephew() ? 1 : 0);
    }

    /** Whether this tile is the second father of the next tile's first son. */
    public boolean hasNephew() {
        return right == 2;
    }

    /** The fewest steps round one of this tile's corners that do not lead outwards from its ring: 0 if it is black. */
    public int stepsToClose() {
        if (fathers == 2) {
            return 0;
        }
        return touchesPrevious || touchesNext ? 1 : Math.min(left, right);
    }

    List<Kind> sons(int p, int q) {
        List<Kind> sons = new ArrayList<>();
        for (int side = firstSon(); side <= lastSon(p); side++) {
            int before = (side == firstSon() ? left : q) - 2;
            int after = (side == lastSon(p) && !hasNephew() ? right : q) - 2;
            boolean met = before == 0;
            if (met) {
                before = q - 2;
            }
            sons.add(new Kind(
                    before == 1 ? q - 1 : before, after == 1 ? q - 1 : after, met ? 2 : 1, before == 1, after == 1));
        }
        return sons;
    }
}
