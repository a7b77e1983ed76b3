package org.horogrid.networks.internal.embedding;

import org.horogrid.networks.internal.graph.Adjacency;

/** How far to put a node from its parent, if that is more than the guarantee needs. Any longer padding keeps it. */
enum Spacing {
    /** No further, which gives the shortest addresses. */
    COMPACT(0, 0, 0),
    /** A little by degree: hubs lie close together, and distances in different trees can be compared. */
    GENTLY_BY_DEGREE(4, 1, 0),
    /** The same, more strongly. */
    BY_DEGREE(6, 2, 0),
    /** By how much less central the node is, so that depth tells a sender which neighbour is well placed. */
    BY_CENTRALITY(0, 0, 32);

    private final int least;
    /** Digits for each halving of the degree, from the greatest in the network. */
    private final int perHalving;
    /** Digits for each hop by which the node is further than its parent from the average node. */
    private final int perHop;

    Spacing(int least, int perHalving, int perHop) {
        this.least = least;
        this.perHalving = perHalving;
        this.perHop = perHop;
    }

    int digits(Adjacency graph, Centrality centrality, int node, int parent) {
        if (this == COMPACT || graph.slot(node, parent) < 0) {
            return 0;
        }
        double halvings =
                StrictMath.log((double) graph.degree(centrality.hubs[0]) / graph.degree(node)) / StrictMath.log(2);
        double hops = centrality.meanHops(node) - centrality.meanHops(parent);
        return least + (int) (perHalving * halvings + perHop * hops);
    }
}
