package org.horogrid.messaging;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.messaging.internal.send.PlannedSend;
import org.jspecify.annotations.Nullable;

/** One row of a scenario: a message that a cell sends in a given tick, and the exchange that follows. Immutable. */
public final class Send {
    /** The last tick in which a message may be sent. Every tick of a run then stays below 2^53. */
    public static final long LAST_TICK = 1_000_000_000_000_000L;

    private final PlannedSend plan;
    private final Replies replies;

    private Send(long tick, Tile from, @Nullable Tile to, OptionalInt range, Replies replies, int rounds, String text) {
        if (tick < 0 || tick > LAST_TICK) {
            throw new BadInputException("ticks run from 0 to " + LAST_TICK + ", not " + tick);
        }
        plan = new PlannedSend(tick, from, to, range, replies.responders(), rounds, text);
        this.replies = replies;
    }

    /** A private message, which follows the route from one cell to another. */
    public static Send privately(long tick, Tile from, Tile to) {
        return new Send(tick, from, Objects.requireNonNull(to), OptionalInt.empty(), Replies.none(), 1, "");
    }

    /** A public message. On the unbounded plane it needs {@link #withRange} or {@link Simulation#until}. */
    public static Send publicly(long tick, Tile from) {
        return new Send(tick, from, null, OptionalInt.empty(), Replies.none(), 1, "");
    }

    /** The same public message, spreading for this many hops, at least 1. */
    public Send withRange(int hops) {
        if (plan.to() != null) {
            throw new BadInputException("only a public message has a range");
        }
        if (hops < 1) {
            throw new BadInputException("a range is at least 1, not " + hops);
        }
        return new Send(tick(), from(), null, OptionalInt.of(hops), replies, rounds(), text());
    }

    /** The same message, answered by these receivers. */
    public Send withReplies(Replies answering) {
        return new Send(tick(), from(), plan.to(), range(), answering, rounds(), text());
    }

    /** The same message, after which this many replies go back and forth with each receiver that answers. */
    public Send withRounds(int messages) {
        if (messages < 0) {
            throw new BadInputException("the number of rounds cannot be negative: " + messages);
        }
        return new Send(tick(), from(), plan.to(), range(), replies, messages, text());
    }

    /** The same message with a text, which its replies carry too. */
    public Send withText(String content) {
        return new Send(tick(), from(), plan.to(), range(), replies, rounds(), content);
    }

    /** The tick in which the message is queued. */
    public long tick() {
        return plan.tick();
    }

    /** The sender. */
    public Tile from() {
        return plan.from();
    }

    /** The receiver; empty for a public message. */
    public Optional<Tile> to() {
        return Optional.ofNullable(plan.to());
    }

    /** How far a public message spreads, if that is limited. */
    public OptionalInt range() {
        return plan.range();
    }

    /** Who answers; nobody by default. */
    public Replies replies() {
        return replies;
    }

    /** The number of replies in each exchange; 1 by default. */
    public int rounds() {
        return plan.rounds();
    }

    /** The text; empty by default. */
    public String text() {
        return plan.text();
    }

    PlannedSend plan() {
        return plan;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Send other && plan.equals(other.plan);
    }

    @Override
    public int hashCode() {
        return plan.hashCode();
    }

    @Override
    public String toString() {
        return "tick " + tick() + ": " + from() + " to " + Objects.toString(plan.to(), "*");
    }
}
