package org.horogrid.grid;

import org.horogrid.grid.internal.tree.Colours;

/**
 * The pentagrid's colouring: each side has a colour from 1 to 5, the same in both of its tiles.
 *
 * <p>Side i of the centre has colour i. Counter-clockwise, colours rise round a tile of even depth and fall round one of
 * odd depth. The methods take linear time, and refuse other tilings with a {@link BadInputException}.
 */
public final class Colouring {
    private Colouring() {}

    /** The paper's <i>or</i>: +1 where colours rise counter-clockwise, and -1 where they fall. */
    public static int orientation(Tile tile) {
        Colours.require(tile.tiling());
        return Colours.orientation(tile.depth());
    }

    /** The colour of one side of a tile. */
    public static int of(Tile tile, int side) {
        return Colours.ofSide(tile, side);
    }

    /** The colours of the sides that a route crosses, one digit each. */
    public static String along(Route route) {
        return Colours.along(route.from(), route.relative());
    }
}
