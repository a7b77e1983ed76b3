package org.horogrid.messaging;

import org.horogrid.grid.Tile;

/**
 * What the receiving cell of a {@link Program} knows of a message. It may be kept, and answered in a later tick.
 *
 * @param <M> its content
 */
public final class Letter<M> {
    private final Message message;
    private final M content;

    Letter(Message message, M content) {
        this.message = message;
        this.content = content;
    }

    /** What was sent. */
    public M content() {
        return content;
    }

    /** How it found its way. */
    public MessageKind kind() {
        return message.kind();
    }

    /** The receiver's side that it came by, or 0 for a message to oneself. */
    public int side() {
        return message.side();
    }

    /** The number of sides that it crossed. */
    public int hops() {
        return message.hops();
    }

    /** The sender's relative address, as {@link ProgramCell#sendTo} takes it. */
    public Tile relativeFrom() {
        return message.relativeFrom();
    }

    Message message() {
        return message;
    }
}
