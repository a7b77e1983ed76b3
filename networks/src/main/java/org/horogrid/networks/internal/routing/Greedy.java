package org.horogrid.networks.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.Orders;

/**
 * Greedy routing to one target at a time. A node's choice depends on the target alone, so the routes from all sources
 * share their ends, and are followed in time linear in the graph.
 */
public final class Greedy {
    /** The hops of a message that does not arrive. */
    public static final int LOST = -2;

    private static final int UNKNOWN = -1;

    /** By node, its hops to the target, once {@link #follow} has passed it. */
    public final int[] hops;

    /** By node, where it sends a message, once {@link #follow} has passed it. */
    public final int[] next;

    /** The sources whose messages arrive, each after its next node. */
    public final int[] arrived;

    final Adjacency graph;
    final int[] byRank;
    /** By node, its distance and then its rank: the least key wins. */
    final long[] keys;

    private final int[] rank;
    private final int[] stack;
    private int arrivals;

    /** Routes over a graph, and of neighbours equally near prefers the earliest in {@code byRank}. */
    public Greedy(Adjacency graph, int[] byRank) {
        this.graph = graph;
        this.byRank = byRank;
        rank = Orders.inverse(byRank);
        int nodes = graph.nodes();
        keys = new long[nodes];
        hops = new int[nodes];
        next = new int[nodes];
        arrived = new int[nodes];
        stack = new int[nodes];
    }

    /** Takes a new target, with the distances to it. */
    public void aim(int target, int[] distances) {
        for (int node = 0; node < keys.length; node++) {
            keys[node] = (long) distances[node] << 32 | rank[node];
        }
        // The target wins over a node that shares its tile.
        keys[target] -= 1L << 32;
        Arrays.fill(hops, UNKNOWN);
        hops[target] = 0;
        arrivals = 0;
    }

    /** The nearest neighbour of a node that has some. */
    public int nearest(int node) {
        int[] ends = graph.ends;
        long best = Long.MAX_VALUE;
        for (int i = graph.start[node], end = graph.start[node + 1]; i < end; i++) {
            best = Math.min(best, keys[ends[i]]);
        }
        return byRank[(int) best];
    }

    /** The hops from a source that has a link, or {@link #LOST} if its message comes to a node twice. */
    public int follow(int source) {
        int height = 0;
        int at = source;
        while (hops[at] == UNKNOWN) {
            hops[at] = LOST;
            stack[height++] = at;
            next[at] = nearest(at);
            at = next[at];
        }
        for (int count = hops[at]; count != LOST && height > 0; ) {
            int node = stack[--height];
            hops[node] = ++count;
            arrived[arrivals++] = node;
        }
        return hops[source];
    }

    /** The number of entries in {@link #arrived}. */
    public int arrivals() {
        return arrivals;
    }

    /** The nodes from a source to the target, or to the first node met twice, or to one that has no link. */
    public List<Integer> path(int source, int target) {
        List<Integer> path = new ArrayList<>(List.of(source));
        BitSet visited = new BitSet();
        for (int at = source; at != target && !visited.get(at) && graph.degree(at) > 0; ) {
            visited.set(at);
            at = nearest(at);
            path.add(at);
        }
        return path;
    }
}
