package org.horogrid.internal;

import java.util.stream.IntStream;

/** Sorts numbers in linear time, and tells where each came from. */
public final class RadixOrder {
    /** The memory that sorting takes beside the keys. */
    public static final int BYTES_PER_KEY = Long.BYTES + 2 * Integer.BYTES;

    private static final int BITS = 11;
    private static final int MASK = (1 << BITS) - 1;

    private RadixOrder() {}

    /** Sorts the keys in place, and returns the former place of each. Equal keys keep their order. */
    public static int[] sort(long[] keys) {
        int size = keys.length;
        long least = Long.MAX_VALUE;
        for (long key : keys) {
            least = Math.min(least, key);
        }
        long used = 0;
        for (long key : keys) {
            used |= key - least;
        }
        long[] present = keys;
        int[] order = IntStream.range(0, size).toArray();
        long[] next = new long[size];
        int[] nextOrder = new int[size];
        for (int shift = Long.numberOfTrailingZeros(used); shift < Long.SIZE && used >>> shift != 0; shift += BITS) {
            int[] starts = new int[MASK + 2];
            for (long key : present) {
                starts[1 + (int) (((key - least) >>> shift) & MASK)]++;
            }
            for (int digit = 1; digit < starts.length; digit++) {
                starts[digit] += starts[digit - 1];
            }
            for (int i = 0; i < size; i++) {
                int at = starts[(int) (((present[i] - least) >>> shift) & MASK)]++;
                next[at] = present[i];
                nextOrder[at] = order[i];
            }
            long[] spare = present;
            int[] spareOrder = order;
            present = next;
            order = nextOrder;
            next = spare;
            nextOrder = spareOrder;
        }
        System.arraycopy(present, 0, keys, 0, size);
        return order;
    }
}
