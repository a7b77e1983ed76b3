package org.horogrid.messaging;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.horogrid.grid.Arc;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.ArcTable;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.messaging.Forwarding.Copy;
import org.horogrid.messaging.Packet.Directed;
import org.horogrid.messaging.Packet.Spreading;
import org.jspecify.annotations.Nullable;

/** The protocol: what cells do with the messages that they send and receive. Every hop takes constant time. */
final class Network {
    private final World world;
    private final Wires wires;
    private final Tally tally;
    private final Protocol protocol;
    private final Forwarding forwarding;
    private final ColourForwarding colours = new ColourForwarding();
    private final ArcTable arcs;
    private final SplittableRandom random;
    private final @Nullable Handler handler;
    private final @Nullable Consumer<Message> observer;

    /** Messages from a cell to itself. They wait here so that a long exchange of them cannot overflow the stack. */
    private final Queue<Directed> toSelf = new ArrayDeque<>();

    private long flights;

    Network(
            World world,
            Wires wires,
            Tally tally,
            Protocol protocol,
            long seed,
            @Nullable Handler handler,
            @Nullable Consumer<Message> observer) {
        this.world = world;
        this.wires = wires;
        this.tally = tally;
        this.protocol = protocol;
        this.handler = handler;
        this.observer = observer;
        forwarding = new Forwarding(world.tiling());
        arcs = ArcTable.of(world.tiling());
        random = new SplittableRandom(seed);
    }

    World world() {
        return world;
    }

    /** Lets every cell handle the arrivals of the present tick, in the order of its sides. */
    void handleArrivals() {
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
    void start(Send send) {
        start(send, wires.index().add(send.from()));
        deliverToSelf();
    }

    void start(Send send, int cell) {
        Replies replies = send.replies();
        int rounds = replies.equals(Replies.none()) ? 0 : send.rounds();
        if (send.to().isPresent()) {
            Tile to = send.to().get();
            ArcStack route = protocol == Protocol.TREE
                    ? Routing.throughTree(send.from(), to)
                    : Routing.shortest(wires.index(), cell, send.from(), to);
            launch(new Flight(flights++, send, cell, ArcStack.size(route), rounds, answering(replies)), cell, route);
        } else {
            Flight flight =
                    new Flight(flights++, send, cell, send.range().orElse(World.UNBOUNDED), rounds, answering(replies));
            forward(flight, cell, null, forwarding.fromSender());
        }
    }

    private IntPredicate answering(Replies replies) {
        if (replies.tiles().isEmpty()) {
            double probability = replies.probability();
            return cell -> probability == 1 || random.nextDouble() < probability;
        }
        int[] cells =
                replies.tiles().stream().mapToInt(wires.index()::add).sorted().toArray();
        return cell -> Arrays.binarySearch(cells, cell) >= 0;
    }

    /** Sends a reply: the stack that a message arrived with becomes the way ahead, read in the other direction. */
    void reply(int cell, Flight answered, @Nullable ArcStack behind, String text, int rounds) {
        boolean retraces = protocol != Protocol.TREE || answered.kind != MessageKind.PUBLIC;
        ArcStack ahead =
                retraces ? behind : Routing.throughTree(wires.index().tile(cell), answered.from(wires.index()));
        boolean backwards = retraces && !answered.backwards;
        launch(new Flight(flights++, wires.tick(), cell, ArcStack.size(ahead), backwards, rounds, text), cell, ahead);
    }

    private void launch(Flight flight, int cell, @Nullable ArcStack ahead) {
        Directed packet = new Directed(flight, ahead);
        packet.cell = cell;
        wires.hold(flight.ownArcs());
        if (ahead == null) {
            toSelf.add(packet);
        } else {
            pass(packet);
        }
    }

    private void deliverToSelf() {
        while (!toSelf.isEmpty()) {
            pass(toSelf.remove());
        }
    }

    /** Moves one arc from the first stack to the second and sends the packet over it, or delivers the packet. */
    private void pass(Directed packet) {
        Flight flight = packet.flight;
        ArcStack ahead = packet.ahead;
        if (ahead == null) {
            wires.hold(-flight.ownArcs());
            deliver(flight, packet.cell, flight.hops, packet.behind);
            respond(flight, packet.cell, packet.behind);
            return;
        }
        Arc arc = ahead.top;
        packet.ahead = ahead.below;
        if (isRead(flight)) {
            packet.behind = new ArcStack(arc, packet.behind);
        }
        wires.queue(packet, packet.cell, flight.backwards ? arc.output() : arc.input());
    }

    /** Whether anything will look at the arcs that a message arrives with. */
    private boolean isRead(Flight flight) {
        return flight.rounds > 0 || handler != null || observer != null;
    }

    private void spread(Spreading packet, int entered) {
        Flight flight = packet.flight;
        int cell = packet.cell;
        int hops = ArcStack.size(packet.behind) + 1;
        TileIndex index = wires.index();
        boolean onwards = hops < flight.hops;
        ArcStack address = onwards || isRead(flight)
                ? new ArcStack(arcs.entering(index.symbol(cell), entered), packet.behind)
                : null;
        boolean receives = world.radius() == World.UNBOUNDED || index.depth(cell) <= world.radius();
        if (receives) {
            deliver(flight, cell, hops, address);
        }
        if (onwards) {
            Copy[] copies = protocol == Protocol.COLOURS
                    ? colours.fromRelay(index, cell, entered, packet.status)
                    : forwarding.fromRelay(entered, packet.status);
            forward(flight, cell, address, copies);
        }
        if (receives) {
            respond(flight, cell, address);
        }
    }

    private void forward(Flight flight, int cell, @Nullable ArcStack address, Copy[] copies) {
        TileIndex index = wires.index();
        boolean inner = world.radius() == World.UNBOUNDED || index.depth(cell) < world.radius();
        for (Copy copy : copies) {
            if (inner || world.leadsBack(index.symbol(cell), index.depth(cell), copy.side())) {
                wires.queue(new Spreading(flight, address, copy.status()), cell, copy.side());
            }
        }
    }

    private void deliver(Flight flight, int cell, int hops, @Nullable ArcStack behind) {
        tally.delivered(flight, wires.tick(), hops);
        if (observer != null) {
            observer.accept(new Message(wires.index(), flight, cell, behind, wires.tick()));
        }
    }

    private void respond(Flight flight, int cell, @Nullable ArcStack behind) {
        if (flight.rounds > 0 && flight.answers.test(cell)) {
            reply(cell, flight, behind, flight.text, flight.rounds - 1);
        }
        if (handler != null) {
            Message message = new Message(wires.index(), flight, cell, behind, wires.tick());
            Cell receiver = new Cell(this, message);
            handler.receive(receiver, message);
            receiver.close();
        }
    }
}
