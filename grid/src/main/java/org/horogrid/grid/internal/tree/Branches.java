package org.horogrid.grid.internal.tree;

import java.util.Comparator;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.notation.CarpetPlace;
import org.horogrid.grid.internal.plane.TreeTile;
import org.horogrid.grid.internal.plane.TreeTiling;

/** Reads a tile as its branch of the {@link Tree}. Level 0 is the centre, and the level of its depth is the tile. */
public final class Branches {
    /** The alphabetical order of addresses, which is the preorder of the tree. */
    public static final Comparator<Tile> BY_ADDRESS = (a, b) -> ((TreeTile) a).compareAddress((TreeTile) b);

    private Branches() {}

    /** The tile itself, or a refusal if it belongs to another tiling. */
    public static Tile own(Tiling tiling, Tile tile) {
        return ((TreeTiling) tiling).own(tile);
    }

    /** The symbol of the ancestor at a level from 0 to the depth, in constant time. */
    public static int symbolAt(Tile tile, int level) {
        return ((TreeTile) tile).symbolAt(level);
    }

    /** The side by which the branch leaves level {@code level - 1} for {@code level}, in constant time. */
    public static int sideAt(Tile tile, int level) {
        return ((TreeTile) tile).sideAt(level);
    }

    /** The ancestor at a level from 0 to the depth, in constant time. */
    public static Tile ancestor(Tile tile, int level) {
        return ((TreeTile) tile).ancestor(level);
    }

    /** The depth of the deepest ancestor that two tiles of one tiling share. */
    public static int commonDepth(Tile one, Tile other) {
        return ((TreeTile) one).commonDepth((TreeTile) other);
    }

    /** The image of a tile under the reflection in the x axis. */
    public static Tile mirrored(Tile tile) {
        return ((TreeTile) tile).mirrored();
    }

    /** The n of a tile's carpet coordinates, without the cost of its ν. */
    public static int carpetTree(Tile tile) {
        return CarpetPlace.of(tile).tree();
    }

    /** The root of the carpet's tree {@code tree + 1}, for a tree from 0. Its side 1 faces the root of {@code tree}. */
    public static Tile carpetRootAbove(Tiling grid, int tree) {
        return CarpetPlace.rootAbove(grid, tree);
    }
}
