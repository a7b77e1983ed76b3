package org.horogrid.messaging;

import java.util.function.IntPredicate;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.TileIndex;
import org.jspecify.annotations.Nullable;

/** What all copies of one message have in common. */
final class Flight {
    final long number;
    final MessageKind kind;
    final long sent;
    final String text;

    /** The characters of the text. */
    final int length;

    /** The paper's direction bit: whether relays read the output of each arc, rather than its input. */
    final boolean backwards;

    /** How far a public message spreads, or how far any other message goes. */
    final int hops;

    /** The replies still to go back and forth after this message, with each receiver that answers. */
    final int rounds;

    /** Which receivers answer, by their numbers in the index. */
    final IntPredicate answers;

    private final int sender;
    private @Nullable Tile from;

    /** The first message of an exchange. */
    Flight(long number, Send send, int sender, int hops, int rounds, IntPredicate answers) {
        kind = send.to().isPresent() ? MessageKind.PRIVATE : MessageKind.PUBLIC;
        sent = send.tick();
        text = send.text();
        length = text.codePointCount(0, text.length());
        backwards = false;
        from = send.from();
        this.number = number;
        this.sender = sender;
        this.hops = hops;
        this.rounds = rounds;
        this.answers = answers;
    }

    /** A reply. */
    Flight(long number, long sent, int sender, int hops, boolean backwards, int rounds, String text) {
        kind = MessageKind.REPLY;
        answers = cell -> true;
        this.sent = sent;
        this.number = number;
        this.sender = sender;
        this.hops = hops;
        this.backwards = backwards;
        this.rounds = rounds;
        this.text = text;
        length = text.codePointCount(0, text.length());
    }

    Tile from(TileIndex index) {
        if (from == null) {
            from = index.tile(sender);
        }
        return from;
    }

    /** The arcs that a private message or a reply holds. A last reply only uses up those of the message it answers. */
    int ownArcs() {
        return kind == MessageKind.PRIVATE || rounds > 0 ? hops : 0;
    }
}
