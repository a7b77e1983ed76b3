package org.horogrid.networks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.internal.Excerpt;
import org.horogrid.internal.Memory;
import org.horogrid.internal.Workers;
import org.horogrid.networks.internal.address.AddressTree;
import org.horogrid.networks.internal.address.Guarantee;
import org.horogrid.networks.internal.address.Joining;
import org.horogrid.networks.internal.address.PolarTiles;
import org.horogrid.networks.internal.graph.NodeNames;

/**
 * The addresses of a network's nodes: for each name, the same number of tiles of one tiling. It is immutable.
 *
 * <p>Nodes and addresses are numbered from 0. A map from an {@link Embedder} numbers its nodes as the network does;
 * {@link #alignedWith} makes any other do so. Tiles are made when asked for, so a deep map takes no more memory than a
 * shallow one.
 */
public final class NetworkMap {
    /** The most addresses that a node may have. */
    public static final int MOST_ADDRESSES = 64;

    /** Discs up to this radius are counted for {@link #meanBits}, and larger ones grow at the rate seen there. */
    private static final int COUNTED_RADIUS = 120;

    final List<AddressTree> trees;
    private final Tiling tiling;
    private final NodeNames names;

    NetworkMap(Tiling tiling, NodeNames names, List<AddressTree> trees) {
        this.tiling = tiling;
        this.names = names;
        this.trees = trees;
    }

    /** A builder of a map from given tiles or coordinates, with this many addresses for each node. */
    public static Builder builder(Tiling tiling, int addresses) {
        return new Builder(tiling, checkAddresses(addresses));
    }

    static int checkAddresses(int count) {
        if (count < 1 || count > MOST_ADDRESSES) {
            throw new BadInputException("a node may have from 1 to " + MOST_ADDRESSES + " addresses, not " + count);
        }
        return count;
    }

    /** The tiling of all addresses. */
    public Tiling tiling() {
        return tiling;
    }

    /** The number of addresses that each node has. */
    public int addresses() {
        return trees.size();
    }

    /** The number of nodes. */
    public int nodes() {
        return names.size();
    }

    /** The name of a node. */
    public String name(int node) {
        return names.get(node);
    }

    /** The number of the node with a name, or -1. */
    public int indexOf(String name) {
        return names.indexOf(name);
    }

    /** One of a node's tiles, in time linear in its depth. */
    public Tile tile(int node, int address) {
        return trees.get(address).tile(node);
    }

    /**
     * The tiles of the node with a name.
     *
     * @throws BadInputException if there is none
     */
    public List<Tile> tiles(String name) {
        int node = names.require(name, "the map");
        return trees.stream().map(tree -> tree.tile(node)).toList();
    }

    /** The depth of one of a node's tiles, in constant time. */
    public int depth(int node, int address) {
        return trees.get(address).depth(node);
    }

    /**
     * The node whose tile is the nearest ancestor of this node's, or -1. In an embedding that is its parent in the
     * spanning tree, except that the roots of further components hang, with no link, from the first root.
     */
    public int parent(int node, int address) {
        return trees.get(address).parent(node);
    }

    /** The least distance between two nodes' tiles, each address against the same one of the other. */
    public int distance(int one, int other) {
        return trees.stream()
                .mapToInt(tree -> tree.tile(one).distanceTo(tree.tile(other)))
                .min()
                .orElseThrow();
    }

    /** The depths of all tiles together, found without making them: about the size of the map as text. */
    public long totalDigits() {
        return depths().asLongStream().sum();
    }

    /** The mean depth of an address. */
    public double meanDigits() {
        return depths().average().orElse(0);
    }

    /** The greatest depth of an address. */
    public int mostDigits() {
        return depths().max().orElse(0);
    }

    /** The mean length of an address in bits: the binary logarithm of the number of tiles that are no deeper. */
    public double meanBits() {
        double[] bits = new double[COUNTED_RADIUS + 1];
        Arrays.setAll(bits, radius -> Math.log(Tree.of(tiling).estimateDisc(radius)) / Math.log(2));
        double perRing = bits[COUNTED_RADIUS] - bits[COUNTED_RADIUS - 1];
        return depths().mapToDouble(
                        depth -> bits[Math.min(depth, COUNTED_RADIUS)] + perRing * Math.max(0, depth - COUNTED_RADIUS))
                .average()
                .orElse(0);
    }

    private IntStream depths() {
        return trees.stream().flatMapToInt(tree -> IntStream.range(0, nodes()).map(tree::depth));
    }

    /**
     * This map with its nodes numbered as in a network. Nodes that the network lacks come last.
     *
     * @throws BadInputException if the map lacks a node of the network
     */
    public NetworkMap alignedWith(Network network) {
        if (names.startsWith(network.names)) {
            return this;
        }
        int[] lacking = IntStream.range(0, network.nodes())
                .filter(node -> indexOf(network.name(node)) < 0)
                .toArray();
        if (lacking.length > 0) {
            throw new BadInputException("the map has no address for the node " + Excerpt.of(network.name(lacking[0]))
                    + (lacking.length > 1 ? ", nor for " + (lacking.length - 1) + " more" : ""));
        }
        requireRoomForCopy(nodes());
        NodeNames aligned = nodes() == network.nodes() ? network.names : network.names.followedBy(names);
        int[] numbers = numbersIn(aligned, names);
        return new NetworkMap(
                tiling,
                aligned,
                trees.stream().map(tree -> tree.renumbered(numbers)).toList());
    }

