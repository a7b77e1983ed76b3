package org.horogrid.messaging.internal.protocol;

import java.util.List;
import org.horogrid.grid.Arc;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Colours;

/** Rewrites an address of arcs in the pentagrid's colours. */
public final class ColourAddress {
    private ColourAddress() {}

    /** The colours of the arcs of any walk from a tile, one digit each. */
    public static String of(Tile from, List<Arc> arcs) {
        StringBuilder colours = new StringBuilder(arcs.size());
        int entered = 1;
        int colour = Colours.ofSide(from, entered);
        for (Arc arc : arcs) {
            // Only the parity of the depth matters, and every side that is crossed changes it.
            colour = Colours.colour(colour, from.depth() + colours.length(), 1 + arc.input() - entered);
            colours.append(colour);
            entered = arc.output();
        }
        return colours.toString();
    }
}
