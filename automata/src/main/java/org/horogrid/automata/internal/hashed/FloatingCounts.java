package org.horogrid.automata.internal.hashed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Counts by ring in floating point, which is exact below 2^53 and right in its leading digits above. Nothing is subtracted,
 * so an addition errs by one part in 2^53 at most. Each number has its own scale, as they pass the range of a double.
 */
final class FloatingCounts {
    private static final int SCALE_BITS = 400;
    private static final double SCALE = Math.scalb(1.0, SCALE_BITS);
    private static final int MANTISSA_BITS = 52;

    /** Well above what a ring's additions can add to the error, in units of the second digit. */
    private static final double DOUBT_PER_RING = 1e-12;

    private final double[] values;
    private final int[] scales;
    private final int[] nodes;
    private int size;

    /** One ring's counts by node, and then that of its cells. */
    private FloatingCounts(int count) {
        values = new double[count + 1];
        scales = new int[count + 1];
        nodes = new int[count + 1];
    }

    /** Empty if a count is too near to halfway to say how it rounds to two digits. */
    static Optional<List<BigInteger>> byRing(CountingGraph graph) {
        int cells = graph.sons.length;
        int[] first = new int[cells + 1];
        for (int node = 0; node < cells; node++) {
            first[node + 1] = first[node] + graph.sons[node].length + (graph.alive[node] ? 1 : 0);
        }
        // A live node's own cell is counted like one more son.
        int[] sons = new int[first[cells]];
        for (int node = 0; node < cells; node++) {
            if (graph.alive[node]) {
                sons[first[node + 1] - 1] = cells;
            }
            System.arraycopy(graph.sons[node], 0, sons, first[node], graph.sons[node].length);
        }
        FloatingCounts[] turns = {new FloatingCounts(cells), new FloatingCounts(cells)};
        turns[0].add(0, 1, 0);
        List<BigInteger> byRing = new ArrayList<>();
        for (int ring = 0; ring < graph.rings; ring++) {
            FloatingCounts next = turns[(ring + 1) % 2];
            turns[ring % 2].handDown(first, sons, next);
            double value = next.values[cells];
            int scale = value == 0 ? 0 : next.scales[cells];
            int shift = Math.max(0, Math.getExponent(value) + scale * SCALE_BITS - MANTISSA_BITS);
            if (shift > 0 && nearHalfway(value, scale, graph.rings)) {
                return Optional.empty();
            }
            byRing.add(BigInteger.valueOf((long) Math.scalb(value, scale * SCALE_BITS - shift))
                    .shiftLeft(shift));
        }
        return Optional.of(byRing);
    }

    private static boolean nearHalfway(double value, int scale, int rings) {
        double twoDigits = Math.pow(10, 1 + (Math.log10(value) + scale * Math.log10(SCALE)) % 1);
        return Math.abs(twoDigits % 1 - 0.5) < DOUBT_PER_RING * rings;
    }

    /** Adds each count to those of its node's sons, and leaves this ring empty. */
    private void handDown(int[] first, int[] sons, FloatingCounts next) {
        for (int i = 0; i < size; i++) {
            int node = nodes[i];
            double value = values[node];
            int scale = scales[node];
            values[node] = 0;
            if (value >= SCALE) {
                value /= SCALE;
                scale++;
            }
            for (int k = first[node], end = node + 1 < first.length ? first[node + 1] : k; k < end; k++) {
                next.add(sons[k], value, scale);
            }
        }
        size = 0;
    }

    private void add(int node, double value, int scale) {
        double held = values[node];
        if (held == 0) {
            nodes[size++] = node;
            values[node] = value;
            scales[node] = scale;
        } else if (scales[node] == scale) {
            values[node] = held + value;
        } else if (scales[node] > scale) {
            values[node] = held + scaledDown(value, scales[node] - scale);
        } else {
            values[node] = scaledDown(held, scale - scales[node]) + value;
            scales[node] = scale;
        }
    }

    /** A value is at least 1 in its own scale, so one that is two scales below another is lost in the rounding. */
    private static double scaledDown(double value, int steps) {
        return steps == 1 ? value * (1 / SCALE) : 0;
    }
}
