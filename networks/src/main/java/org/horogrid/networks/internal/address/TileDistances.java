package org.horogrid.networks.internal.address;

import java.util.Arrays;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.grid.internal.tree.Tree;

/**
 * The exact distance from one node's tile to every node's, in about one addition a node.
 *
 * <p>It walks the trie of addresses while it keeps its place in the tree that has the target as its centre, where depth
 * is distance. As soon as {@link Outward} shows that all further steps lead away, the rest of that subtree is its depth
 * plus a constant. That happens a few steps from the target's own branch.
 */
public final class TileDistances {
    /** A visit holds a range of siblings, the digits that they share, a symbol, and a tile and mark seen from the target. */
    private static final int VISIT = 6;

    private final AddressTree addresses;
    private final Tree tree;
    private final Outward outward;
    private int[] visits = new int[16 * VISIT];
    private int height;

    public TileDistances(AddressTree addresses) {
        this.addresses = addresses;
        tree = addresses.tree;
        outward = Outward.of(addresses.tiling);
    }

    /** Lowers each node's entry to its distance from the target. */
    public void lower(int target, int[] least) {
        SideWords words = addresses.words;
        TileIndex seen = new TileIndex(addresses.tiling);
        int at = TileIndex.CENTRE;
        int mark = 1;
        for (int node = target; node >= 0; node = addresses.parent[node]) {
            for (int i = words.length(node) - 1; i >= 0; i--) {
                int entered = seen.output(at, mark);
                at = seen.neighbour(at, mark);
                mark = tree.countFrom(words.side(node, i), entered);
            }
        }
        pushChildren(addresses.nodes(), Tree.CENTRE, at, mark);
        while (height > 0) {
            height -= VISIT;
            int i = height;
            visit(seen, least, visits[i], visits[i + 1], visits[i + 2], visits[i + 3], visits[i + 4], visits[i + 5]);
        }
    }

    private void visit(TileIndex seen, int[] least, int from, int to, int digits, int symbol, int at, int mark) {
        int[] children = addresses.families.children;
        SideWords words = addresses.words;
        int first = children[from];
        if (symbol != Tree.CENTRE
                && at != TileIndex.CENTRE
                && (mark == 1 || tree.isSecondFather(seen.symbol(at), mark))
                && outward.isSettled(symbol, Outward.heading(tree.kindOf(seen.symbol(at)), mark))) {
            int level = addresses.depth[first] - words.length(first) + digits;
            fill(least, first, children[to - 1], seen.depth(at) - level);
        } else if (words.length(first) == digits) {
            least[first] = Math.min(least[first], seen.depth(at));
            pushChildren(first, symbol, at, mark);
        } else {
            for (int begin = from; begin < to; ) {
                int side = words.side(children[begin], digits);
                int end = endOfSide(begin, to, digits, side);
                int exit = tree.turn(mark, side);
                push(begin, end, digits + 1, tree.son(symbol, side), seen.neighbour(at, exit), seen.output(at, exit));
                begin = end;
            }
        }
    }

    private void fill(int[] least, int first, int last, int offset) {
        int[] preorder = addresses.preorder;
        int[] depth = addresses.depth;
        for (int i = addresses.place[first], end = addresses.place[last] + addresses.sizes[last]; i < end; i++) {
            int node = preorder[i];
            least[node] = Math.min(least[node], depth[node] + offset);
        }
    }

    /** The first of some sorted siblings whose word goes on by a later side. */
    private int endOfSide(int from, int to, int digits, int side) {
        int low = from + 1;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (addresses.words.side(addresses.families.children[middle], digits) == side) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void pushChildren(int node, int symbol, int at, int mark) {
        int[] start = addresses.families.start;
        if (start[node] < start[node + 1]) {
            push(start[node], start[node + 1], 0, symbol, at, mark);
        }
    }

    private void push(int from, int to, int digits, int symbol, int at, int mark) {
        if (height == visits.length) {
            visits = Arrays.copyOf(visits, 2 * height);
        }
        visits[height++] = from;
        visits[height++] = to;
        visits[height++] = digits;
        visits[height++] = symbol;
        visits[height++] = at;
        visits[height++] = mark;
    }
}
