package org.horogrid.networks.internal.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.horogrid.grid.Point;
import org.horogrid.internal.Memory;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.horogrid.networks.internal.graph.Families;
import org.horogrid.networks.internal.graph.Orders;

/**
 * Places in the unit disc for a network's nodes, by their first addresses. True places are useless for a picture, since
 * padding puts all but a few tiles on the rim, so both coordinates are rescaled.
 *
 * <p>If the tiles form a spanning tree, a node's children share its wedge by the sizes of their subtrees, and its ring is
 * its level. Any other map keeps its true angles, and a node's ring is its tile's depth.
 * Crowded rings are wider. Within one, hubs lie inside, and the rest are staggered so as not to hide each other.
 */
public final class RadialLayout {
    private static final int BYTES_PER_NODE = 90;
    private static final double TURN = 2 * Math.PI;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final double OUTERMOST = 0.975;

    /** A map is drawn as a tree if this share of a spanning forest's links join tiles to their nearest ancestors. */
    private static final double TREE_SHARE = 0.8;

    /** In a family of more than {@link #LARGE_FAMILY}, room follows this power of size, or leaves would take most. */
    private static final double FAVOUR = 1.2;

    private static final int LARGE_FAMILY = 30;
    private static final int MANY_RINGS = 12;
    private static final double CROWDED_RING = 150;

    private final Network network;
    private final boolean tree;
    private final int[] parent;
    private final int[] order;
    private final int[] size;
    private final int[] ring;
    private final double[] angle;
    private final double[] wedge;
    private final double[] radius;
    private final double[] ringRadii;

    /** Lays out a network, in about linear time. The map may number its nodes otherwise, and have more. */
    public RadialLayout(Network network, NetworkMap given) {
        NetworkMap map = given.alignedWith(network);
        int nodes = network.nodes();
        Memory.require((double) BYTES_PER_NODE * map.nodes(), "the layout", "allow more memory");
        this.network = network;
        parent = ancestors(map, nodes);
        long linked = IntStream.range(0, nodes).filter(this::hangsByLink).count();
        tree = linked >= TREE_SHARE * (nodes - network.components());
        ring = new int[nodes];
        angle = new double[nodes];
        wedge = new double[nodes];
        if (!tree) {
            placeByTiles(map);
        }
        Families families = new Families(parent);
        size = Families.sizes(parent, families.preorder());
        spreadSiblings(families);
        order = families.preorder();
        if (tree) {
            shareOut(families, nodes);
            Arrays.stream(order).forEach(node -> shareOut(families, node));
        }
        radius = new double[nodes];
        ringRadii = placeInRings();
    }

    /** The map's parents, passing over nodes that the network lacks. */
    private static int[] ancestors(NetworkMap map, int nodes) {
        int[] above = new int[map.nodes()];
        Arrays.setAll(above, node -> map.parent(node, 0));
        if (above.length > nodes) {
            for (int node : new Families(above).preorder()) {
                above[node] = above[node] >= nodes ? above[above[node]] : above[node];
            }
        }
        return Arrays.copyOf(above, nodes);
    }

    /** Takes true angles and depths. A node's parent is the neighbour nearest in angle among those of more links. */
    private void placeByTiles(NetworkMap map) {
        for (int node = 0; node < ring.length; node++) {
            Point point = map.tile(node, 0).point();
            angle[node] = (Math.atan2(point.y(), point.x()) + TURN) % TURN;
            ring[node] = map.depth(node, 0);
        }
        Arrays.setAll(
                parent,
                node -> Arrays.stream(network.neighbours(node))
                        .filter(other -> network.degree(other) > network.degree(node))
                        .boxed()
                        .min(Comparator.comparingDouble(other ->
                                Math.abs(Math.IEEEremainder(angle[other] - angle[node], TURN)) / network.degree(other)))
                        .orElse(-1));
    }

    /** Steps of the golden angle put small subtrees between large ones. Further components come last, side by side. */
    private void spreadSiblings(Families families) {
        families.sort(Comparator.comparingInt(node -> -size[node]));
        double[] place = new double[parent.length];
        for (int i = 0; i < place.length; i++) {
            int node = families.children[i];
            int rank = i - families.start[parent[node] < 0 ? parent.length : parent[node]];
            place[node] = network.component(node) + rank * GOLDEN % 1;
        }
        families.sort(Comparator.comparingDouble(node -> place[node]));
    }

