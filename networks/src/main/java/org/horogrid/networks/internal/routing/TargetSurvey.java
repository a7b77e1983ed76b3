package org.horogrid.networks.internal.routing;

import org.horogrid.networks.internal.graph.Adjacency;
import org.jspecify.annotations.Nullable;

/** Routes from every source to one target after another, and counts. Each thread has its own. */
public final class TargetSurvey {
    /** What a survey takes for each node of the network. */
    public static final int BYTES_PER_NODE = 100;

    /** What a survey takes for each link. */
    public static final int BYTES_PER_LINK = 24;

    /**
     * What one target adds to the means.
     *
     * @param stretch the sum over the messages delivered
     */
    public record Sums(int pairs, int delivered, double stretch, double precision) {}

    private final Adjacency intact;
    private final Adjacency graph;
    private final Gauge gauge;
    private final Greedy greedy;
    private final @Nullable Backtracking backtracking;
    private final ShortestFlow shortest;
    private final RouteCounts counts;
    private final int[] through;

    /** Routes over the greedy router's graph, which is what is left of {@code intact}. 0 hops mean no backtracking. */
    public TargetSurvey(Adjacency intact, Gauge gauge, Greedy greedy, int backtrackingHops) {
        this.intact = intact;
        this.gauge = gauge;
        this.greedy = greedy;
        graph = greedy.graph;
        backtracking = backtrackingHops > 0 ? new Backtracking(greedy, backtrackingHops) : null;
        shortest = new ShortestFlow(graph);
        counts = new RouteCounts(graph.nodes());
        through = new int[graph.nodes()];
    }

    public RouteCounts counts() {
        return counts;
    }

    /** Counts the routes to a target that has a link in the intact graph. */
    public Sums count(int target) {
        int[] distances = gauge.to(target);
        greedy.aim(target, distances);
        int reached = shortest.to(target, counts.relayedOnShortest);
        counts.reach(shortest.hops[shortest.order[reached - 1]]);
        int delivered = 0;
        double stretch = 0;
        for (int i = 1; i < reached; ) {
            int fewest = shortest.hops[shortest.order[i]];
            int first = i;
            int arrived = 0;
            long hopsMade = 0;
            int worst = 0;
            for (; i < reached && shortest.hops[shortest.order[i]] == fewest; i++) {
                int hops = deliver(shortest.order[i], target);
                if (hops != Greedy.LOST) {
                    arrived++;
                    hopsMade += hops;
                    worst = Math.max(worst, hops);
                    counts.bins[hops == fewest ? 0 : bin(hops, fewest)]++;
                }
            }
            counts.pairs[fewest] += i - first;
            counts.delivered[fewest] += arrived;
            counts.hops[fewest] += hopsMade;
            counts.worstStretch = Math.max(counts.worstStretch, (double) worst / fewest);
            delivered += arrived;
            stretch += (double) hopsMade / fewest;
        }
        countRelays(target);
        return new Sums(reached - 1, delivered, stretch, Precision.of(intact, target, distances));
    }

    private static int bin(int hops, int fewest) {
        return (int) Math.min(RouteCounts.BINS - 1, ((long) RouteCounts.STEPS * (hops - fewest) + fewest - 1) / fewest);
    }

    private int deliver(int source, int target) {
        int hops = greedy.follow(source);
        if (hops != Greedy.LOST || backtracking == null) {
            return hops;
        }
        hops = backtracking.route(source, target);
        if (backtracking.at(hops) != target) {
            return Greedy.LOST;
        }
        for (int hop = 1; hop < hops; hop++) {
            counts.relayed[backtracking.at(hop)]++;
        }
        return hops;
    }

    private void countRelays(int target) {
        for (int i = greedy.arrivals() - 1; i >= 0; i--) {
            int node = greedy.arrived[i];
            counts.relayed[node] += through[node];
            through[greedy.next[node]] += through[node] + 1;
            through[node] = 0;
        }
        through[target] = 0;
    }
}
