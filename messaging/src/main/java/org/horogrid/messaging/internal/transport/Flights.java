package org.horogrid.messaging.internal.transport;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers the flights under way, so that a packet holds no reference. The number freed last is used first. */
public final class Flights {
    private @Nullable Flight[] flights = new Flight[64];
    private int[] free = new int[64];
    private int freed;
    private int used;

    Flights() {}

    /** Numbers a flight. The lowest bit says whether it is traced, so that other packets can pass without a look at it. */
    public int open(Flight flight, boolean traced) {
        int number = freed > 0 ? free[--freed] : used++;
        if (number == flights.length) {
            flights = Arrays.copyOf(flights, Math.addExact(number, number / 2));
            free = new int[flights.length];
        }
        flights[number] = flight;
        return Math.multiplyExact(number, 2) + (traced ? 1 : 0);
    }

    /** Whether the way back is noted at each hop. */
    public static boolean isTraced(int number) {
        return (number & 1) != 0;
    }

    public Flight get(int number) {
        return Objects.requireNonNull(flights[number >> 1]);
    }

    public void close(int number) {
        flights[number >> 1] = null;
        free[freed++] = number >> 1;
    }

    int size() {
        return used - freed;
    }
}
