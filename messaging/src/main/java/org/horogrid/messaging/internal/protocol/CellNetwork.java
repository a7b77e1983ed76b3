package org.horogrid.messaging.internal.protocol;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.horogrid.grid.Arc;
import org.horogrid.grid.Tile;
import org.horogrid.grid.TooLargeException;
import org.horogrid.grid.internal.tree.ArcTable;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.internal.Excerpt;
import org.horogrid.messaging.MessageKind;
import org.horogrid.messaging.Protocol;
import org.horogrid.messaging.internal.figures.Tally;
import org.horogrid.messaging.internal.protocol.Forwarding.Copy;
import org.horogrid.messaging.internal.send.PlannedSend;
import org.horogrid.messaging.internal.send.Responders;
import org.horogrid.messaging.internal.transport.ArcStack;
import org.horogrid.messaging.internal.transport.MessageHeader;
import org.horogrid.messaging.internal.transport.Packet;
import org.horogrid.messaging.internal.transport.Packet.Directed;
import org.horogrid.messaging.internal.transport.Packet.Spreading;
import org.horogrid.messaging.internal.transport.Wires;
import org.horogrid.messaging.internal.world.World;
import org.jspecify.annotations.Nullable;

/** The protocol: what cells do with the messages that they send and receive. Every hop takes constant time. */
public final class CellNetwork {
    /** They take no time, so without a bound a program that keeps writing to itself would hold the clock for ever. */
    private static final int MOST_TO_SELF = 1_000_000;

    private final World world;
    private final Wires wires;
    private final Tally tally;
    private final Protocol protocol;
    private final Forwarding forwarding;
    private final ColourForwarding colours = new ColourForwarding();
    private final RouteCache routes;
    private final RouteCache.Finder finder;
    private final ArcTable arcs;
    private final SplittableRandom random;
    private final @Nullable Receiver handler;
    private final @Nullable Receiver observer;

    /** Messages from a cell to itself. They wait here so that a long exchange of them cannot overflow the stack. */
    private final Queue<Directed> toSelf = new ArrayDeque<>();

    private long messages;
    private int writtenToSelf;

    /** Is told of a delivery to a cell, with the arcs that the message has crossed. */
    public interface Receiver {
        void receive(CellNetwork network, MessageHeader header, int cell, @Nullable ArcStack behind);
    }

    public CellNetwork(
            World world,
            Wires wires,
            Tally tally,
            Protocol protocol,
            RouteCache routes,
            long seed,
            @Nullable Receiver handler,
            @Nullable Receiver observer) {
        this.world = world;
        this.wires = wires;
        this.tally = tally;
        this.protocol = protocol;
        this.routes = routes;
        finder = protocol == Protocol.TREE
                ? (cell, from, to) -> Routing.throughTree(from, to)
                : (cell, from, to) -> Routing.shortest(wires.index(), cell, from, to);
        this.handler = handler;
        this.observer = observer;
        forwarding = new Forwarding(world.tiling());
        arcs = ArcTable.of(world.tiling());
        random = new SplittableRandom(seed);
    }

    /** The numbers of the cells. They hold for the messages now in flight, and may start afresh when none is. */
    public TileIndex index() {
        return wires.index();
    }

    public long tick() {
        return wires.tick();
    }

    /** Lets every cell handle the arrivals of the present tick, in the order of its sides. */
    public void handleArrivals() {
        for (int side = 1; side <= world.tiling().p(); side++) {
            Packet packet = wires.take(side);
            while (packet != null) {
                Packet next = wires.arrive(packet);
                if (packet instanceof Spreading copy) {
                    spread(copy, side);
                } else {
                    pass((Directed) packet);
                }
                deliverToSelf();
                packet = next;
            }
        }
    }

    /** Carries out a send of the scenario. */
    public void start(PlannedSend send) {
        start(send, wires.index().add(send.from()));
        deliverToSelf();
    }

    public void start(PlannedSend send, int cell) {
        start(send, cell, null);
    }

    /** Sends from a cell. A message to the cell itself waits for {@link #deliverToSelf}. */
    public void start(PlannedSend send, int cell, @Nullable Object content) {
        Responders responders = send.responders();
        int rounds = responders.isNobody() ? 0 : send.rounds();
        Tile to = send.to();
        if (to != null) {
            ArcStack route = routes.route(wires.index(), cell, send.from(), to, finder);
            if (route == null) {
                countToSelf(cell);
            }
            launch(
                    new MessageHeader(
                            messages++, send, cell, ArcStack.size(route), rounds, answering(responders), content),
                    cell,
                    route);
        } else {
            MessageHeader header = new MessageHeader(
                    messages++, send, cell, send.range().orElse(0), rounds, answering(responders), content);
            forward(header, cell, null, forwarding.fromSender());
        }
    }

    /** Sends a private message to the neighbour over a side, in one hop whatever the protocol. Nobody answers it. */
    public void startOver(int side, PlannedSend send, int cell, @Nullable Object content) {
        launch(
                new MessageHeader(messages++, send, cell, 1, 0, receiver -> false, content),
                cell,
                ArcStack.of(Arrays.asList(arcs.leaving(index().symbol(cell), side))));
    }

