package org.horogrid.messaging;

import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.internal.Excerpt;

/** The cell that is handling a message. It can send only until its {@link Handler} returns. */
public final class Cell {
    private final Network network;
    private final Message arrived;
    private boolean open = true;

    Cell(Network network, Message arrived) {
        this.network = network;
        this.arrived = arrived;
    }

    /** Where this cell is. */
    public Tile tile() {
        return arrived.to();
    }

    /** The present tick. */
    public long tick() {
        return arrived.delivered();
    }

    /** Answers a message that this cell received, now or earlier in the run, by retracing its arcs. */
    public void reply(Message message, String text) {
        requireOpen();
        if (!message.hasReceiverOf(arrived)) {
            throw new BadInputException(
                    Excerpt.of(tile()) + " cannot answer a message that went to " + Excerpt.of(message.to()));
        }
        network.reply(arrived.cell(), message.flight(), message.behind(), text, 0);
    }

    /** Sends a private message along the route to a cell. */
    public void send(Tile to, String text) {
        start(Send.privately(tick(), tile(), to).withText(text));
    }

    /** Sends a public message to the cells within a range. */
    public void broadcast(int range, String text) {
        start(Send.publicly(tick(), tile()).withRange(range).withText(text));
    }

    /** Sends a public message to the whole world, which must be a disc. */
    public void broadcast(String text) {
        start(Send.publicly(tick(), tile()).withText(text));
    }

    private void start(Send send) {
        requireOpen();
        network.world().check(send);
        network.start(send, arrived.cell());
    }

    private void requireOpen() {
        if (!open) {
            throw new IllegalStateException("a cell can send only while its handler runs");
        }
    }

    void close() {
        open = false;
    }
}
