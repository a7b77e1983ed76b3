package org.horogrid.networks.internal.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.horogrid.networks.Network;

/**
 * The parts of a layout that get a colour each: a head, and the nodes that hang from it and from no lower head. A tree
 * is cut from its leaves inwards wherever enough nodes have gathered, and then round its root. In any other map the
 * heads are the greatest hubs.
 */
public final class Communities {
    private static final int MOST_SUBTREES = 18;
    private static final int MOST_HUBS = 6;

    /** A community holds at least one node in this many, or beside the root one in {@link #LEAST_SHARE}. */
    private static final int USUAL_SHARE = 14;

    private static final int LEAST_SHARE = 100;
    private static final int USUAL_NODES = 5;

    private final List<Integer> heads;
    private final byte[] community;
    private final int[] sizes;

    public Communities(Network network, RadialLayout layout) {
        int nodes = network.nodes();
        int[] cut = layout.isTree() ? cut(layout, nodes) : new int[0];
        IntUnaryOperator weight = layout.isTree() ? node -> cut[node] : network::degree;
        heads = IntStream.range(0, nodes)
                .filter(node -> layout.size(node) > 1 && weight.applyAsInt(node) > 1)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -weight.applyAsInt(node)))
                .limit(layout.isTree() ? MOST_SUBTREES : MOST_HUBS)
                .sorted(Comparator.comparingDouble(layout::angle))
                .toList();
        community = new byte[nodes];
        sizes = new int[heads.size()];
        Arrays.fill(community, (byte) -1);
        for (int number = 0; number < heads.size(); number++) {
            community[heads.get(number)] = (byte) number;
        }
        layout.preorder().forEach(node -> {
            if (community[node] < 0 && layout.parent(node) >= 0) {
                community[node] = community[layout.parent(node)];
            }
            if (community[node] >= 0) {
                sizes[community[node]]++;
            }
        });
    }

    /** By node, how many nodes are cut off with it as their head, or 0. */
    private static int[] cut(RadialLayout layout, int nodes) {
        int[] order = layout.preorder().toArray();
        int[] gathered = new int[nodes];
        int[] cut = new int[nodes];
        for (int i = nodes - 1; i >= 0 && layout.size(order[i]) < nodes; i--) {
            int node = order[i];
            int parent = layout.parent(node);
            boolean besideRoot = parent < 0 || layout.size(parent) == nodes;
            if (++gathered[node] >= (besideRoot ? nodes / LEAST_SHARE : Math.max(USUAL_NODES, nodes / USUAL_SHARE))) {
                cut[node] = gathered[node];
            } else if (!besideRoot) {
                gathered[parent] += gathered[node];
            }
        }
        return cut;
    }

    /** The heads, counter-clockwise. Their places in this list number the communities. */
    public List<Integer> heads() {
        return heads;
    }

    /** The number of a node's community, or -1. */
    public int of(int node) {
        return community[node];
    }

    /** The number of nodes in a community. */
    public int size(int number) {
        return sizes[number];
    }
}
