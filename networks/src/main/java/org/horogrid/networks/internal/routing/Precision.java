package org.horogrid.networks.internal.routing;

import java.util.Arrays;
import org.horogrid.networks.internal.graph.Adjacency;

/** The average precision of ranking one node's neighbours first by distance. Ties count against. */
public final class Precision {
    private Precision() {}

    /** The precision for a node that has neighbours, given every node's distance from it. */
    public static double of(Adjacency graph, int node, int[] distances) {
        int degree = graph.degree(node);
        int[] near = new int[degree];
        Arrays.setAll(near, i -> distances[graph.ends[graph.start[node] + i]]);
        Arrays.sort(near);
        int furthest = near[degree - 1];
        int[] strangers = new int[furthest + 1];
        for (int other = 0; other < graph.nodes(); other++) {
            if (distances[other] <= furthest) {
                strangers[distances[other]]++;
            }
        }
        strangers[0]--;
        for (int distance : near) {
            strangers[distance]--;
        }
        Arrays.parallelPrefix(strangers, Integer::sum);
        double sum = 0;
        for (int i = 0; i < degree; i++) {
            sum += (i + 1.0) / (i + 1 + strangers[near[i]]);
        }
        return sum / degree;
    }
}
