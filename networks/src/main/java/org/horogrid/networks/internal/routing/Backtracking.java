package org.horogrid.networks.internal.routing;

import java.util.Arrays;

/** Routing that takes the nearest neighbour not yet visited, or else steps back, up to a number of hops. */
public final class Backtracking {
    private final Greedy greedy;
    private final int mostHops;
    /** Beside the graph's rows, the neighbours' keys in order, for the nodes whose entry in sortedFor is the target. */
    private final long[] sorted;

    private final int[] sortedFor;
    private final boolean[] visited;
    private final int[] cameFrom;
    private final int[] path;

    public Backtracking(Greedy greedy, int mostHops) {
        this.greedy = greedy;
        int nodes = greedy.graph.nodes();
        // A depth-first search crosses each link of its tree twice at most.
        this.mostHops = (int) Math.min(mostHops, 2L * nodes);
        sorted = new long[greedy.graph.ends.length];
        sortedFor = new int[nodes];
        Arrays.fill(sortedFor, -1);
        visited = new boolean[nodes];
        cameFrom = new int[nodes];
        path = new int[this.mostHops + 1];
    }

    /** Routes to the target at which the greedy router aims, and returns the hops made, whether or not it arrives. */
    public int route(int source, int target) {
        int hops = 0;
        int at = source;
        path[0] = source;
        cameFrom[source] = -1;
        while (at != target && hops < mostHops) {
            visited[at] = true;
            int to = nearestUnvisited(at, target);
            if (to >= 0) {
                cameFrom[to] = at;
            } else if (at == source) {
                break;
            }
            at = to >= 0 ? to : cameFrom[at];
            path[++hops] = at;
        }
        for (int hop = 0; hop <= hops; hop++) {
            visited[path[hop]] = false;
        }
        return hops;
    }

    /** Where the last message was after some hops. */
    public int at(int hop) {
        return path[hop];
    }

    private int nearestUnvisited(int node, int target) {
        int from = greedy.graph.start[node];
        int to = greedy.graph.start[node + 1];
        if (sortedFor[node] != target) {
            sortedFor[node] = target;
            for (int i = from; i < to; i++) {
                sorted[i] = greedy.keys[greedy.graph.ends[i]];
            }
            Arrays.sort(sorted, from, to);
        }
        for (int i = from; i < to; i++) {
            int other = greedy.byRank[(int) sorted[i]];
            if (!visited[other]) {
                return other;
            }
        }
        return -1;
    }
}
