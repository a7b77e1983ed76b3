package org.horogrid.networks.internal.embedding;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.Components;
import org.horogrid.networks.internal.graph.HopSearch;
import org.horogrid.networks.internal.graph.Orders;

/** How central each node is: by its hops to a sample of nodes, or by its degree where there is no time for that. */
final class Centrality {
    private static final long WORK = 30_000_000;
    private static final int MOST_SAMPLES = 256;
    private static final int FEWEST_SAMPLES = 4;

    /** With fewer samples than this, degree tells more, provided that there are hubs. */
    private static final int GOOD_SAMPLES = 32;

    /** A hub has this many times the mean degree. */
    private static final int HUB = 6;

    /** All nodes, those of highest degree first. */
    final int[] hubs;

    /** All nodes, the most central first. */
    final int[] order;

    /** The nodes of the largest component, which alone is sampled. */
    final int[] largest;

    private final int[] sums;
    private final int samples;

    Centrality(Adjacency graph, Components components, SplittableRandom random) {
        int nodes = graph.nodes();
        hubs = graph.byDegree();
        largest = Arrays.stream(hubs).filter(node -> components.of(node) == 0).toArray();
        long affordable = WORK / (nodes + 2L * graph.links());
        boolean hasHubs = (long) graph.degree(hubs[0]) * nodes > 2L * HUB * graph.links();
        samples = affordable < GOOD_SAMPLES && hasHubs
                ? 0
                : (int) Math.min(largest.length, Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, affordable)));
        sums = new int[nodes];
        HopSearch search = new HopSearch(graph);
        for (int sample : Orders.sample(largest.length, samples, random)) {
            search.from(largest[sample]);
            for (int node = 0; node < nodes; node++) {
                sums[node] += Math.max(0, search.hops[node]);
            }
        }
        order = samples == 0
                ? hubs
                : Arrays.stream(Orders.descending(nodes, i -> Integer.MAX_VALUE - sums[hubs[i]]))
                        .map(i -> hubs[i])
                        .toArray();
    }

    /** The mean hops from a node to the sample; 0 if that is not known. */
    double meanHops(int node) {
        return (double) sums[node] / Math.max(1, samples);
    }
}
