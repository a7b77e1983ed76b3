package org.horogrid.networks.internal.address;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.Tree;

/**
 * Tells, without following it on the plane, that a walk goes ever further from an origin.
 *
 * <p>A <i>heading</i> is the kind of the walker's tile in the tree that has the origin as its centre, with the side by
 * which it came in: 1 from the father, 2 from the second father. A step leads outwards exactly if it goes to a son or to
 * the nephew. The heading fixes a son's kind. It does not fix the nephew's, so every black kind is allowed for.
 */
final class Outward {
    private static final Map<Tiling, Outward> KNOWN = new ConcurrentHashMap<>();

    private final Tree tree;
    private final int[] symbolOfKind;
    private final BitSet nephews = new BitSet();
    /** By kind in the absolute tree, the headings from which some walk down that tree may fail to lead outwards. */
    private final BitSet[] doubtful;

    private Outward(Tiling tiling) {
        tree = Tree.of(tiling);
        symbolOfKind = new int[tree.kinds()];
        for (int symbol = 0; symbol < tree.symbols(); symbol++) {
            symbolOfKind[tree.kindOf(symbol)] = symbol;
            if (tree.isSecondFather(symbol, 2)) {
                nephews.set(heading(tree.kindOf(symbol), 2));
            }
        }
        doubtful = new BitSet[tree.kinds()];
        Arrays.setAll(doubtful, kind -> new BitSet());
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int kind = 0; kind < tree.kinds(); kind++) {
                for (int heading = 0; heading < 2 * tree.kinds(); heading++) {
                    if (!doubtful[kind].get(heading) && leadsToDoubt(symbolOfKind[kind], heading)) {
                        doubtful[kind].set(heading);
                        changed = true;
                    }
                }
            }
        }
    }

    static Outward of(Tiling tiling) {
        return KNOWN.computeIfAbsent(tiling, Outward::new);
    }

    static int heading(int kind, int entered) {
        return 2 * kind + entered - 1;
    }

    /** Some symbol of a kind. */
    int symbolOf(int kind) {
        return symbolOfKind[kind];
    }

    /** Adds the headings that may follow a turn, which counts the side entered by as 1. False if it is not outwards. */
    boolean step(int heading, int turn, BitSet after) {
        int symbol = symbolOfKind[heading / 2];
        int side = tree.turn(heading % 2 + 1, turn);
        int son = tree.son(symbol, side);
        if (son != 0) {
            after.set(heading(tree.kindOf(son), 1));
        } else if (tree.isNephew(symbol, side)) {
            after.or(nephews);
        } else {
            return false;
        }
        return true;
    }

    /** Whether every walk down the absolute tree from a tile with this symbol, entered with this heading, is outwards. */
    boolean isSettled(int symbol, int heading) {
        return !doubtful[tree.kindOf(symbol)].get(heading);
    }

    private boolean leadsToDoubt(int symbol, int heading) {
        for (int side = tree.firstSon(symbol); side <= tree.lastSon(symbol); side++) {
            BitSet after = new BitSet();
            if (!step(heading, side, after) || after.intersects(doubtful[tree.kindOf(tree.son(symbol, side))])) {
                return true;
            }
        }
        return false;
    }
}
