package org.horogrid.automata.internal.walk;

import java.util.Arrays;
import org.horogrid.grid.internal.tree.Tree;

/** Walks the spanning tree depth first, with a stack of its own. */
public final class Preorder {
    private Preorder() {}

    /** Looks at a tile, named as in {@link CellWalk.Visitor}. */
    public interface Look {
        /** Returns whether to go on to the tile's sons. */
        boolean enter(int depth, int side);
    }

    /** Receives a tile, named as in {@link CellWalk.Visitor}. */
    public interface Each {
        /** Receives one tile. */
        void accept(int depth, int side);
    }

    /** Visits every tile of a disc. */
    public static void disc(Tree tree, int radius, Each action) {
        walk(tree, (depth, side) -> {
            action.accept(depth, side);
            return depth < radius;
        });
    }

    /** Looks at the centre, and at the sons of each tile that is entered. */
    public static void walk(Tree tree, Look look) {
        byte[] symbols = new byte[16];
        int depth = look.enter(0, 0) ? 0 : -1;
        int side = 1;
        while (depth >= 0) {
            int symbol = symbols[depth] & 0xFF;
            if (side > tree.lastSon(symbol)) {
                side = tree.sideOf(symbol) + 1;
                depth--;
            } else if (look.enter(depth + 1, side)) {
                if (++depth == symbols.length) {
                    symbols = Arrays.copyOf(symbols, 2 * depth);
                }
                symbols[depth] = (byte) tree.son(symbol, side);
                side = tree.firstSon(symbols[depth] & 0xFF);
            } else {
                side++;
            }
        }
    }
}