    private IntPredicate answering(Responders responders) {
        if (responders.tiles().isEmpty()) {
            double probability = responders.probability();
            return cell -> probability == 1 || random.nextDouble() < probability;
        }
        int[] cells = responders.tiles().stream()
                .mapToInt(wires.index()::add)
                .sorted()
                .toArray();
        return cell -> Arrays.binarySearch(cells, cell) >= 0;
    }

    /** Sends a reply: the stack that a message arrived with becomes the way ahead, read in the other direction. */
    public void reply(int cell, MessageHeader answered, @Nullable ArcStack behind, String text, int rounds) {
        reply(cell, answered, behind, text, rounds, null);
    }

    /** Sends a reply with a content beside its text. */
    public void reply(
            int cell,
            MessageHeader answered,
            @Nullable ArcStack behind,
            String text,
            int rounds,
            @Nullable Object content) {
        if (behind == null) {
            countToSelf(cell);
        }
        answer(cell, answered, behind, text, rounds, content);
    }

    private void countToSelf(int cell) {
        if (++writtenToSelf > MOST_TO_SELF) {
            throw new TooLargeException(
                    "in tick " + tick() + ", cell " + Excerpt.of(index().tile(cell))
                            + " wrote to itself more than 1,000,000 times in a row; such a message takes no time, so the tick would not end");
        }
    }

    private void answer(
            int cell,
            MessageHeader answered,
            @Nullable ArcStack behind,
            String text,
            int rounds,
            @Nullable Object content) {
        boolean retraces = protocol != Protocol.TREE || answered.kind != MessageKind.PUBLIC;
        ArcStack ahead =
                retraces ? behind : Routing.throughTree(wires.index().tile(cell), answered.from(wires.index()));
        boolean backwards = retraces && !answered.backwards;
        launch(
                new MessageHeader(
                        messages++, wires.tick(), cell, ArcStack.size(ahead), backwards, rounds, text, content),
                cell,
                ahead);
    }

    private void launch(MessageHeader header, int cell, @Nullable ArcStack ahead) {
        Directed packet = new Directed(header, ahead);
        packet.cell = cell;
        wires.hold(header.ownArcs());
        if (ahead == null) {
            toSelf.add(packet);
        } else {
            pass(packet);
        }
    }

    /** Delivers what a cell has written to itself. Call it after a program has acted other than on an arrival. */
    public void deliverToSelf() {
        while (!toSelf.isEmpty()) {
            pass(toSelf.remove());
        }
        writtenToSelf = 0;
    }

    /** Moves one arc from the first stack to the second and sends the packet over it, or delivers the packet. */
    private void pass(Directed packet) {
        MessageHeader header = packet.header;
        ArcStack ahead = packet.ahead;
        if (ahead == null) {
            wires.hold(-header.ownArcs());
            deliver(header, packet.cell, header.hops, packet.behind);
            respond(header, packet.cell, packet.behind);
            return;
        }
        Arc arc = ahead.top;
        packet.ahead = ahead.below;
        if (isRead(header)) {
            packet.behind = new ArcStack(arc, packet.behind);
        }
        wires.queue(packet, packet.cell, header.backwards ? arc.output() : arc.input());
    }

    /** Whether anything will look at the arcs that a message arrives with. */
    private boolean isRead(MessageHeader header) {
        return header.rounds > 0 || handler != null || observer != null;
    }

    private void spread(Spreading packet, int entered) {
        MessageHeader header = packet.header;
        int cell = packet.cell;
        int hops = ArcStack.size(packet.behind) + 1;
        TileIndex index = wires.index();
        boolean onwards = header.spreadsBeyond(hops);
        ArcStack address = onwards || isRead(header)
                ? new ArcStack(arcs.entering(index.symbol(cell), entered), packet.behind)
                : null;
        boolean receives = world.contains(index, cell);
        if (receives) {
            deliver(header, cell, hops, address);
        }
        if (onwards) {
            Copy[] copies = protocol == Protocol.COLOURS
                    ? colours.fromRelay(index, cell, entered, packet.status)
                    : forwarding.fromRelay(entered, packet.status);
            forward(header, cell, address, copies);
        }
        if (receives) {
            respond(header, cell, address);
        }
    }

    private void forward(MessageHeader header, int cell, @Nullable ArcStack address, Copy[] copies) {
        TileIndex index = wires.index();
        boolean inner = world.isInner(index, cell);
        for (Copy copy : copies) {
            if (inner || world.forwards(index, cell, copy.side())) {
                wires.queue(new Spreading(header, address, copy.status()), cell, copy.side());
            }
        }
    }

    private void deliver(MessageHeader header, int cell, int hops, @Nullable ArcStack behind) {
        tally.delivered(header, wires.tick(), hops);
        if (observer != null) {
            observer.receive(this, header, cell, behind);
        }
    }

    private void respond(MessageHeader header, int cell, @Nullable ArcStack behind) {
        if (header.rounds > 0 && header.answers.test(cell)) {
            answer(cell, header, behind, header.text, header.rounds - 1, header.content);
        }
        if (handler != null) {
            handler.receive(this, header, cell, behind);
        }
    }
}
