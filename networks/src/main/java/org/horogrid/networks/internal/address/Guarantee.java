package org.horogrid.networks.internal.address;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.horogrid.internal.Excerpt;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.NodeNames;

/**
 * Checks the premises of the proof on a tree of addresses: each component of the network is one subtree, joined by its
 * own links, and each of those links is a code that no sibling shares, followed by enough padding.
 */
public final class Guarantee {
    private Guarantee() {}

    /**
     * Why delivery is not proved, if it is not. The network's nodes must be the tree's first ones.
     *
     * @param isNew tells the nodes that have just joined
     */
    public static Optional<String> flaw(AddressTree addresses, Adjacency graph, NodeNames names, IntPredicate isNew) {
        Padding padding = Padding.of(addresses.tiling);
        int[] children = addresses.families.children;
        int[] top = new int[addresses.nodes()];
        for (int i = 0; i < children.length; i++) {
            int node = children[i];
            if (hangsByLink(addresses, graph, node)) {
                int code = padding.codeLength(addresses, node);
                if (code == 0 || shares(addresses, node, i - 1, code) || shares(addresses, node, i + 1, code)) {
                    return Optional.of(
                            "the address of " + Excerpt.of(names.get(node))
                                    + " is not a code of its own with padding, so the map was not made by embedding this network");
                }
            }
        }
        for (int node : addresses.preorder) {
            top[node] = hangsByLink(addresses, graph, node) ? top[addresses.parent[node]] : node;
        }
        String flaw = null;
        for (long link : graph.packedLinks()) {
            int a = (int) (link >>> 32);
            int b = (int) link;
            if (top[a] == top[b]) {
                continue;
            }
            if (!isNew.test(a) && !isNew.test(b)) {
                int loose = addresses.place[top[a]] > addresses.place[top[b]] ? top[a] : top[b];
                return Optional.of(describeLoose(addresses, names, loose));
            }
            if (flaw == null) {
                flaw = Excerpt.of(names.get(isNew.test(a) ? a : b))
                        + " would bridge two parts of the network that are separate in the map";
            }
        }
        return Optional.ofNullable(flaw);
    }

    private static String describeLoose(AddressTree addresses, NodeNames names, int node) {
        int parent = addresses.parent[node];
        String name = Excerpt.of(names.get(node));
        return parent < 0
                ? name + " hangs from no node in the map, so the map was not made by embedding this network"
                : name + " hangs from " + Excerpt.of(names.get(parent)) + " in the map, but the network does not link"
                        + " them: it has lost that link, or two of its components have been linked";
    }

    private static boolean hangsByLink(AddressTree addresses, Adjacency graph, int node) {
        int parent = addresses.parent[node];
        return node < graph.nodes() && parent >= 0 && graph.slot(node, parent) >= 0;
    }

    private static boolean shares(AddressTree addresses, int node, int index, int code) {
        int[] children = addresses.families.children;
        return index >= 0
                && index < children.length
                && addresses.parent[children[index]] == addresses.parent[node]
                && addresses.words.shared(node, children[index]) >= code;
    }
}
