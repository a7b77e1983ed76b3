package org.horogrid.automata.internal.hashed;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts a deep, narrow graph by ring. There a node stands in thousands of rings, each time with a count of thousands of
 * digits. So one pass over the nodes serves a whole {@link RingBand}, and the few bands in use stay in the cache.
 */
final class BandCounts {
    private final CountingGraph graph;
    private final long[] scratch;
    private final Deque<RingBand> spare = new ArrayDeque<>();

    /** By node, how often its fathers stand in each ring of this pass. */
    private final @Nullable RingBand[] fathers;

    /** By node, how often it stands in the first ring of its next pass. */
    private final long[][] entering;

    /** {@code bits} is the length of the population, which no count passes. */
    BandCounts(CountingGraph graph, int bits) {
        this.graph = graph;
        scratch = new long[RingBand.length(bits)];
        fathers = new RingBand[graph.sons.length];
        entering = new long[graph.sons.length][];
        Arrays.fill(entering, new long[0]);
        entering[0] = new long[] {1};
    }

    List<BigInteger> byRing() {
        List<BigInteger> byRing = new ArrayList<>();
        while (byRing.size() < graph.rings) {
            RingBand cells = empty();
            for (int node = 0; node < fathers.length; node++) {
                if (fathers[node] != null || entering[node].length > 0) {
                    take(node, cells);
                }
            }
            for (int ring = 0; ring < RingBand.RINGS && byRing.size() < graph.rings; ring++) {
                byRing.add(cells.count(ring));
            }
            spare.push(cells);
        }
        return byRing;
    }

    private RingBand empty() {
        RingBand band = spare.isEmpty() ? new RingBand(scratch) : spare.pop();
        band.clear();
        return band;
    }

    private void take(int node, RingBand cells) {
        RingBand given = fathers[node];
        RingBand copies = given == null ? empty() : given;
        fathers[node] = null;
        long[] leaving = copies.shift(entering[node]);
        entering[node] = leaving;
        if (graph.alive[node]) {
            cells.add(copies);
        }
        int heir = -1;
        int[] sons = graph.sons[node];
        for (int k = 0; k < sons.length; k++) {
            RingBand sum = fathers[sons[k]];
            // One son that has nothing yet takes the band itself. Equal sons stand together.
            if (sum == null && heir < 0 && (k + 1 == sons.length || sons[k + 1] != sons[k])) {
                heir = sons[k];
                continue;
            }
            if (sum == null) {
                sum = empty();
                fathers[sons[k]] = sum;
            }
            sum.add(copies);
        }
        if (heir < 0) {
            spare.push(copies);
        } else {
            fathers[heir] = copies;
        }
    }
}