    /** Divides a node's wedge among its children. The number after the last node stands for the whole disc. */
    private void shareOut(Families families, int node) {
        boolean top = node == parent.length;
        int first = families.start[node];
        int end = families.start[node + 1];
        double power = end - first > LARGE_FAMILY ? FAVOUR : 1;
        double total = 0;
        for (int i = first; i < end; i++) {
            total += Math.pow(size[families.children[i]], power);
        }
        double each = (top ? TURN : wedge[node]) / total;
        double from = top ? 0 : angle[node] - wedge[node] / 2;
        for (int i = first; i < end; i++) {
            int child = families.children[i];
            wedge[child] = each * Math.pow(size[child], power);
            angle[child] = from + wedge[child] / 2;
            from += wedge[child];
            ring[child] = top ? Math.min(1, end - first - 1) : ring[node] + 1;
        }
    }

    private double[] placeInRings() {
        int rings = Arrays.stream(ring).max().orElse(0) + 1;
        int[] counts = new int[rings];
        int[] mostLinks = new int[rings];
        for (int node = 0; node < ring.length; node++) {
            counts[ring[node]]++;
            mostLinks[ring[node]] = Math.max(mostLinks[ring[node]], network.degree(node));
        }
        double[] edges = ringEdges(counts);
        int[] placed = new int[rings];
        for (int node : tree ? order : Orders.descending(ring.length, i -> (int) (angle[i] * 1e8))) {
            int at = ring[node];
            double fame = Math.log(Math.max(1, network.degree(node))) / Math.log(Math.max(10, mostLinks[at]));
            double stagger = placed[at]++ * GOLDEN % 1;
            double across = tree ? (1 - fame) * (0.8 * fame + (1 - fame) * (0.2 + 0.76 * stagger)) : stagger;
            radius[node] =
                    edges[at] + (edges[at + 1] - edges[at]) * across * Math.min(1, (counts[at] - 1) / CROWDED_RING);
        }
        double farthest = Arrays.stream(radius).max().orElse(0);
        double scale = farthest > 0 ? OUTERMOST / farthest : 1;
        Arrays.setAll(radius, node -> radius[node] * scale);
        return Arrays.stream(edges, 0, rings).map(edge -> edge * scale).toArray();
    }

    /** The inner radius of each ring, and then 1. */
    private double[] ringEdges(int[] counts) {
        int rings = counts.length;
        double crowding = tree ? 0.95 : 0.6;
        double roots = Arrays.stream(counts, 1, rings).mapToDouble(Math::sqrt).sum();
        double[] edges = new double[rings + 1];
        edges[1] = Math.min(0.22, (rings > MANY_RINGS ? 0.6 : 1.5) / rings);
        for (int at = 1; at < rings; at++) {
            double share = crowding * Math.sqrt(counts[at]) / roots + (1 - crowding) / (rings - 1);
            edges[at + 1] = edges[at] + (1 - edges[1]) * share;
        }
        double power = tree && rings > MANY_RINGS ? 0.62 : 0.8;
        return Arrays.stream(edges).map(edge -> Math.pow(edge, power)).toArray();
    }

    /** Whether the places follow a spanning tree, and not the tiles' own angles. */
    public boolean isTree() {
        return tree;
    }

    /** A node's place, with y up. */
    public Point point(int node) {
        return new Point(radius[node] * Math.cos(angle[node]), radius[node] * Math.sin(angle[node]));
    }

    public double radius(int node) {
        return radius[node];
    }

    /** From 0 to 2π, counter-clockwise from the x axis. */
    public double angle(int node) {
        return angle[node];
    }

    /** The angle that a node's subtree spans, with the node in its middle; 0 if the map is no tree. */
    public double wedge(int node) {
        return wedge[node];
    }

    /** The node that this one hangs from, or -1. */
    public int parent(int node) {
        return parent[node];
    }

    /** Whether a node is linked to its parent, as the root of a further component is not. */
    public boolean hangsByLink(int node) {
        return parent[node] >= 0 && network.linked(node, parent[node]);
    }

    /** The nodes of a node's subtree, itself included. */
    public int size(int node) {
        return size[node];
    }

    /** The nodes, each followed at once by its subtree. */
    public IntStream preorder() {
        return Arrays.stream(order);
    }

    /** The number of rings, that of the centre included. */
    public int rings() {
        return ringRadii.length;
    }

    /** The radius of a ring's inner edge. */
    public double ringRadius(int number) {
        return ringRadii[number];
    }
}