    private static int[] numbersIn(NodeNames all, NodeNames some) {
        return IntStream.range(0, some.size())
                .map(i -> all.indexOf(some.get(i)))
                .toArray();
    }

    private void requireRoomForCopy(long nodes) {
        requireRoom(2 * nodes, addresses(), 0);
    }

    static void requireRoom(long nodes, int addresses, double besides) {
        Memory.require(
                (double) nodes * (NodeNames.BYTES_EACH + addresses * AddressTree.BYTES_PER_NODE) + besides,
                "the map",
                "take fewer addresses or a smaller network, or allow more memory");
    }

    /**
     * Whether the proof covers this map on a network, so that greedy routing delivers every message within each component.
     * It is checked from the tiles and links alone, in linear time.
     *
     * @throws BadInputException if the map lacks a node of the network
     */
    public boolean guaranteesDelivery(Network network) {
        return alignedWith(network).flaw(network, node -> false).isEmpty();
    }

    private Optional<String> flaw(Network network, IntPredicate isNew) {
        return trees.stream()
                .flatMap(tree -> Guarantee.flaw(tree, network.graph, names, isNew).stream())
                .findFirst();
    }

    /**
     * This map with addresses for those nodes of a network that it lacks, aligned with that network. No node moves, and
     * delivery is guaranteed. It takes time linear in the network, however many nodes join.
     *
     * @throws NoGuaranteeException if that is impossible: the network has lost a link of one of the map's trees, or has
     *     come to connect what the map holds as separate components, or the map is not an embedding
     */
    public NetworkMap join(Network grown) {
        if (nodes() == 0) {
            return new Embedder().tiling(tiling).addresses(addresses()).embed(grown);
        }
        requireRoomForCopy(Math.max(nodes(), grown.nodes()));
        NodeNames all = names.followedBy(grown.names);
        int[] numbers = numbersIn(all, grown.names);
        List<AddressTree> joined = IntStream.range(0, addresses())
                .mapToObj(k -> Joining.join(trees.get(k), all.size(), grown.graph, numbers, k))
                .toList();
        NetworkMap map = new NetworkMap(tiling, all, joined).alignedWith(grown);
        Optional<String> flaw = map.flaw(grown, node -> numbers[node] >= nodes());
        if (flaw.isPresent()) {
            throw new NoGuaranteeException("delivery cannot be guaranteed without moving nodes: " + flaw.get());
        }
        return map;
    }

    /** Collects nodes with their tiles, and builds one map. Nodes may share a tile. */
    public static final class Builder {
        private static final int BYTES_PER_TILE = 60;
        private static final int CHECK_EVERY = 1 << 8;

        private record Polar(int node, double radius, double angle) {}

        private final Tiling tiling;
        private final NodeNames names = new NodeNames();
        private final List<List<Tile>> columns = new ArrayList<>();
        private final List<Polar> points = new ArrayList<>();
        private double bytes;
        private boolean built;

        private Builder(Tiling tiling, int addresses) {
            this.tiling = tiling;
            for (int k = 0; k < addresses; k++) {
                columns.add(new ArrayList<>());
            }
        }

        /**
         * Adds a node.
         *
         * @throws BadInputException if the name was given before, or the tiles are too few, too many or of another tiling
         */
        public Builder add(String name, List<Tile> tiles) {
            if (built) {
                throw new IllegalStateException("this builder has built its map");
            }
            if (tiles.size() != columns.size()) {
                throw new BadInputException(
                        Excerpt.of(name) + " needs " + columns.size() + " addresses, and has " + tiles.size());
            }
            if (names.indexOf(name) >= 0) {
                throw new BadInputException("the node " + Excerpt.of(name) + " is given twice");
            }
            tiles.forEach(tile -> Branches.own(tiling, tile));
            names.add(name);
            for (int k = 0; k < tiles.size(); k++) {
                columns.get(k).add(tiles.get(k));
                bytes += BYTES_PER_TILE + tiles.get(k).depth();
            }
            if (names.size() % CHECK_EVERY == 0) {
                requireRoom(names.size(), columns.size(), bytes);
            }
            return this;
        }

        /**
         * Adds a node of a map with one address, at the tile that holds a point. That tile is exact at any radius.
         *
         * @param radius the hyperbolic distance from the origin, at curvature -1, up to 1,000
         * @param angle in radians, counter-clockwise from the x axis
         * @throws BadInputException if the name was given before, or the coordinates are out of range
         */
        public Builder addPolar(String name, double radius, double angle) {
            PolarTiles.check(radius, angle);
            add(name, List.of(tiling.centre()));
            points.add(new Polar(names.size() - 1, radius, angle));
            bytes += BYTES_PER_TILE + 2 * radius;
            return this;
        }

        /** The map. The builder takes nothing more after this. */
        public NetworkMap build() {
            built = true;
            new Workers(Runtime.getRuntime().availableProcessors()).run(points.size(), (worker, i) -> {
                Polar point = points.get(i);
                columns.get(0).set(point.node, PolarTiles.at(tiling, point.radius, point.angle));
            });
            return new NetworkMap(
                    tiling,
                    names,
                    columns.stream().map(tiles -> AddressTree.of(tiling, tiles)).toList());
        }
    }
}
