package org.horogrid.networks.internal.embedding;

import java.util.Arrays;
import java.util.BitSet;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.Orders;

/** Grows trees of cheapest paths, in which a link that an earlier tree has used costs more. */
final class SpanningTrees {
    private static final int FRESH = 1;
    private static final int USED = 5;

    private final Adjacency graph;
    private final int[] byPreference;
    private final int[] rank;
    private final BitSet used = new BitSet();

    /** Of equally cheap parents, a node takes the earliest in {@code byPreference}. */
    SpanningTrees(Adjacency graph, int[] byPreference) {
        this.graph = graph;
        this.byPreference = byPreference;
        rank = Orders.inverse(byPreference);
    }

    /** Makes the links of a tree dearer. */
    void avoid(int[] parent) {
        for (int node = 0; node < parent.length; node++) {
            if (parent[node] >= 0 && graph.slot(node, parent[node]) >= 0) {
                used.set(graph.slot(node, parent[node]));
                used.set(graph.slot(parent[node], node));
            }
        }
    }

    /** The parents in the tree from a root. Each other component grows from its preferred node, which hangs from the root. */
    int[] grow(int root) {
        Growing growing = new Growing();
        growing.from(root);
        growing.parent[root] = -1;
        for (int node : byPreference) {
            if (growing.cost[node] == Integer.MAX_VALUE) {
                growing.from(node);
                growing.parent[node] = root;
            }
        }
        return growing.parent;
    }

    /** Dijkstra's search. With only two costs, one queue for each stays sorted by itself. */
    private final class Growing {
        private final int[] parent = new int[graph.nodes()];
        private final int[] cost = new int[graph.nodes()];
        private final int[][] queues = new int[2][graph.nodes()];
        private final int[] heads = new int[2];
        private final int[] tails = new int[2];
        private final boolean[] done = new boolean[graph.nodes()];

        Growing() {
            Arrays.fill(cost, Integer.MAX_VALUE);
        }

        void from(int root) {
            cost[root] = 0;
            for (int node = root; node >= 0; node = cheapest()) {
                done[node] = true;
                for (int i = graph.start[node]; i < graph.start[node + 1]; i++) {
                    int other = graph.ends[i];
                    int queue = used.get(i) ? 1 : 0;
                    int offer = cost[node] + (queue == 1 ? USED : FRESH);
                    if (offer < cost[other]) {
                        cost[other] = offer;
                        parent[other] = node;
                        queues[queue][tails[queue]++] = other;
                    } else if (offer == cost[other] && rank[node] < rank[parent[other]]) {
                        parent[other] = node;
                    }
                }
            }
        }

        private int cheapest() {
            int best = -1;
            for (int queue = 0; queue < 2; queue++) {
                while (heads[queue] < tails[queue] && done[queues[queue][heads[queue]]]) {
                    heads[queue]++;
                }
                if (heads[queue] < tails[queue] && (best < 0 || cost[queues[queue][heads[queue]]] < cost[best])) {
                    best = queues[queue][heads[queue]];
                }
            }
            return best;
        }
    }
}
