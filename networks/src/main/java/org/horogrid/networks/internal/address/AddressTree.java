package org.horogrid.networks.internal.address;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.networks.internal.graph.Families;
import org.horogrid.networks.internal.graph.Orders;

/**
 * One tile for each node, held as a compressed trie. A node's parent is the node at the nearest tile above its own, and
 * it stores only the sides from there. So memory is linear in the nodes however deep they lie. No sibling's word begins
 * another's, and nodes that share a tile form a chain of empty words.
 */
public final class AddressTree {
    /** What a node takes while a tree is built, with a word of usual length. */
    public static final int BYTES_PER_NODE = 80;

    final Tiling tiling;
    final Tree tree;
    final int[] parent;
    final SideWords words;
    /** Siblings are in alphabetical order. */
    final Families families;

    final int[] preorder;
    final int[] place;
    final int[] sizes;
    final int[] depth;
    private final byte[] symbols;

    AddressTree(Tiling tiling, int[] parent, SideWords words) {
        this.tiling = tiling;
        this.parent = parent;
        this.words = words;
        tree = Tree.of(tiling);
        families = new Families(parent);
        families.sort(words::compare);
        preorder = families.preorder();
        place = Orders.inverse(preorder);
        sizes = Families.sizes(parent, preorder);
        depth = new int[parent.length];
        symbols = new byte[parent.length];
        for (int node : preorder) {
            depth[node] = (parent[node] < 0 ? 0 : depth[parent[node]]) + words.length(node);
            symbols[node] = (byte) symbolAlong(node, words.length(node));
        }
    }

    /** The tree of any tiles. */
    public static AddressTree of(Tiling tiling, List<Tile> tiles) {
        Integer[] order = new Integer[tiles.size()];
        Arrays.setAll(order, node -> node);
        Arrays.sort(order, Comparator.comparing(tiles::get, Branches.BY_ADDRESS));
        int[] parent = new int[order.length];
        SideWords words = new SideWords(order.length);
        int previous = -1;
        for (int node : order) {
            Tile tile = tiles.get(node);
            int common = previous < 0 ? 0 : Branches.commonDepth(tiles.get(previous), tile);
            int above = previous;
            while (above >= 0 && tiles.get(above).depth() > common) {
                above = parent[above];
            }
            parent[node] = above;
            for (int level = above < 0 ? 1 : tiles.get(above).depth() + 1; level <= tile.depth(); level++) {
                words.append(node, Branches.sideAt(tile, level));
            }
            previous = node;
        }
        return new AddressTree(tiling, parent, words);
    }

    /** The same tiles, with node v called {@code numbers[v]}. */
    public AddressTree renumbered(int[] numbers) {
        int[] above = new int[nodes()];
        SideWords moved = new SideWords(nodes());
        for (int node = 0; node < nodes(); node++) {
            above[numbers[node]] = parent[node] < 0 ? -1 : numbers[parent[node]];
            moved.copy(numbers[node], words, node);
        }
        return new AddressTree(tiling, above, moved);
    }

    public int nodes() {
        return parent.length;
    }

    /** The node at the nearest tile above this node's, or -1. */
    public int parent(int node) {
        return parent[node];
    }

    /** The parents of all nodes, in a new array. */
    public int[] parents() {
        return parent.clone();
    }

    public int depth(int node) {
        return depth[node];
    }

    /** The symbol of a node's tile; the centre's for -1. */
    int symbol(int node) {
        return node < 0 ? Tree.CENTRE : symbols[node] & 0xFF;
    }

    /** The symbol of the tile that is some steps along a node's word. */
    int symbolAlong(int node, int steps) {
        int symbol = symbol(parent[node]);
        for (int i = 0; i < steps; i++) {
            symbol = tree.son(symbol, words.side(node, i));
        }
        return symbol;
    }

    /** Makes a node's tile, in time linear in its depth. */
    public Tile tile(int node) {
        byte[] sides = new byte[depth[node]];
        int level = sides.length;
        for (int at = node; level > 0; at = parent[at]) {
            for (int i = words.length(at) - 1; i >= 0; i--) {
                sides[--level] = (byte) words.side(at, i);
            }
        }
        Cursor cursor = new Cursor(tiling.centre());
        for (byte side : sides) {
            cursor.descend(side);
        }
        return cursor.tile();
    }

    /** Lowers each node's entry to the number of links between it and the target in this tree. */
    public void lowerToTreeHops(int target, int[] least, int[] scratch) {
        Arrays.fill(scratch, -1);
        int toTop = 0;
        for (int at = target; at >= 0; at = parent[at]) {
            scratch[at] = toTop++;
        }
        for (int node : preorder) {
            if (scratch[node] < 0) {
                scratch[node] = 1 + (parent[node] < 0 ? toTop : scratch[parent[node]]);
            }
            least[node] = Math.min(least[node], scratch[node]);
        }
    }
}
