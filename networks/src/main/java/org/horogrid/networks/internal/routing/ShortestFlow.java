package org.horogrid.networks.internal.routing;

import java.util.Arrays;
import org.horogrid.networks.internal.graph.Adjacency;

/** Shortest-path routing to one target, in which each node splits its messages evenly among its best next hops. */
final class ShortestFlow {
    /** The fewest hops to the target, or -1. */
    final int[] hops;

    /** The nodes that can reach the target, nearest first. */
    final int[] order;

    private final Adjacency graph;
    /** The links that lead one hop nearer, by their nearer ends, which begin at {@code firstStep} of that end's place. */
    private final int[] steps;

    private final int[] firstStep;
    private final int[] ways;
    private final double[] sentEachWay;

    ShortestFlow(Adjacency graph) {
        this.graph = graph;
        int nodes = graph.nodes();
        hops = new int[nodes];
        order = new int[nodes];
        steps = new int[graph.links() + 1];
        firstStep = new int[nodes + 1];
        ways = new int[nodes];
        sentEachWay = new double[nodes];
    }

    /** Adds the parts of messages that each node relays, and returns the number of nodes in {@link #order}. */
    int to(int target, long[] relayed) {
        int[] start = graph.start;
        int[] ends = graph.ends;
        Arrays.fill(hops, -1);
        Arrays.fill(ways, 0);
        hops[target] = 0;
        order[0] = target;
        int reached = 1;
        int count = 0;
        for (int head = 0; head < reached; head++) {
            int node = order[head];
            int further = hops[node] + 1;
            for (int i = start[node], end = start[node + 1]; i < end; i++) {
                int other = ends[i];
                int found = hops[other];
                if (found < 0) {
                    found = further;
                    hops[other] = further;
                    order[reached++] = other;
                }
                // 1 if the link leads one hop further, without a branch that would be hard to predict.
                int isStep = (further - 1 - found) >>> 31;
                steps[count] = other;
                count += isStep;
                ways[other] += isStep;
            }
            firstStep[head + 1] = count;
        }
        for (int place = reached - 1; place > 0; place--) {
            double flow = 0;
            for (int i = firstStep[place]; i < firstStep[place + 1]; i++) {
                flow += sentEachWay[steps[i]];
            }
            int node = order[place];
            relayed[node] += (long) (flow * RouteCounts.PARTS + 0.5);
            sentEachWay[node] = (flow + 1) / ways[node];
        }
        return reached;
    }
}
