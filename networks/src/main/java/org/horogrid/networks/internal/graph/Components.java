package org.horogrid.networks.internal.graph;

import java.util.Arrays;

/** The connected components of a graph, numbered from the largest. */
public final class Components {
    private final int[] component;
    private final int[] sizes;

    public Components(Adjacency graph) {
        int nodes = graph.nodes();
        component = new int[nodes];
        Arrays.fill(component, -1);
        int[] found = new int[nodes];
        int count = 0;
        HopSearch search = new HopSearch(graph);
        for (int node = 0; node < nodes; node++) {
            if (component[node] < 0) {
                found[count] = search.from(node);
                for (int i = 0; i < found[count]; i++) {
                    component[search.order[i]] = count;
                }
                count++;
            }
        }
        int[] bySize = Orders.descending(count, c -> found[c]);
        int[] place = Orders.inverse(bySize);
        Arrays.setAll(component, node -> place[component[node]]);
        sizes = Arrays.stream(bySize).map(c -> found[c]).toArray();
    }

    public int count() {
        return sizes.length;
    }

    public int of(int node) {
        return component[node];
    }

    public int size(int number) {
        return sizes[number];
    }
}
