package org.horogrid.messaging.internal.protocol;

import java.util.Arrays;
import org.horogrid.grid.Arc;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.ArcTable;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.messaging.internal.transport.ArcStack;
import org.jspecify.annotations.Nullable;

/** The arcs that a sender gives to a message that it has no earlier message to answer by. */
final class Routing {
    private Routing() {}

    /** The route, read off the cells that the message is about to pass anyway. {@code cell} is {@code from}. */
    static @Nullable ArcStack shortest(TileIndex index, int cell, Tile from, Tile to) {
        Tile relative = to.relativeTo(from);
        Tree tree = Tree.of(relative.tiling());
        ArcTable arcs = ArcTable.of(relative.tiling());
        Arc[] route = new Arc[relative.depth()];
        int at = cell;
        int entered = 1;
        for (int i = 0; i < route.length; i++) {
            int side = tree.turn(entered, Branches.sideAt(relative, i + 1));
            route[i] = arcs.leaving(index.symbol(at), side);
            entered = index.output(at, side);
            at = index.neighbour(at, side);
        }
        return ArcStack.of(Arrays.asList(route));
    }

    /** Up the centre's tree to the common ancestor, and down again. */
    static @Nullable ArcStack throughTree(Tile start, Tile end) {
        Tile from = start;
        Tile to = end;
        ArcTable arcs = ArcTable.of(from.tiling());
        int common = Branches.commonDepth(from, to);
        ArcStack route = null;
        for (int level = to.depth(); level > common; level--) {
            route = new ArcStack(arcs.entering(Branches.symbolAt(to, level), 1), route);
        }
        for (int level = common + 1; level <= from.depth(); level++) {
            route = new ArcStack(arcs.leaving(Branches.symbolAt(from, level), 1), route);
        }
        return route;
    }
}
