package org.horogrid.grid;

import java.math.BigInteger;
import org.horogrid.grid.internal.notation.CarpetPlace;

/**
 * A tile's carpet coordinates (n, ν), which mean the same on the pentagrid and the heptagrid.
 *
 * <p>The plane is a growing sequence of Fibonacci trees, each rooted at the middle son of the next one's root. Tree 0 is
 * sector A, so tree -1 is rooted at {@code A2} and tree 1 at the centre. Other tilings have no carpet, and are refused
 * with a {@link BadInputException}.
 *
 * @param tree n, the smallest tree that holds the tile
 * @param number ν, the tile's level-order number in that tree, from 1
 */
public record Carpet(int tree, BigInteger number) {
    /** Checks that the number is positive. */
    public Carpet {
        if (number.signum() < 1) {
            throw new BadInputException("the tiles of a tree are numbered from 1");
        }
    }

    /** The coordinates of a tile. */
    public static Carpet of(Tile tile) {
        CarpetPlace place = CarpetPlace.of(tile);
        return new Carpet(place.tree(), place.number());
    }

    /** The tile of {@code grid} that has the same coordinates as {@code tile}, in time linear in its depth. */
    public static Tile carry(Tile tile, Tiling grid) {
        return CarpetPlace.of(tile).tileOn(grid);
    }

    /** The tile with these coordinates. A number in the middle son's subtree names a tile of a smaller tree. */
    public Tile tileOn(Tiling grid) {
        return CarpetPlace.of(tree, number).tileOn(grid);
    }

    /** The coordinates as {@code n/ν}. */
    @Override
    public String toString() {
        return tree + "/" + number;
    }
}
