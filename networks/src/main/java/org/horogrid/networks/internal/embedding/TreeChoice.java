package org.horogrid.networks.internal.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.horogrid.grid.Tiling;
import org.horogrid.networks.internal.address.AddressTree;
import org.horogrid.networks.internal.address.Codes;
import org.horogrid.networks.internal.address.Padding;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.Components;
import org.horogrid.networks.internal.graph.Families;
import org.horogrid.networks.internal.graph.HopSearch;
import org.horogrid.networks.internal.graph.Orders;

/** Chooses the spanning trees of a network. */
public final class TreeChoice {
    private TreeChoice() {}

    public static List<AddressTree> embed(Adjacency graph, Components components, Tiling tiling, int count, long seed) {
        Codes codes = new Codes(Padding.of(tiling));
        int[] hubs = graph.byDegree();
        int[] rank = Orders.inverse(hubs);
        List<AddressTree> trees = new ArrayList<>();
        HopSearch search = new HopSearch(graph);
        for (int k = 0; k < count; k++) {
            int[] parent = new int[graph.nodes()];
            Arrays.fill(parent, -2);
            int root = hubs[k % hubs.length];
            for (int i = -1; i < hubs.length; i++) {
                int top = i < 0 ? root : hubs[i];
                if (parent[top] == -2) {
                    parent[top] = i < 0 ? -1 : root;
                    int reached = search.from(top);
                    for (int j = 1; j < reached; j++) {
                        int node = search.order[j];
                        for (int s = graph.start[node]; s < graph.start[node + 1]; s++) {
                            int other = graph.ends[s];
                            if (search.hops[other] < search.hops[node]
                                    && (parent[node] < 0 || rank[other] < rank[parent[node]])) {
                                parent[node] = other;
                            }
                        }
                    }
                }
            }
            Families families = new Families(parent);
            int[] sizes = Families.sizes(parent, families.preorder());
            families.sort((a, b) -> sizes[b] - sizes[a]);
            trees.add(codes.assign(parent, families, sizes, new int[parent.length]));
        }
        return trees;
    }
}
