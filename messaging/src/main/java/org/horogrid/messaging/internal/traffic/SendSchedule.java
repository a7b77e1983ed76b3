package org.horogrid.messaging.internal.traffic;

import java.util.Comparator;
import java.util.Iterator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.horogrid.messaging.internal.send.PlannedSend;
import org.horogrid.messaging.internal.send.SendList;
import org.jspecify.annotations.Nullable;

/** The sends still to come: in each tick, those of the scenario, of the traffic, and added during the run. */
public final class SendSchedule {
    public static final long NEVER = Long.MAX_VALUE;

    private static final int BYTES_PER_ADDITION = 40;

    private final SendList sorted;
    private final Iterator<PlannedSend> traffic;
    private final Queue<Added> added =
            new PriorityQueue<>(Comparator.comparingLong(Added::tick).thenComparingLong(Added::number));
    private long additions;
    private int next;
    private @Nullable PlannedSend drawn;

    private record Added(long tick, long number, PlannedSend send) {}

    public SendSchedule(SendList sorted, Iterator<PlannedSend> traffic) {
        this.sorted = sorted;
        this.traffic = traffic;
        drawn = traffic.hasNext() ? traffic.next() : null;
    }

    /** The tick of the next send, or {@link #NEVER}. */
    public long tick() {
        return added.isEmpty()
                ? plannedTick()
                : Math.min(plannedTick(), added.element().tick());
    }

    /** Adds a send, after the others of its tick. */
    public void add(PlannedSend send) {
        added.add(new Added(send.tick(), additions++, send));
    }

    /** What an added send takes while it waits. */
    public static long bytes(PlannedSend send) {
        return BYTES_PER_ADDITION + SendList.bytes(send);
    }

    /** Whether the next send is one that was added during the run. */
    public boolean nextWasAdded() {
        return !added.isEmpty() && added.element().tick() < plannedTick();
    }

    private long plannedTick() {
        return Math.min(scenarioTick(), drawn == null ? NEVER : drawn.tick());
    }

    /** How many sends of the scenario have been taken. */
    public int taken() {
        return next;
    }

    public PlannedSend take() {
        if (nextWasAdded()) {
            return added.remove().send();
        }
        PlannedSend send = drawn;
        if (send == null || scenarioTick() <= send.tick()) {
            return sorted.get(next++);
        }
        drawn = traffic.hasNext() ? traffic.next() : null;
        return send;
    }

    private long scenarioTick() {
        return next < sorted.size() ? sorted.tick(next) : NEVER;
    }
}
