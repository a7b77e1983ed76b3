package org.horogrid.messaging.internal.transport;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The queues of a run in which a hop holds its side for several ticks. Packets stay here until they arrive. */
final class TimedQueues {
    private static final int BYTES_PER_CROSSING = 64;
    private static final int BYTES_PER_SIDE = 112;

    private final Map<Long, Side> busy = new HashMap<>();
    private final PriorityQueue<Crossing> crossings =
            new PriorityQueue<>(Comparator.comparingLong(Crossing::arrival).thenComparingLong(Crossing::order));
    private long joined;

    /** A side with messages in its queue. */
    static final class Side {
        private final long link;

        /** The tick in which its last message arrives. */
        long free;

        int length;

        /** The tick in which the length last changed. */
        private long since;

        private Side(long link) {
            this.link = link;
        }
    }

    private record Crossing(long arrival, long order, Side from, int entered, long place, long word) {}

    /** The side of a cell, whose queue is about to be joined. */
    Side side(int cell, int side) {
        return busy.computeIfAbsent((long) side << Integer.SIZE | cell, Side::new);
    }

    void join(Side side, long now, long ticks, int entered, long place, long word) {
        side.free = Math.max(side.free, now) + ticks;
        if (side.free > Pace.LAST_TICK) {
            throw Pace.tooLate();
        }
        side.length++;
        crossings.add(new Crossing(side.free, joined++, side, entered, place, word));
    }

    /** Tells a listener how long a queue has been, before its length changes. */
    static void report(Side side, long now, Wires.@Nullable Listener listener) {
        if (listener != null && side.length > 0 && side.since < now) {
            listener.held(side.since, now - 1, side.length);
        }
        side.since = now;
    }

    long nextArrival() {
        return crossings.element().arrival();
    }

    /** Files the packets that arrive in a tick, which the calendar is about to move on to. */
    void release(long tick, Calendar calendar, Wires.@Nullable Listener listener) {
        while (!crossings.isEmpty() && nextArrival() <= tick) {
            Crossing crossing = crossings.remove();
            Side side = crossing.from();
            report(side, tick, listener);
            if (--side.length == 0) {
                busy.remove(side.link);
            }
            calendar.fileForTomorrow(crossing.entered(), crossing.place(), crossing.word());
        }
    }

    long bytes() {
        return (long) crossings.size() * BYTES_PER_CROSSING + (long) busy.size() * BYTES_PER_SIDE;
    }
}
