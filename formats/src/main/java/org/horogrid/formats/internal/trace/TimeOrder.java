package org.horogrid.formats.internal.trace;

import java.util.stream.IntStream;

/** Puts messages in order of time by a radix sort, which keeps file order at equal times. */
public final class TimeOrder {
    private static final int BITS = 11;
    private static final int MASK = (1 << BITS) - 1;

    private TimeOrder() {}

    /** Returns the same messages in order. The arrays given may be overwritten. */
    public static ParsedTrace sorted(ParsedTrace trace) {
        long[] times = trace.micros();
        int size = times.length;
        long first = times[0];
        boolean sorted = true;
        for (int i = 1; i < size; i++) {
            sorted &= times[i - 1] <= times[i];
            first = Math.min(first, times[i]);
        }
        if (sorted) {
            return trace;
        }
        long used = 0;
        for (long time : times) {
            used |= time - first;
        }
        int[] order = IntStream.range(0, size).toArray();
        long[] nextTimes = new long[size];
        int[] nextOrder = new int[size];
        for (int shift = Long.numberOfTrailingZeros(used); shift < Long.SIZE && used >>> shift != 0; shift += BITS) {
            int[] starts = new int[MASK + 2];
            for (long time : times) {
                starts[1 + (int) (((time - first) >>> shift) & MASK)]++;
            }
            for (int digit = 1; digit < starts.length; digit++) {
                starts[digit] += starts[digit - 1];
            }
            for (int i = 0; i < size; i++) {
                int at = starts[(int) (((times[i] - first) >>> shift) & MASK)]++;
                nextTimes[at] = times[i];
                nextOrder[at] = order[i];
            }
            long[] spareTimes = times;
            int[] spareOrder = order;
            times = nextTimes;
            order = nextOrder;
            nextTimes = spareTimes;
            nextOrder = spareOrder;
        }
        for (int i = 0; i < size; i++) {
            nextOrder[i] = trace.from()[order[i]];
            order[i] = trace.to()[order[i]];
        }
        return new ParsedTrace(trace.names(), nextOrder, order, times, trace.dated(), trace.choices());
    }
}
