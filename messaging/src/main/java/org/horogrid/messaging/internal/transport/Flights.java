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

    public int open(Flight flight) {
        int number = freed > 0 ? free[--freed] : used++;
        if (number == flights.length) {
            flights = Arrays.copyOf(flights, Math.addExact(number, number / 2));
            free = new int[flights.length];
        }
        flights[number] = flight;
        return number;
    }

    public Flight get(int number) {
        return Objects.requireNonNull(flights[number]);
    }

    public void close(int number) {
        flights[number] = null;
        free[freed++] = number;
    }

    int size() {
        return used - freed;
    }
}
