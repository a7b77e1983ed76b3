package org.horogrid.messaging.internal.transport;

import org.jspecify.annotations.Nullable;

/** A copy of a message on its way over one side. */
public abstract sealed class Packet {
    public final MessageHeader header;

    /** The cell that it will arrive at. */
    public int cell;

    /** The arcs that it has crossed, the latest on top. */
    public @Nullable ArcStack behind;

    /** Another packet that arrives in the same tick by a side with the same number. */
    @Nullable
    Packet next;

    Packet(MessageHeader header) {
        this.header = header;
    }

    /** A copy of a public message. The arc that it is crossing is appended on arrival, as most copies end there. */
    public static final class Spreading extends Packet {
        /** The status of the receiver in the sender's tree. */
        public final int status;

        public Spreading(MessageHeader header, @Nullable ArcStack behind, int status) {
            super(header);
            this.behind = behind;
            this.status = status;
        }
    }

    /** A private message or a reply, with the paper's two stacks. One object makes the whole journey. */
    public static final class Directed extends Packet {
        /** The arcs still to cross, the nearest on top. */
        public @Nullable ArcStack ahead;

        public Directed(MessageHeader header, @Nullable ArcStack ahead) {
            super(header);
            this.ahead = ahead;
        }
    }
}
