package org.horogrid.networks.internal.routing;

import java.util.Arrays;

/** Sums over routes. They are whole numbers, so the order in which targets are counted changes nothing. */
public final class RouteCounts {
    /** Stretch is counted in steps of one part in this many. */
    public static final int STEPS = 20;

    /** Bin 0 is a stretch of 1, bin i is up to {@code 1 + i / STEPS}, and the last is all that is above 3. */
    public static final int BINS = 2 * STEPS + 2;

    /** The parts into which shortest-path routing may split one message. */
    public static final int PARTS = 1024;

    public final long[] bins = new long[BINS];
    /** By node, the delivered messages that it relayed. */
    public final long[] relayed;
    /** By node, the parts of messages that it relays under shortest-path routing. */
    public final long[] relayedOnShortest;

    /** By the fewest hops between the ends: pairs, messages delivered, and the hops of those. */
    public long[] pairs = new long[1];

    public long[] delivered = new long[1];
    public long[] hops = new long[1];
    public double worstStretch = 1;

    public RouteCounts(int nodes) {
        relayed = new long[nodes];
        relayedOnShortest = new long[nodes];
    }

    /** Makes room for pairs that are this far apart. */
    void reach(int fewest) {
        if (fewest >= pairs.length) {
            pairs = Arrays.copyOf(pairs, fewest + 1);
            delivered = Arrays.copyOf(delivered, fewest + 1);
            hops = Arrays.copyOf(hops, fewest + 1);
        }
    }

    /** Adds the counts of other targets. */
    public void add(RouteCounts other) {
        reach(other.pairs.length - 1);
        add(bins, other.bins);
        add(relayed, other.relayed);
        add(relayedOnShortest, other.relayedOnShortest);
        add(pairs, other.pairs);
        add(delivered, other.delivered);
        add(hops, other.hops);
        worstStretch = Math.max(worstStretch, other.worstStretch);
    }

    private static void add(long[] sums, long[] more) {
        for (int i = 0; i < more.length; i++) {
            sums[i] += more[i];
        }
    }
}
