package org.horogrid.messaging.internal.transport;

import org.jspecify.annotations.Nullable;

/**
 * The packets in flight, filed by the tick in which they arrive and the side that they arrive by.
 *
 * <p>Taking a tick's packets side by side gives every cell its arrivals in the order of its sides, with no sorting.
 */
final class Calendar {
    private final int p;
    private int slots = 16;
    private @Nullable Packet[] lists;
    private int today;

    Calendar(int p) {
        this.p = p;
        lists = new Packet[slots * p];
    }

    void file(Packet packet, int ticksAhead, int side) {
        while (ticksAhead >= slots) {
            grow();
        }
        int at = ((today + ticksAhead) & (slots - 1)) * p + side - 1;
        packet.next = lists[at];
        lists[at] = packet;
    }

    private void grow() {
        @Nullable Packet[] longer = new Packet[Math.multiplyExact(lists.length, 2)];
        System.arraycopy(lists, today * p, longer, 0, (slots - today) * p);
        System.arraycopy(lists, 0, longer, (slots - today) * p, today * p);
        lists = longer;
        slots *= 2;
        today = 0;
    }

    /** Removes the list of the packets that arrive in this tick by a side. */
    @Nullable
    Packet take(int side) {
        int at = today * p + side - 1;
        Packet first = lists[at];
        if (first != null) {
            lists[at] = null;
        }
        return first;
    }

    void advance() {
        today = (today + 1) & (slots - 1);
    }
}
