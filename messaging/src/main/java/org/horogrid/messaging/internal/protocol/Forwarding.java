package org.horogrid.messaging.internal.protocol;

import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.messaging.Relay;

/**
 * The relay's decision for every status and side of entry, worked out once: the finite table that the paper stores in the
 * states of each cell.
 */
final class Forwarding {
    /**
     * One forwarded copy.
     *
     * @param side the side that it leaves by
     * @param status the status of its receiver in the sender's tree
     */
    record Copy(int side, int status) {}

    private final int p;
    private final Copy[] fromSender;
    private final Copy[][] fromRelay;

    Forwarding(Tiling tiling) {
        p = tiling.p();
        Tree tree = Tree.of(tiling);
        boolean fibonacci = tiling.isFibonacci();
        fromSender = new Copy[p];
        fromRelay = new Copy[(fibonacci ? 2 : tree.kinds()) * p][];
        for (int side = 1; side <= p; side++) {
            fromSender[side - 1] = new Copy(side, fibonacci ? 1 : tree.sonKinds(Tree.CENTRE)[side - 1]);
            for (int status = 0; status < fromRelay.length / p; status++) {
                fromRelay[status * p + side - 1] =
                        fibonacci ? byFormula(new Relay(p, side, status)) : byKind(tree, side, status);
            }
        }
    }

    private static Copy[] byFormula(Relay relay) {
        Copy[] copies = new Copy[relay.sons()];
        for (int s = 0; s < copies.length; s++) {
            copies[s] = new Copy(relay.side(s), relay.statusOf(s));
        }
        return copies;
    }

    /** On other tilings the status is the relay's kind in the sender's tree, which fixes the sides of its sons. */
    private static Copy[] byKind(Tree tree, int entered, int kind) {
        int[] sons = tree.sonKinds(kind);
        Copy[] copies = new Copy[sons.length];
        for (int s = 0; s < copies.length; s++) {
            copies[s] = new Copy(tree.turn(entered, tree.kind(kind).firstSon() + s), sons[s]);
        }
        return copies;
    }

    Copy[] fromSender() {
        return fromSender;
    }

    Copy[] fromRelay(int entered, int status) {
        return fromRelay[status * p + entered - 1];
    }
}
