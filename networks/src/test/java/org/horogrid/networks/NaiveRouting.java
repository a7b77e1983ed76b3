package org.horogrid.networks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Routing and its figures straight from their definitions, one pair at a time. */
final class NaiveRouting {
    final double[] relayed;
    final double[] relayedOnShortest;
    final List<Double> stretches = new ArrayList<>();
    final List<Double> precisions = new ArrayList<>();
    long pairs;

    private final List<List<Integer>> links = new ArrayList<>();
    private final int[][] far;
    private final boolean backtrack;

    NaiveRouting(Navigator navigator, boolean backtrack, boolean byTreeHops) {
        this.backtrack = backtrack;
        Network network = navigator.network();
        int nodes = network.nodes();
        relayed = new double[nodes];
        relayedOnShortest = new double[nodes];
        far = new int[nodes][nodes];
        NetworkMap map = navigator.map();
        IntStream.range(0, nodes).forEach(node -> {
            links.add(Arrays.stream(network.neighbours(node))
                    .filter(other -> navigator.works(node, other))
                    .boxed()
                    .toList());
            Arrays.setAll(far[node], other -> byTreeHops ? treeHops(map, node, other) : map.distance(node, other));
        });
        for (int target = 0; target < nodes; target++) {
            count(target);
            if (network.degree(target) > 0) {
                precisions.add(precision(network, target));
            }
        }
    }

    private static int treeHops(NetworkMap map, int one, int other) {
        int least = Integer.MAX_VALUE;
        for (int k = 0; k < map.addresses(); k++) {
            Set<Integer> onOneBranchOnly = new HashSet<>();
            for (int end : new int[] {one, other}) {
                for (int at = end; at >= 0; at = map.parent(at, k)) {
                    if (!onOneBranchOnly.add(at)) {
                        onOneBranchOnly.remove(at);
                    }
                }
            }
            least = Math.min(least, onOneBranchOnly.size());
        }
        return least;
    }

    private void count(int target) {
        Map<Integer, Integer> fewest = Graphs.hops(target, links::get);
        fewest.forEach((source, hops) -> {
            if (hops > 0) {
                pairs++;
                spread(source, 1, fewest);
                List<Integer> path = path(source, target);
                if (path.contains(target)) {
                    stretches.add((path.size() - 1.0) / hops);
                    path.subList(1, path.size() - 1).forEach(node -> relayed[node]++);
                }
            }
        });
    }

    private void spread(int node, double share, Map<Integer, Integer> fewest) {
        int hops = fewest.getOrDefault(node, 0);
        List<Integer> nearer = links.get(node).stream()
                .filter(other -> hops > 1 && fewest.getOrDefault(other, 0) < hops)
                .toList();
        for (int other : nearer) {
            relayedOnShortest[other] += share / nearer.size();
            spread(other, share / nearer.size(), fewest);
        }
    }

    List<Integer> path(int source, int target) {
        Comparator<Integer> nearest = Comparator.<Integer>comparingInt(node -> node == target ? -1 : far[target][node])
                .thenComparingInt(node -> -links.get(node).size())
                .thenComparingInt(node -> node);
        List<Integer> path = new ArrayList<>(List.of(source));
        Deque<Integer> way = new ArrayDeque<>(path);
        while (way.element() != target && !(backtrack && path.size() > 64)) {
            Optional<Integer> next = links.get(way.element()).stream()
                    .filter(node -> !backtrack || !path.contains(node))
                    .min(nearest);
            next.ifPresentOrElse(way::push, way::pop);
            if (way.isEmpty()) {
                break;
            }
            boolean again = path.contains(way.element());
            path.add(way.element());
            if (again && !backtrack) {
                break;
            }
        }
        return path;
    }

    private double precision(Network network, int node) {
        List<Integer> ranked = IntStream.range(0, network.nodes())
                .filter(other -> other != node)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(other -> far[node][other])
                        .thenComparing(other -> network.linked(node, other)))
                .toList();
        double sum = 0;
        int hits = 0;
        for (int rank = 1; rank <= ranked.size(); rank++) {
            if (network.linked(node, ranked.get(rank - 1))) {
                hits++;
                sum += (double) hits / rank;
            }
        }
        return sum / hits;
    }
}
