package org.horogrid.render.internal.story;

import org.horogrid.messaging.MessageKind;

/**
 * A recorded hop, with the tick in which it began and that in which it arrived.
 *
 * @param link an index into the recording's links
 * @param message the message's number
 */
public record Crossing(long queued, long departed, long arrival, int link, MessageKind kind, long message) {
    /** How much of the hop is done, some ticks after the start of a tick. */
    public double part(long tick, double later) {
        return (tick - departed + later) / (arrival - departed);
    }
}
