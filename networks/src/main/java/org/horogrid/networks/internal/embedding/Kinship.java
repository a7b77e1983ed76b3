package org.horogrid.networks.internal.embedding;

import java.util.Arrays;
import java.util.Comparator;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.Families;
import org.horogrid.networks.internal.graph.Orders;

/**
 * Orders siblings so that those whose subtrees are linked stand together, and so get codes with a common prefix. Each
 * follows the heavier sibling to which it is most strongly linked, if there is one.
 */
final class Kinship {
    /** A link counts only if both ends are within this many levels of the siblings. */
    private static final int REACH = 6;

    private Kinship() {}

    /** Sorts the families, and returns by node how many siblings it follows, directly or through others. */
    static int[] arrange(Adjacency graph, int[] parent, Families families, int[] preorder, int[] weights) {
        int[] heaviest = Orders.descending(parent.length, node -> weights[node]);
        int[] rank = Orders.inverse(heaviest);
        int[] leader = leaders(graph, parent, preorder, rank, weights);
        Families groups = new Families(leader);
        // The lightest followers stand next to their leader, since they can share most of its code.
        groups.sort(Comparator.comparingInt(node -> leader[node] >= 0 ? -rank[node] : rank[node]));
        int[] filled = families.start.clone();
        int[] bonds = new int[parent.length];
        for (int node : groups.preorder()) {
            families.children[filled[parent[node] < 0 ? parent.length : parent[node]]++] = node;
            bonds[node] = leader[node] < 0 ? 0 : bonds[leader[node]] + 1;
        }
        return bonds;
    }

    private static int[] leaders(Adjacency graph, int[] parent, int[] preorder, int[] rank, int[] weights) {
        int[] level = Families.levels(parent, preorder);
        long[] ties = Arrays.stream(graph.packedLinks())
                .parallel()
                .map(link -> siblingsAbove(link, parent, level, rank))
                .filter(tie -> tie >= 0)
                .toArray();
        Arrays.sort(ties);
        int[] leader = new int[parent.length];
        double[] strongest = new double[parent.length];
        Arrays.fill(leader, -1);
        for (int i = 0, end = 0; i < ties.length; i = end) {
            while (end < ties.length && ties[end] == ties[i]) {
                end++;
            }
            int light = (int) (ties[i] >>> 32);
            int heavy = (int) ties[i];
            double strength = (end - i) * Math.sqrt(weights[heavy]);
            if (strength > strongest[light]) {
                strongest[light] = strength;
                leader[light] = heavy;
            }
        }
        return leader;
    }

    /** The two siblings whose subtrees a link joins, packed with the lighter in the high half; or -1. */
    private static long siblingsAbove(long link, int[] parent, int[] level, int[] rank) {
        int a = (int) (link >>> 32);
        int b = (int) link;
        int lead = level[a] - level[b];
        for (int step = 0; step < 2 * REACH && parent[a] != parent[b]; step++) {
            if (lead > 0) {
                a = parent[a];
                lead--;
            } else {
                b = parent[b];
                lead++;
            }
        }
        if (a == b || parent[a] != parent[b]) {
            return -1;
        }
        return rank[a] > rank[b] ? (long) a << 32 | b : (long) b << 32 | a;
    }
}
