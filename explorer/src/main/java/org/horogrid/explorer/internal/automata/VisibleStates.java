package org.horogrid.explorer.internal.automata;

import java.util.Arrays;
import java.util.OptionalInt;
import org.horogrid.automata.Engine;
import org.horogrid.grid.internal.tree.Placed;
import org.horogrid.render.internal.patch.Patch;
import org.horogrid.render.internal.patch.PlacedPatch;

/** Reads the states of a view's tiles. */
final class VisibleStates {
    /** The state that the page is told for a tile outside the disc. */
    private static final int OUTSIDE = -1;

    private static final int FAR = 100;

    private VisibleStates() {}

    static int[] of(Engine engine, PlacedPatch placed) {
        Patch patch = placed.patch();
        int[] states = new int[patch.size()];
        // An address costs its depth, so far out it pays to go through the cells when they are fewer than the tiles.
        if (placed.origin().depth() > FAR
                && engine.radius().isEmpty()
                && engine.population().doubleValue() < patch.size()) {
            Arrays.fill(states, engine.background());
            engine.forEach((tile, state) -> {
                int index = patch.indexOf(tile.relativeTo(placed.origin()));
                if (index >= 0) {
                    states[index] = state;
                }
            });
        } else {
            OptionalInt radius = engine.radius();
            patch.visit(
                    new Placed(placed.origin(), 1),
                    (index, at, mark) -> states[index] =
                            AutomatonSession.holds(radius, at.depth()) ? engine.state(at.tile()) : OUTSIDE);
        }
        return states;
    }
}
