package org.horogrid.messaging.internal.protocol;

import java.util.Arrays;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.internal.Memory;
import org.horogrid.messaging.internal.send.PlannedSend;
import org.horogrid.messaging.internal.send.SendList;
import org.horogrid.messaging.internal.transport.ArcStack;
import org.horogrid.messaging.internal.transport.CellIndex;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the routes between the tiles that a {@link SendList} shares, if they fit in a word. Each pair of tiles has one
 * slot, which it may lose to another pair.
 *
 * <p>Finding a route numbers the cells on it, and those numbers break ties between links. So a route is remembered only
 * for as long as those numbers hold.
 */
public final class RouteCache {
    private static final int MOST_SLOTS = 1 << 22;
    private static final int BATCH = 64;
    private static final int BYTES_PER_SLOT = 2 * Long.BYTES;

    /** With fewer sends than this for each tile, few routes recur. */
    private static final int LEAST_SENDS_PER_TILE = 2;

    private final SendList sends;
    private final int tiles;

    /** For each slot, its pair, or 0 if it is empty, and then the word of its route. */
    private final long[] slots;

    /** For each shared tile, 1 more than its cell's number, or 0. */
    private final int[] senders;

    private @Nullable CellIndex foundIn;
    private int bits;

    /** The place of the send that is likely to start next, whose tiles then need no looking up. */
    private int next;

    private int fetched;

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping the reads
    private long fetchedSum;

    /** Works out a route. */
    interface Finder {
        @Nullable
        ArcStack route(int cell, Tile from, Tile to);
    }

    public RouteCache(SendList sends) {
        this.sends = sends;
        tiles = sends.sharedTiles();
        long wanted = sends.size() < LEAST_SENDS_PER_TILE * tiles ? 0 : Math.min((long) tiles * tiles, sends.size());
        long room = Math.min(MOST_SLOTS, Memory.available() / 16 / BYTES_PER_SLOT);
        slots = new long[2 * (int) Long.highestOneBit(Math.min(2 * wanted, room))];
        senders = new int[slots.length == 0 ? 0 : tiles];
    }

    public long bytes() {
        return (long) slots.length * Long.BYTES + (long) senders.length * Integer.BYTES;
    }

    /**
     * Reads the slots, or the tiles, of the sends from a place on, a batch at a time. A slot is seldom in the processor's cache, and one
     * wait for memory takes as long as finding the route, but these waits overlap.
     */
    public void prefetch(int place) {
        next = place;
        if (place < fetched) {
            return;
        }
        int end = Math.min(sends.size(), place + BATCH);
        long sum = 0;
        for (int later = place; later < end; later++) {
            if (sends.sender(later) < 0) {
                PlannedSend send = sends.get(later);
                sum += touch(send.from()) + touch(send.to());
            } else if (slots.length > 0) {
                sum += slots[slot(pair(sends.sender(later), sends.receiver(later)))];
            }
        }
        fetched = end;
        fetchedSum += sum;
    }

    private static int touch(@Nullable Tile tile) {
        return tile == null ? 0 : Branches.symbolAt(tile, tile.depth());
    }

    /** The number of a sender's cell. */
    int cell(CellIndex cells, Tile from) {
        int start = shared(from, true);
        if (start < 0) {
            return cells.number(from);
        }
        follow(cells, from);
        if (senders[start] == 0) {
            senders[start] = cells.number(from) + 1;
        }
        return senders[start] - 1;
    }

    /** The route between two tiles, of which the first is {@code cell}. */
    @Nullable
    ArcStack route(CellIndex cells, int cell, Tile from, Tile to, Finder finder) {
        int start = shared(from, true);
        int end = start < 0 ? -1 : shared(to, false);
        if (end < 0) {
            return finder.route(cell, from, to);
        }
        follow(cells, from);
        long pair = pair(start, end);
        int slot = slot(pair);
        if (slots[slot] == pair) {
            return new ArcStack(slots[slot + 1], bits, null);
        }
        ArcStack route = finder.route(cell, from, to);
        if (route != null && route.below == null) {
            slots[slot] = pair;
            slots[slot + 1] = route.word;
        }
        return route;
    }

    /** The number of a sender or a receiver among the shared tiles, or -1. */
    @SuppressWarnings("ReferenceEquality") // a short cut; an equal tile is found in the map
    private int shared(Tile tile, boolean sender) {
        if (slots.length == 0) {
            return -1;
        }
        int likely = next >= sends.size() || sends.sender(next) < 0
                ? -1
                : sender ? sends.sender(next) : sends.receiver(next);
        int number = likely >= 0 && sends.tile(likely) == tile ? likely : sends.sharedNumber(tile);
        return number < tiles ? number : -1;
    }

    private void follow(CellIndex cells, Tile tile) {
        if (!cells.equals(foundIn)) {
            Arrays.fill(slots, 0);
            Arrays.fill(senders, 0);
            foundIn = cells;
            bits = ArcStack.bits(tile.tiling().p());
        }
    }

    private long pair(int start, int end) {
        return (long) start * (tiles | 1) + end + 1;
    }

    private int slot(long pair) {
        return (int) (2 * pair & (slots.length - 1));
    }
}
