package org.horogrid.networks.internal.embedding;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.horogrid.networks.internal.address.AddressTree;
import org.horogrid.networks.internal.address.TileDistances;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.HopSearch;
import org.horogrid.networks.internal.routing.Greedy;
import org.horogrid.networks.internal.routing.Precision;

/** Scores trees of addresses, beside those already chosen, by routing from all nodes to a sample of targets. */
final class TreeTrial {
    /** What a whole unit of precision is worth in stretch. */
    static final double PRECISION_WORTH = 0.05;

    /** What it costs in stretch to make addresses e times as long. */
    private static final double LENGTH_COST = 0.002;

    private final Adjacency graph;
    private final int[] hubs;
    private final int[] targets;
    /** By target and then by node, the fewest hops, and the least distance by the trees chosen. */
    private final int[][] fewest;

    private final int[][] chosen;

    TreeTrial(Adjacency graph, int[] hubs, int[] targets) {
        this.graph = graph;
        this.hubs = hubs;
        this.targets = targets;
        fewest = new int[targets.length][];
        chosen = new int[targets.length][graph.nodes()];
        HopSearch search = new HopSearch(graph);
        for (int i = 0; i < targets.length; i++) {
            search.from(targets[i]);
            fewest[i] = search.hops.clone();
        }
        forget();
    }

    /** Counts no tree as chosen. */
    void forget() {
        for (int[] distances : chosen) {
            Arrays.fill(distances, Integer.MAX_VALUE);
        }
    }

    /** Counts a tree as chosen. */
    void keep(AddressTree addresses) {
        TileDistances distances = new TileDistances(addresses);
        for (int i = 0; i < targets.length; i++) {
            distances.lower(targets[i], chosen[i]);
        }
    }

    /** Lower is better. Several threads may ask at once. */
    double score(List<AddressTree> trees) {
        List<TileDistances> tiles = trees.stream().map(TileDistances::new).toList();
        Greedy greedy = new Greedy(graph, hubs);
        int[] distances = new int[graph.nodes()];
        double sum = 0;
        for (int i = 0; i < targets.length; i++) {
            System.arraycopy(chosen[i], 0, distances, 0, distances.length);
            for (TileDistances tree : tiles) {
                tree.lower(targets[i], distances);
            }
            greedy.aim(targets[i], distances);
            double stretch = 0;
            for (int source = 0; source < distances.length; source++) {
                if (fewest[i][source] > 0) {
                    stretch += (double) greedy.follow(source) / fewest[i][source];
                }
            }
            sum += stretch / greedy.arrivals() - PRECISION_WORTH * Precision.of(graph, targets[i], distances);
        }
        double digits = trees.stream()
                .flatMapToInt(tree -> IntStream.range(0, graph.nodes()).map(tree::depth))
                .average()
                .orElseThrow();
        return sum / targets.length + LENGTH_COST * StrictMath.log(digits);
    }
}
