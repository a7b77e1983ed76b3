package org.horogrid.messaging.internal.transport;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers the transits under way, so that a packet holds no reference. The number freed last is used first. */
public final class Transits {
    private @Nullable Transit[] transits = new Transit[64];
    private int[] free = new int[64];
    private int freed;
    private int used;

    Transits() {}

    /** Numbers a transit. The lowest bit says whether it is traced, so that other packets can pass without a look at it. */
    public int open(Transit transit, boolean traced) {
        int number = freed > 0 ? free[--freed] : used++;
        if (number == transits.length) {
            transits = Arrays.copyOf(transits, Math.addExact(number, number / 2));
            free = new int[transits.length];
        }
        transits[number] = transit;
        return Math.multiplyExact(number, 2) + (traced ? 1 : 0);
    }

    /** Whether the way back is noted at each hop. */
    public static boolean isTraced(int number) {
        return (number & 1) != 0;
    }

    public Transit get(int number) {
        return Objects.requireNonNull(transits[number >> 1]);
    }

    public void close(int number) {
        transits[number >> 1] = null;
        free[freed++] = number >> 1;
    }

    int size() {
        return used - freed;
    }
}
