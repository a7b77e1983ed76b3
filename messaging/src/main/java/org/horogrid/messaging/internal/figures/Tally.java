package org.horogrid.messaging.internal.figures;

import org.horogrid.messaging.MessageKind;
import org.horogrid.messaging.internal.transport.MessageHeader;
import org.jspecify.annotations.Nullable;

/** Counts the deliveries of a run. */
public final class Tally {
    public final long[] byKind = new long[MessageKind.values().length];
    public final TickHistogram latency = new TickHistogram();
    public final TickHistogram delay = new TickHistogram();
    public final Cost cost = new Cost();
    public long lastTick;

    private final @Nullable Recorder recorder;

    public Tally(@Nullable Recorder recorder) {
        this.recorder = recorder;
    }

    /** The counts so far, which later deliveries leave alone. */
    public Tally copy() {
        Tally copy = new Tally(null);
        System.arraycopy(byKind, 0, copy.byKind, 0, byKind.length);
        copy.latency.add(latency);
        copy.delay.add(delay);
        copy.cost.add(cost);
        copy.lastTick = lastTick;
        return copy;
    }

    /** Counts a delivery that would have taken {@code journey} ticks without waiting. */
    public void delivered(MessageHeader header, long tick, int hops, long journey) {
        long ticksTaken = tick - header.sent;
        byKind[header.kind.ordinal()]++;
        cost.add(hops, header.length);
        latency.add(ticksTaken);
        delay.add(ticksTaken - journey);
        lastTick = tick;
        if (recorder != null) {
            recorder.timeline().delivered(tick, ticksTaken);
        }
    }
}
