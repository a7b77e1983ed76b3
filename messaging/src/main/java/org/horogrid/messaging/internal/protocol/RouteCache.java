package org.horogrid.messaging.internal.protocol;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.horogrid.grid.Arc;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.internal.Memory;
import org.horogrid.messaging.internal.send.SendList;
import org.horogrid.messaging.internal.transport.ArcStack;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the routes between the tiles that a {@link SendList} shares, at a byte an arc. Each pair of tiles has one
 * slot, which it may lose to another pair.
 *
 * <p>Finding a route numbers the cells on it, and those numbers break ties between links. So a route is remembered only
 * for as long as the index in which it was found.
 */
public final class RouteCache {
    private static final int LONGEST = 20;
    private static final int MOST_SLOTS = 1 << 22;
    private static final int BATCH = 64;
    private static final int MOST_ARCS = 255;
    private static final int BYTES_PER_SLOT = Long.BYTES + LONGEST;

    /** With fewer sends than this for each tile, few routes recur. */
    private static final int LEAST_SENDS_PER_TILE = 2;

    private final SendList sends;
    private final int tiles;

    /** For each slot, its pair above the low byte and the length of its route in that byte; 0 if it is empty. */
    private final long[] keys;

    private final byte[] routes;
    private final Arc[] arcs = new Arc[MOST_ARCS];
    private final IdentityHashMap<Arc, Integer> codes = new IdentityHashMap<>();
    private @Nullable TileIndex foundIn;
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
        keys = new long[(int) Long.highestOneBit(Math.min(2 * wanted, room))];
        routes = new byte[keys.length * LONGEST];
    }

    public long bytes() {
        return (long) keys.length * BYTES_PER_SLOT;
    }

    /**
     * Reads the slots of the sends from a place on, a batch at a time. A slot is seldom in the processor's cache, and one
     * wait for memory takes as long as finding the route, but these waits overlap.
     */
    public void prefetch(int place) {
        if (place < fetched || keys.length == 0) {
            return;
        }
        int end = Math.min(sends.size(), place + BATCH);
        long sum = 0;
        for (int next = place; next < end; next++) {
            int slot = slot(pair(sends.sender(next), sends.receiver(next)));
            sum += keys[slot] + routes[slot * LONGEST] + routes[(slot + 1) * LONGEST - 1];
        }
        fetched = end;
        fetchedSum += sum;
    }

    /** The route between two tiles, of which the first is {@code cell} in the index. */
    @Nullable
    ArcStack route(TileIndex index, int cell, Tile from, Tile to, Finder finder) {
        int start = keys.length == 0 ? -1 : sends.sharedNumber(from);
        int end = start < 0 ? -1 : sends.sharedNumber(to);
        if (end < 0 || Math.max(start, end) >= tiles) {
            return finder.route(cell, from, to);
        }
        if (!index.equals(foundIn)) {
            Arrays.fill(keys, 0);
            foundIn = index;
        }
        long pair = pair(start, end);
        int slot = slot(pair);
        if (keys[slot] >>> Byte.SIZE != pair) {
            ArcStack route = finder.route(cell, from, to);
            remember(slot, pair, route);
            return route;
        }
        ArcStack route = null;
        for (int hop = (byte) keys[slot] - 1; hop >= 0; hop--) {
            route = new ArcStack(arcs[Byte.toUnsignedInt(routes[slot * LONGEST + hop])], route);
        }
        return route;
    }

    private long pair(int start, int end) {
        return (long) start * (tiles | 1) + end + 1;
    }

    private int slot(long pair) {
        return (int) (pair & (keys.length - 1));
    }

    private void remember(int slot, long pair, @Nullable ArcStack route) {
        if (ArcStack.size(route) > LONGEST) {
            return;
        }
        keys[slot] = 0;
        int at = slot * LONGEST;
        for (ArcStack rest = route; rest != null; rest = rest.below) {
            Integer code = codes.get(rest.top);
            if (code == null) {
                if (codes.size() == MOST_ARCS) {
                    return;
                }
                code = codes.size();
                codes.put(rest.top, code);
                arcs[code] = rest.top;
            }
            routes[at++] = code.byteValue();
        }
        keys[slot] = pair << Byte.SIZE | ArcStack.size(route);
    }
}
