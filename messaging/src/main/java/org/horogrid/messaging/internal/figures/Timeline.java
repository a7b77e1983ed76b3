package org.horogrid.messaging.internal.figures;

import java.util.ArrayList;
import java.util.List;
import org.horogrid.messaging.Recording.Period;

/** Sums a run of unknown length into a bounded number of periods, by doubling their length whenever they run out. */
final class Timeline {
    private static final int MOST_PERIODS = 512;

    private List<Sums> periods = new ArrayList<>();
    private long start = -1;
    private int lengthBits;

    private static final class Sums {
        long hops;
        long deliveries;
        double latencies;
        long maxLatency;

        /** The longest queue that a message joined in the period. */
        int longestQueue;

        /** The tick in which the queues joined in the period send their last, at one message a tick. */
        long lastDeparture = -1;

        void absorb(Sums other) {
            hops += other.hops;
            deliveries += other.deliveries;
            latencies += other.latencies;
            maxLatency = Math.max(maxLatency, other.maxLatency);
            longestQueue = Math.max(longestQueue, other.longestQueue);
            lastDeparture = Math.max(lastDeparture, other.lastDeparture);
        }
    }

    void queued(long tick, int length) {
        Sums sums = at(tick);
        sums.hops++;
        sums.longestQueue = Math.max(sums.longestQueue, length);
        sums.lastDeparture = Math.max(sums.lastDeparture, tick + length - 1);
    }

    /** Notes a queue that lasts longer than one which sends a message in each tick. */
    void held(long first, long last, int length) {
        at(last);
        for (long number = (first - start) >> lengthBits; number <= (last - start) >> lengthBits; number++) {
            Sums sums = periods.get((int) number);
            sums.longestQueue = Math.max(sums.longestQueue, length);
        }
    }

    void delivered(long tick, long latency) {
        Sums sums = at(tick);
        sums.deliveries++;
        sums.latencies += (double) latency;
        sums.maxLatency = Math.max(sums.maxLatency, latency);
    }

    private Sums at(long tick) {
        if (start < 0) {
            start = tick;
        }
        while ((tick - start) >> lengthBits >= MOST_PERIODS) {
            List<Sums> merged = new ArrayList<>();
            for (int i = 0; i < periods.size(); i++) {
                if (i % 2 == 0) {
                    merged.add(periods.get(i));
                } else {
                    merged.get(i / 2).absorb(periods.get(i));
                }
            }
            periods = merged;
            lengthBits++;
        }
        int number = (int) ((tick - start) >> lengthBits);
        while (periods.size() <= number) {
            periods.add(new Sums());
        }
        return periods.get(number);
    }

    List<Period> periods() {
        List<Period> list = new ArrayList<>();
        long lastDeparture = -1;
        for (Sums sums : periods) {
            long first = start + ((long) list.size() << lengthBits);
            int leftOver = (int) Math.max(0, lastDeparture - first + 1);
            list.add(new Period(
                    first,
                    1L << lengthBits,
                    sums.hops,
                    sums.deliveries,
                    sums.deliveries == 0 ? 0 : sums.latencies / (double) sums.deliveries,
                    sums.maxLatency,
                    Math.max(sums.longestQueue, leftOver)));
            lastDeparture = Math.max(lastDeparture, sums.lastDeparture);
        }
        return List.copyOf(list);
    }
}
