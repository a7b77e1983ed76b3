package org.horogrid.automata.internal.hashed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.horogrid.grid.internal.tree.Tree;

/** Builds nodes from the top down: a tile is opened, gets its sons, and is interned when it is closed. */
final class GraphBuilder {
    private final Tree tree;
    private final Nodes nodes;
    private final List<Open> open = new ArrayList<>();
    private int depth = -1;

    private static final class Open {
        final int[] sons;
        int kind;
        int state;
        int place;

        Open(int sons) {
            this.sons = new int[sons];
        }
    }

    GraphBuilder(Tree tree, Nodes nodes) {
        this.tree = tree;
        this.nodes = nodes;
    }

    /** The depth of the open tile, or -1. */
    int depth() {
        return depth;
    }

    /** The kind of the open tile. */
    int kind() {
        return open.get(depth).kind;
    }

    /** Opens a son of the open tile, counted from 0, or the centre. Its own sons are empty until they are given. */
    void open(int son, int state) {
        int kind = depth < 0 ? Tree.CENTRE : tree.sonKinds(kind())[son];
        if (++depth == open.size()) {
            open.add(new Open(tree.p()));
        }
        Open tile = open.get(depth);
        Arrays.fill(tile.sons, Nodes.EMPTY);
        tile.kind = kind;
        tile.state = state;
        tile.place = son;
    }

    void give(int son, int node) {
        open.get(depth).sons[son] = node;
    }

    /** Interns the open tile, and gives it to its father. */
    int close() {
        Open tile = open.get(depth--);
        int node = nodes.of(tile.kind, tile.state, tile.sons);
        if (depth >= 0) {
            give(tile.place, node);
        }
        return node;
    }

    /** Closes all tiles, and returns the root. */
    int finish() {
        int node = Nodes.EMPTY;
        while (depth >= 0) {
            node = close();
        }
        return node;
    }
}
