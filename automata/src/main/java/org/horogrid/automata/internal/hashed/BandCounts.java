package org.horogrid.automata.internal.hashed;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts a deep, narrow graph by ring. There a node stands in thousands of rings, each time with a count of thousands of
 * digits. So one pass over the nodes serves a whole {@link CountBand}, and the few bands in use stay in the cache.
 *
 * @param <B> the bands, which decide how exact the counts are
 */
final class BandCounts<B extends CountBand<B>> {
    /** The cells of so many consecutive nodes are summed apart, since counts of like size are quicker to add. */
    private static final int GROUP = 128;

    private final CountingGraph graph;
    private final Supplier<B> zeros;
    private final Deque<B> spare = new ArrayDeque<>();

    /** By node, how often its fathers stand in each ring of this pass. */
    private final List<@Nullable B> fathers;

    /** By node, how often it stands in the first ring of its next pass. */
    private final long[][] entering;

    BandCounts(CountingGraph graph, Supplier<B> zeros) {
        this.graph = graph;
        this.zeros = zeros;
        fathers = new ArrayList<@Nullable B>(Collections.<@Nullable B>nCopies(graph.sons.length, null));
        entering = new long[graph.sons.length][];
        Arrays.fill(entering, new long[0]);
        entering[0] = new long[] {1};
    }

    /** Empty if a band does not know some count well enough. */
    Optional<List<BigInteger>> byRing() {
        List<BigInteger> byRing = new ArrayList<>();
        while (byRing.size() < graph.rings) {
            B cells = empty();
            B group = empty();
            int taken = 0;
            for (int node = 0; node < entering.length; node++) {
                if (fathers.get(node) != null || entering[node].length > 0) {
                    take(node, group);
                    if (++taken % GROUP == 0) {
                        cells.add(group);
                        group.clear();
                    }
                }
            }
            cells.add(group);
            spare.push(group);
            for (int ring = 0; ring < cells.rings() && byRing.size() < graph.rings; ring++) {
                BigInteger count = cells.count(ring);
                if (count == null) {
                    return Optional.empty();
                }
                byRing.add(count);
            }
            spare.push(cells);
        }
        return Optional.of(byRing);
    }

    private B empty() {
        B band = spare.isEmpty() ? zeros.get() : spare.pop();
        band.clear();
        return band;
    }

    private void take(int node, B cells) {
        B given = fathers.get(node);
        B copies = given == null ? empty() : given;
        fathers.set(node, null);
        long[] leaving = copies.shift(entering[node]);
        entering[node] = leaving;
        if (graph.alive[node]) {
            cells.add(copies);
        }
        int heir = -1;
        int[] sons = graph.sons[node];
        for (int k = 0; k < sons.length; k++) {
            B sum = fathers.get(sons[k]);
            // One son that has nothing yet takes the band itself. Equal sons stand together.
            if (sum == null && heir < 0 && (k + 1 == sons.length || sons[k + 1] != sons[k])) {
                heir = sons[k];
                continue;
            }
            if (sum == null) {
                sum = empty();
                fathers.set(sons[k], sum);
            }
            sum.add(copies);
        }
        if (heir < 0) {
            spare.push(copies);
        } else {
            fathers.set(heir, copies);
        }
    }
}
