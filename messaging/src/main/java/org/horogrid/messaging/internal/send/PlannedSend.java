package org.horogrid.messaging.internal.send;

import java.util.OptionalInt;
import org.horogrid.grid.Tile;
import org.jspecify.annotations.Nullable;

/**
 * A send as the simulator reads it.
 *
 * @param to the receiver; null for a public message
 * @param range how far a public message spreads, if that is limited
 * @param rounds the replies that go back and forth with each responder
 */
public record PlannedSend(
        long tick, Tile from, @Nullable Tile to, OptionalInt range, Responders responders, int rounds, String text) {
    /** A private message with no text, which nobody answers. */
    static PlannedSend plain(long tick, Tile from, Tile to) {
        return new PlannedSend(tick, from, to, OptionalInt.empty(), Responders.NONE, 1, "");
    }

    /** Whether its tick and its two ends say all about it. */
    boolean isPlain() {
        return to != null && responders.isNobody() && text.isEmpty();
    }

    /** A public message that nobody answers. */
    public static PlannedSend broadcast(long tick, Tile from, int range, String text) {
        return new PlannedSend(tick, from, null, OptionalInt.of(range), Responders.NONE, 1, text);
    }
}
