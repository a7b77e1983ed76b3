package org.horogrid.networks.internal.embedding;

import java.util.Arrays;
import java.util.List;
import org.horogrid.internal.Workers;
import org.horogrid.networks.internal.address.AddressTree;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.Families;
import org.horogrid.networks.internal.routing.Gauge;
import org.horogrid.networks.internal.routing.Greedy;

/**
 * Looks for better parents. A message for a node travels as one for its parent would, until it meets any neighbour of the
 * node. So the routes to one candidate parent price that choice for all its neighbours at once.
 */
final class ParentSearch {
    /** Nodes of higher degree keep their parents. */
    private static final int MOST_DEGREE = 64;

    /** Only a node of this degree or less may move deeper: a deep relay would mislead its neighbours. */
    private static final int STUB_DEGREE = 3;

    private final Adjacency graph;
    private final int[] hubs;
    private final AddressTree addresses;
    /** By the slot of a parent among a node's neighbours, the cost of that choice, or NaN. */
    private final float[] costs;

    private ParentSearch(Adjacency graph, int[] hubs, AddressTree addresses) {
        this.graph = graph;
        this.hubs = hubs;
        this.addresses = addresses;
        costs = new float[graph.ends.length];
        Arrays.fill(costs, Float.NaN);
    }

    /** The parents after one round, in which the first {@code candidates} of the hubs are priced. */
    static int[] improve(Adjacency graph, int[] hubs, AddressTree addresses, int candidates, Workers workers) {
        ParentSearch search = new ParentSearch(graph, hubs, addresses);
        Pricing[] pricings = new Pricing[workers.count()];
        Arrays.setAll(pricings, worker -> search.new Pricing());
        workers.run(candidates, (worker, i) -> pricings[worker].price(hubs[i]));
        return search.cheapest();
    }

    private int[] cheapest() {
        int[] parent = addresses.parents();
        int[] level = Families.levels(parent, new Families(parent).preorder());
        for (int node : hubs) {
            int best = parent[node] < 0 ? -1 : graph.slot(node, parent[node]);
            for (int i = graph.start[node]; best >= 0 && i < graph.start[node + 1]; i++) {
                if (costs[i] < costs[best]
                        && (level[graph.ends[i]] < level[node] || graph.degree(node) <= STUB_DEGREE)
                        && !isBelow(parent, graph.ends[i], node)) {
                    best = i;
                    parent[node] = graph.ends[i];
                }
            }
        }
        return parent;
    }

    private static boolean isBelow(int[] parent, int node, int ancestor) {
        int at = node;
        while (at >= 0 && at != ancestor) {
            at = parent[at];
        }
        return at == ancestor;
    }

    private final class Pricing {
        private final Gauge gauge = new Gauge(List.of(addresses), false);
        private final Greedy greedy = new Greedy(graph, hubs);
        private final int[] senders = new int[graph.nodes()];
        private final int[] neighbourOf = new int[graph.nodes()];
        private int[] within = new int[0];

        Pricing() {
            Arrays.fill(neighbourOf, -1);
        }

        void price(int candidate) {
            if (graph.degree(candidate) < 2) {
                return;
            }
            int[] distances = gauge.to(candidate);
            greedy.aim(candidate, distances);
            long allHops = 0;
            int furthest = 0;
            for (int node = 0; node < senders.length; node++) {
                allHops += graph.degree(node) == 0 ? 0 : Math.max(0, greedy.follow(node));
                furthest = Math.max(furthest, distances[node]);
            }
            Arrays.fill(senders, 1);
            for (int i = greedy.arrivals() - 1; i >= 0; i--) {
                senders[greedy.next[greedy.arrived[i]]] += senders[greedy.arrived[i]];
            }
            within = new int[furthest + 1];
            for (int distance : distances) {
                within[distance]++;
            }
            for (int distance = 0; distance < furthest; distance++) {
                within[distance + 1] += within[distance];
            }
            for (int i = graph.start[candidate]; i < graph.start[candidate + 1]; i++) {
                int node = graph.ends[i];
                if (graph.degree(node) > 1 && graph.degree(node) <= MOST_DEGREE) {
                    double hops = 1 + (double) (allHops - saving(node, candidate)) / senders[candidate];
                    costs[graph.slot(node, candidate)] =
                            (float) (StrictMath.log(hops) - TreeTrial.PRECISION_WORTH * precision(node, distances));
                }
            }
        }

        /** The hops saved by all messages for the candidate, if each stops at the first neighbour of a node. */
        private long saving(int node, int candidate) {
            for (int i = graph.start[node]; i < graph.start[node + 1]; i++) {
                neighbourOf[graph.ends[i]] = node;
            }
            long saving = 0;
            for (int i = graph.start[node]; i < graph.start[node + 1]; i++) {
                int first = graph.ends[i];
                if (first != candidate) {
                    int later = greedy.next[first];
                    while (neighbourOf[later] != node) {
                        later = greedy.next[later];
                    }
                    saving += (long) senders[first] * (greedy.hops[first] - greedy.hops[later]);
                }
            }
            return saving;
        }

        private double precision(int node, int[] distances) {
            int[] ranks = new int[graph.degree(node)];
            Arrays.setAll(ranks, i -> within[distances[graph.ends[graph.start[node] + i]]]);
            Arrays.sort(ranks);
            double sum = 0;
            for (int i = 0; i < ranks.length; i++) {
                sum += (i + 1.0) / ranks[i];
            }
            return sum / ranks.length;
        }
    }
}
