package org.horogrid.grid.internal.tree;

import org.horogrid.grid.Tile;

/**
 * A tile with one side marked. It stands for the exact symmetry of the tiling that carries the centre onto the tile, and
 * the centre's side 1 onto the mark.
 *
 * @param tile the image of the centre
 * @param mark the image of side 1, in the tile's own numbering
 */
public record Placed(Tile tile, int mark) {
    /**
     * Where {@code target} and its side 1 lie in the tree that has {@code origin} as its centre. It follows the absolute
     * tree up from the one and down to the other, and lets a cursor in the relative tree find the canonical branch.
     */
    public static Placed seenFrom(Tile origin, Tile target) {
        Tree tree = Tree.of(origin.tiling());
        Cursor relative = new Cursor(origin.tiling().centre());
        int common = Branches.commonDepth(origin, target);
        int mark = 1;
        for (int level = origin.depth(); level > common; level--) {
            int entered = relative.cross(mark);
            mark = tree.countFrom(Branches.sideAt(origin, level), entered);
        }
        return follow(relative, mark, target, common);
    }

    /** The image of a tile and its side 1 under this symmetry. */
    public Placed carry(Tile relative) {
        return follow(new Cursor(tile), mark, relative, 0);
    }

    private static Placed follow(Cursor cursor, int firstMark, Tile guide, int fromLevel) {
        Tree tree = Tree.of(guide.tiling());
        int mark = firstMark;
        for (int level = fromLevel + 1; level <= guide.depth(); level++) {
            mark = cursor.cross(tree.turn(mark, Branches.sideAt(guide, level)));
        }
        return new Placed(cursor.tile(), mark);
    }
}
