package org.horogrid.networks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.horogrid.grid.Tile;

/** Small networks to test on, and plain searches of them. */
final class Graphs {
    private Graphs() {}

    static Network path(int nodes) {
        return grown(nodes, node -> node - 1).build();
    }

    static Network star(int nodes) {
        return grown(nodes, node -> 0).build();
    }

    static Network mesh(int width, int height) {
        Network.Builder builder = grown(width * height, node -> node % width == 0 ? node - width : node - 1);
        IntStream.range(width, width * height).forEach(node -> builder.link(node, node - width));
        return builder.build();
    }

    static Network clique(int nodes) {
        Network.Builder builder = numbered(nodes);
        IntStream.range(0, nodes * nodes).forEach(pair -> builder.link(pair / nodes, pair % nodes));
        return builder.build();
    }

    /** Links at random, so that there may be several components. */
    static Network random(int nodes, int links, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network.Builder builder = numbered(nodes);
        IntStream.range(0, links).forEach(link -> builder.link(random.nextInt(nodes), random.nextInt(nodes)));
        return builder.build();
    }

    /** A connected network with hubs. */
    static Network hubs(int nodes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        IntUnaryOperator early = node -> random.nextInt(1 + random.nextInt(1 + random.nextInt(node)));
        Network.Builder builder = grown(nodes, early);
        IntStream.range(1, nodes).forEach(node -> builder.link(node, early.applyAsInt(node)));
        return builder.build();
    }

    private static Network.Builder numbered(int nodes) {
        Network.Builder builder = Network.builder();
        IntStream.range(0, nodes).forEach(node -> builder.node("n" + node));
        return builder;
    }

    private static Network.Builder grown(int nodes, IntUnaryOperator parent) {
        Network.Builder builder = numbered(nodes);
        IntStream.range(1, nodes).forEach(node -> builder.link(node, parent.applyAsInt(node)));
        return builder;
    }

    /** The hops from a node to each that it can reach. */
    static Map<Integer, Integer> hops(int from, IntFunction<List<Integer>> neighbours) {
        Map<Integer, Integer> hops = new HashMap<>(Map.of(from, 0));
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(from)); !queue.isEmpty(); ) {
            int node = queue.remove();
            for (int other : neighbours.apply(node)) {
                if (hops.putIfAbsent(other, hops.getOrDefault(node, 0) + 1) == null) {
                    queue.add(other);
                }
            }
        }
        return hops;
    }

    /** The map that results from writing a map's addresses, last node first, and reading them back. */
    static NetworkMap readBack(NetworkMap map) {
        NetworkMap.Builder builder = NetworkMap.builder(map.tiling(), map.addresses());
        for (int node = map.nodes() - 1; node >= 0; node--) {
            builder.add(
                    map.name(node),
                    map.tiles(map.name(node)).stream()
                            .map(tile -> map.tiling().tile(tile.address()))
                            .toList());
        }
        return builder.build();
    }

    /** Checks with the tiles' own distance that each node has a nearer neighbour for each target in its component. */
    static void assertGreedy(Network network, NetworkMap map) {
        List<String> stuck = new ArrayList<>();
        for (int address = 0; address < map.addresses(); address++) {
            Tile[] tiles = new Tile[network.nodes()];
            for (int node = 0; node < tiles.length; node++) {
                tiles[node] = map.tiles(network.name(node)).get(address);
            }
            assertThat(tiles).doesNotHaveDuplicates();
            for (int target = 0; target < tiles.length; target++) {
                int[] far =
                        Arrays.stream(tiles).mapToInt(tiles[target]::distanceTo).toArray();
                for (int node = 0; node < tiles.length; node++) {
                    int here = far[node];
                    if (node != target
                            && network.component(node) == network.component(target)
                            && Arrays.stream(network.neighbours(node)).noneMatch(other -> far[other] < here)) {
                        stuck.add(node + " to " + target);
                    }
                }
            }
        }
        assertThat(stuck).as("stuck on " + map.tiling()).isEmpty();
        assertThat(map.guaranteesDelivery(network)).isTrue();
    }
}
