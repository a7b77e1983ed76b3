package org.horogrid.formats.internal.trace;

import java.util.Arrays;
import org.horogrid.internal.RadixOrder;

/** Puts messages in order of time, and keeps file order at equal times. */
final class TimeOrder {
    private TimeOrder() {}

    /** Returns the same messages in order. The arrays given may be overwritten. */
    static ParsedTrace sorted(ParsedTrace trace) {
        long[] times = trace.micros();
        int inOrder = 1;
        while (inOrder < times.length && times[inOrder - 1] <= times[inOrder]) {
            inOrder++;
        }
        if (inOrder == times.length) {
            return trace;
        }
        int[] order = RadixOrder.sort(times);
        int[] from = new int[order.length];
        int[] to = new int[order.length];
        Arrays.setAll(from, i -> trace.from()[order[i]]);
        Arrays.setAll(to, i -> trace.to()[order[i]]);
        return new ParsedTrace(trace.names(), from, to, times, trace.dated(), trace.choices());
    }
}
