package org.horogrid.automata.internal.orbit;

import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Placed;

/** An exact symmetry of a tiling: perhaps a reflection in the x axis, and then the motion of a {@link Placed}. */
record Motion(Placed placed, boolean mirrors) {
    Tile apply(Tile tile) {
        return placed.carry(mirrors ? Branches.mirrored(tile) : tile).tile();
    }
}
