package org.horogrid.messaging.internal.transport;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.internal.Memory;
import org.horogrid.messaging.LinkLoad;
import org.horogrid.messaging.internal.transport.Links.Use;
import org.jspecify.annotations.Nullable;

/** The paper's hardware: the clock, the cells in use, and the queues that carry packets from one to the next. */
public final class Wires {
    private static final int KEPT_LINKS = 20_000;
    private static final int ALWAYS_KEPT = 10;
    private static final long KEPT_ADDRESS_BYTES = 1 << 25;
    private static final int HOPS_BETWEEN_CHECKS = 1 << 16;
    private static final int BYTES_PER_COPY = 48;
    private static final int BYTES_PER_DIRECTED = 160;
    private static final int BYTES_PER_ARC = 24;

    private final Tiling tiling;
    private final Calendar calendar;
    private final @Nullable Listener listener;
    private final LongConsumer progress;
    private long heldBytes;
    private final long available = Memory.available();

    private TileIndex index;
    private Links links;
    private long forgetAbove;
    private long linksForgotten;

    private long tick;
    private long turn;
    private long hops;
    private long inFlight;
    private long copiesInFlight;
    private long arcsInFlight;
    private int longestQueue;

    /** Follows the hops of a run. */
    public interface Listener {
        /** A packet has joined the queue of a side, where it will wait for some ticks. */
        void queued(long tick, int wait, int cell, int side, MessageHeader header);

        /** Gives the cells' new numbers by their old ones. The cells that it lacks are forgotten. */
        void renumber(Map<Integer, Integer> cells);
    }

    public Wires(Tiling tiling, @Nullable Listener listener, LongConsumer progress, long forgetAbove, long heldBytes) {
        this.heldBytes = heldBytes;
        this.tiling = tiling;
        this.listener = listener;
        this.progress = progress;
        this.forgetAbove = forgetAbove;
        calendar = new Calendar(tiling.p());
        index = new TileIndex(tiling);
        links = new Links(tiling.p());
    }

    public TileIndex index() {
        return index;
    }

    public long tick() {
        return tick;
    }

    public long hops() {
        return hops;
    }

    public long inFlight() {
        return inFlight;
    }

    public int longestQueue() {
        return longestQueue;
    }

    public long linksUsed() {
        return links.used() + linksForgotten;
    }

    public boolean loadsExact() {
        return linksForgotten == 0;
    }

    /** Moves on to a tick: the next one, or any later one if nothing is in flight. */
    public void advanceTo(long later) {
        tick = later;
        turn++;
        calendar.advance();
        if (inFlight == 0 && bytes() > forgetAbove) {
            forgetQuietCells();
        }
    }

    /** Puts a packet in the queue of one side of a cell. */
    public void queue(Packet packet, int cell, int side) {
        int wait = links.join(cell, side, turn);
        packet.cell = index.neighbour(cell, side);
        calendar.file(packet, wait + 1, index.output(cell, side));
        longestQueue = Math.max(longestQueue, wait + 1);
        inFlight++;
        copiesInFlight += packet instanceof Packet.Spreading ? 1 : 0;
        if (listener != null) {
            listener.queued(tick, wait, cell, side, packet.header);
        }
        if (++hops % HOPS_BETWEEN_CHECKS == 0) {
            checkIn();
        }
    }

    /** Removes the list of the packets that arrive in this tick by a side. */
    public @Nullable Packet take(int side) {
        return calendar.take(side);
    }

    /** Notes that a packet of such a list has arrived, and returns the one after it. */
    public @Nullable Packet arrive(Packet packet) {
        inFlight--;
        copiesInFlight -= packet instanceof Packet.Spreading ? 1 : 0;
        Packet next = packet.next;
        packet.next = null;
        return next;
    }

    private long bytes() {
        return index.bytes() + links.bytes();
    }

    private void checkIn() {
        progress.accept(hops);
        requireRoom();
    }

    /** Counts the arcs of a route that a message holds for itself, or with a negative number gives them back. */
    public void hold(int arcs) {
        arcsInFlight += arcs;
        // Long routes can fill the heap in a few hops.
        if (arcs > 0) {
            requireRoom();
        }
    }

    /** Counts bytes that the run holds elsewhere against the memory limit, or with a negative number gives them back. */
    public void charge(long bytes) {
        heldBytes += bytes;
        if (bytes > 0) {
            requireRoom();
        }
    }

    /** Keeps every cell's number for the rest of the run. */
    public void keepCells() {
        forgetAbove = Long.MAX_VALUE;
    }

    private void requireRoom() {
        long needed = heldBytes
                + bytes()
                + copiesInFlight * BYTES_PER_COPY
                + (inFlight - copiesInFlight) * BYTES_PER_DIRECTED
                + arcsInFlight * BYTES_PER_ARC;
        if (needed > available) {
            Memory.require(
                    (double) needed,
                    "in tick " + tick + ", with " + inFlight + " messages in flight, the run",
                    "send fewer messages at once, or shorten their ranges");
        }
    }

    /** The busiest links, as many as a recording keeps or just the first ten. */
    public List<Use> busiest(boolean many) {
        List<Use> busiest = links.busiest(many ? KEPT_LINKS : ALWAYS_KEPT);
        long addressBytes = 0;
        for (int i = 0; i < busiest.size(); i++) {
            addressBytes += index.depth(busiest.get(i).cell());
            if (i >= ALWAYS_KEPT && addressBytes > KEPT_ADDRESS_BYTES) {
                return busiest.subList(0, i);
            }
        }
        return busiest;
    }

    public List<LinkLoad> named(List<Use> uses) {
        List<LinkLoad> named = new ArrayList<>();
        for (Use use : uses) {
            named.add(new LinkLoad(index.tile(use.cell()), use.side(), use.load()));
        }
        return List.copyOf(named);
    }

    /** With nothing in flight, no cell is needed; only the busiest links are carried over, with their loads. */
    private void forgetQuietCells() {
        TileIndex freshIndex = new TileIndex(tiling);
        Links freshLinks = new Links(tiling.p());
        Map<Integer, Integer> renumbered = new HashMap<>();
        List<Use> kept = busiest(true);
        for (Use use : kept) {
            int cell = renumbered.computeIfAbsent(use.cell(), old -> freshIndex.add(index.tile(old)));
            freshLinks.restore(new Use(cell, use.side(), use.load()));
        }
        if (listener != null) {
            listener.renumber(renumbered);
        }
        linksForgotten += links.used() - kept.size();
        index = freshIndex;
        links = freshLinks;
        forgetAbove = Math.max(forgetAbove, 2 * bytes());
    }
}
