package org.horogrid.networks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.routing.Gauge;
import org.horogrid.networks.internal.routing.Greedy;

/**
 * All the greedy routes to one target at once, as the neighbour that each node would choose. It follows a navigator's
 * tiles and failures, and neither backtracking nor the baseline of tree hops. It is not thread-safe.
 */
public final class NextHops {
    private final Adjacency working;
    private final Gauge gauge;
    private final Greedy greedy;

    /** Gets ready to follow a navigator's map over the links that work. */
    public NextHops(Navigator navigator) {
        Adjacency whole = navigator.network().graph;
        BitSet failed = new BitSet();
        if (navigator.failedLinks() > 0) {
            for (long link : whole.packedLinks()) {
                int one = (int) (link >>> 32);
                failed.set(whole.slot(one, (int) link), !navigator.works(one, (int) link));
            }
        }
        working = failed.isEmpty() ? whole : whole.without(new BitSet(), failed);
        gauge = new Gauge(navigator.map().trees, false);
        greedy = new Greedy(working, working.byDegree());
    }

    /**
     * By node, where it sends a message for a target, or -1 if it has no link. The target's own entry is the target. It
     * takes time linear in the network.
     */
    public int[] towards(int target) {
        greedy.aim(Objects.checkIndex(target, working.nodes()), gauge.to(target));
        int[] next = new int[working.nodes()];
        Arrays.setAll(next, node -> working.degree(node) == 0 ? -1 : greedy.nearest(node));
        next[target] = target;
        return next;
    }
}
