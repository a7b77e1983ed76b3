package org.horogrid.networks.internal.graph;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Permutations of the numbers from 0. */
public final class Orders {
    private Orders() {}

    /** The numbers below {@code count} by descending key, which must not be negative, and ascending among equals. */
    public static int[] descending(int count, IntUnaryOperator key) {
        long[] keyed = new long[count];
        Arrays.setAll(keyed, i -> (long) -key.applyAsInt(i) << 32 | i);
        Arrays.sort(keyed);
        int[] order = new int[count];
        Arrays.setAll(order, i -> (int) keyed[i]);
        return order;
    }

    /** The place of each number in a permutation. */
    public static int[] inverse(int[] order) {
        int[] places = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
        }
        return places;
    }

    /** {@code count} distinct numbers below {@code bound}, at random. With one seed, a larger sample extends a smaller. */
    public static int[] sample(int bound, int count, SplittableRandom random) {
        int[] all = IntStream.range(0, bound).toArray();
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i, bound);
            int drawn = all[other];
            all[other] = all[i];
            all[i] = drawn;
        }
        return Arrays.copyOf(all, count);
    }
}
