package org.horogrid.messaging;

import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.internal.Excerpt;
import org.horogrid.messaging.internal.protocol.CellNetwork;
import org.horogrid.messaging.internal.send.SendCheck;

/** The cell that is handling a message. It can send only until its {@link Handler} returns. */
public final class Cell {
    private final CellNetwork network;
    private final SendCheck limits;
    private final Message arrived;
    private boolean open = true;

    private Cell(CellNetwork network, SendCheck limits, Message arrived) {
        this.limits = limits;
        this.network = network;
        this.arrived = arrived;
    }

    /** Calls a handler for each delivery, with a cell that is open for that call alone. */
    static CellNetwork.Receiver running(Handler handler, SendCheck limits) {
        return (network, header, cell, behind) -> {
            Message message = new Message(network, header, cell, behind);
            Cell receiver = new Cell(network, limits, message);
            handler.receive(receiver, message);
            receiver.open = false;
        };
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
        network.reply(arrived.cell(), message.header(), message.behind(), text, 0);
    }

    /** Sends a private message along the route to a cell. */
    public void send(Tile to, String text) {
        start(Send.privately(tick(), tile(), to).withText(text));
    }

    /** Sends a public message to the cells within a range. */
    public void broadcast(int range, String text) {
        start(Send.publicly(tick(), tile()).withRange(range).withText(text));
    }

    /** Sends a public message to the whole world, which must be finite unless the run has a last tick. */
    public void broadcast(String text) {
        start(Send.publicly(tick(), tile()).withText(text));
    }

    private void start(Send send) {
        requireOpen();
        limits.check(send.plan());
        network.start(send.plan(), arrived.cell());
    }

    private void requireOpen() {
        if (!open) {
            throw new IllegalStateException("a cell can send only while its handler runs");
        }
    }
}
