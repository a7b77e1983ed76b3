package org.horogrid.messaging.internal.traffic;

import org.horogrid.messaging.internal.send.PlannedSend;
import org.horogrid.messaging.internal.send.SendList;
import org.jspecify.annotations.Nullable;

/** The sends still to come: in each tick, first those of the scenario and then those of the traffic. */
public final class SendSchedule {
    public static final long NEVER = Long.MAX_VALUE;

    private final SendList sorted;
    private final @Nullable TrafficSource traffic;
    private int next;

    public SendSchedule(SendList sorted, @Nullable TrafficSource traffic) {
        this.sorted = sorted;
        this.traffic = traffic;
    }

    /** The tick of the next send, or {@link #NEVER}. */
    public long tick() {
        return Math.min(scenarioTick(), traffic != null && traffic.hasNext() ? traffic.tick() : NEVER);
    }

    /** How many sends of the scenario have been taken. */
    public int taken() {
        return next;
    }

    public PlannedSend take() {
        return traffic == null || scenarioTick() == tick() ? sorted.get(next++) : traffic.next();
    }

    private long scenarioTick() {
        return next < sorted.size() ? sorted.tick(next) : NEVER;
    }
}
