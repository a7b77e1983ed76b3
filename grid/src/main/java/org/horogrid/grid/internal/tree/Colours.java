package org.horogrid.grid.internal.tree;

import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.plane.TreeTile;
import org.horogrid.internal.Excerpt;

/** The arithmetic of the pentagrid's {@link org.horogrid.grid.Colouring}. */
public final class Colours {
    private static final int COLOURS = 5;

    private Colours() {}

    /** Whether a tiling is the pentagrid. */
    public static boolean existOn(Tiling tiling) {
        return tiling.equals(Tiling.pentagrid());
    }

    /** Refuses any tiling but the pentagrid. */
    public static void require(Tiling tiling) {
        if (!existOn(tiling)) {
            throw new BadInputException("only the sides of the pentagrid have colours");
        }
    }

    /** The orientation of the tiles at a depth. */
    public static int orientation(int depth) {
        return depth % 2 == 0 ? 1 : -1;
    }

    /** The colour of a side of a tile at a depth, given the colour of its side 1. */
    public static int colour(int ofSideOne, int depth, int side) {
        return 1 + Math.floorMod(ofSideOne - 1 + orientation(depth) * (side - 1), COLOURS);
    }

    /** The side that has a colour; the inverse of {@link #colour}. */
    public static int side(int ofSideOne, int depth, int colour) {
        return 1 + Math.floorMod(orientation(depth) * (colour - ofSideOne), COLOURS);
    }

    /** The colour of a side of a tile. */
    public static int ofSide(Tile any, int side) {
        require(any.tiling());
        TreeTile tile = (TreeTile) any;
        int ofSideOne = 1;
        for (int level = 1; level <= tile.depth(); level++) {
            ofSideOne = colour(ofSideOne, level - 1, tile.sideAt(level));
        }
        return colour(ofSideOne, tile.depth(), tile.tiling().checkSide(side));
    }

    /** The colours crossed on the way from a tile to the one with a relative address. */
    public static String along(Tile from, Tile relative) {
        TreeTile branch = (TreeTile) relative;
        StringBuilder colours = new StringBuilder(branch.depth());
        int entered = ofSide(from, 1);
        for (int level = 1; level <= branch.depth(); level++) {
            entered = colour(entered, from.depth() + level - 1, branch.sideAt(level));
            colours.append(entered);
        }
        return colours.toString();
    }

    /** The end of the walk from the centre that crosses these colours. */
    public static Tile tile(Tiling tiling, String colours) {
        require(tiling);
        int[] sides = new int[colours.length()];
        int entered = 1;
        for (int i = 0; i < sides.length; i++) {
            int colour = colours.charAt(i) - '0';
            if (colour < 1 || colour > COLOURS) {
                throw new BadInputException(
                        "colour " + (i + 1) + ", " + Excerpt.of(colours.charAt(i)) + ", is not a digit from 1 to 5");
            }
            sides[i] = side(entered, i, colour);
            entered = colour;
        }
        return tiling.centre().walk(sides);
    }
}
