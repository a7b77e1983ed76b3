package org.horogrid.messaging;

import java.util.Locale;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.internal.Excerpt;
import org.horogrid.internal.Memory;

/** The cells that take part in a run, the whole plane or a disc, and the sends that they can carry out. */
final class World {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    /** For a cell that a public message reaches: the cell, and the copy on its way there. */
    private static final int BYTES_TO_RECEIVE = TileIndex.BYTES_PER_TILE + 32;

    /** For a cell that answers: its flight, its packet and its place in the calendar. */
    private static final int BYTES_TO_ANSWER = 110;

    private static final int BYTES_PER_ARC = 24;
    private static final int ALWAYS_FITS = 10_000;

    private final Tiling tiling;
    private final Tree tree;
    private final int radius;

    World(Tiling tiling, int radius) {
        this.tiling = tiling;
        this.radius = radius;
        tree = Tree.of(this.tiling);
    }

    Tiling tiling() {
        return tiling;
    }

    int radius() {
        return radius;
    }

    /** Refuses a send that names a cell outside the world, never ends, or cannot fit in memory. */
    void check(Send send) {
        requireInside(send.from());
        send.replies().tiles().forEach(this::requireInside);
        long levels = send.from().depth();
        for (Tile tile : send.replies().tiles()) {
            levels = Math.max(levels, tile.depth());
        }
        if (levels > ALWAYS_FITS) {
            Memory.require(
                    (double) levels * bytesPerLevel(),
                    "a message in ring " + levels,
                    "choose tiles nearer the centre, or allow more memory");
        }
        if (send.to().isPresent()) {
            requireInside(send.to().get());
            requireRoom(send.from(), send.to().get());
        } else if (send.range().isEmpty() && radius == UNBOUNDED) {
            throw new BadInputException(
                    "a public message on the unbounded plane needs a range; give one, or give the world a radius");
        } else {
            requireRoom(send);
        }
    }

    private void requireInside(Tile tile) {
        if (Branches.own(tiling, tile).depth() > radius) {
            throw new BadInputException(
                    Excerpt.of(tile) + " lies in ring " + tile.depth() + ", outside the disc of radius " + radius);
        }
    }

    /** What each tile of a branch takes in the index, with room for the index to grow. */
    private int bytesPerLevel() {
        return 2 * TileIndex.BYTES_PER_TILE + tree.p() * Integer.BYTES;
    }

    /** A private message needs the branches of both ends, and a link and two arcs for each hop. */
    private void requireRoom(Tile from, Tile to) {
        double levels = (double) from.depth() + to.depth();
        if (levels > ALWAYS_FITS) {
            int distance = from.distanceTo(to);
            Memory.require(
                    levels * bytesPerLevel()
                            + (double) distance * (tree.p() * (Long.BYTES + Integer.BYTES) + 2 * BYTES_PER_ARC),
                    "a message over " + distance + " hops, from ring " + from.depth() + " to ring " + to.depth() + ",",
                    "choose nearer tiles, or allow more memory");
        }
    }

    private void requireRoom(Send send) {
        int reach = Math.min(send.range().orElse(UNBOUNDED), radius);
        double cells = tree.estimateDisc(reach);
        double answering = send.rounds() == 0 ? 0 : send.replies().probability() * cells;
        double relays = tree.estimateDisc(reach - 1L);
        int bytesToSend = tree.p() * (Long.BYTES + Integer.BYTES) + BYTES_PER_ARC;
        double bytes = cells * BYTES_TO_RECEIVE
                + Math.min(cells, relays + 8 * answering) * bytesToSend
                + answering * (BYTES_TO_ANSWER + (send.rounds() > 1 ? (double) reach * BYTES_PER_ARC : 0));
        if (bytes <= Memory.available() && cells < TileIndex.MOST_TILES) {
            return;
        }
        String count = cells < 1e15 ? String.format(Locale.ROOT, "%,.0f", cells - 1) : "more than 10^15";
        String what = "a public message to the " + count + " cells within " + reach;
        Memory.require(bytes, what, "choose a smaller range or radius");
        throw new TooLargeException(what + " passes the limit of 2,000,000,000 cells");
    }

    /**
     * Whether a copy of a public message that leaves a cell by a side can still reach the disc.
     *
     * <p>A shortest path between two cells of a disc leaves it only to go round one corner, and only where that way round
     * is no longer than the other: at most q/2 steps. A copy that climbs out any other way is dropped.
     */
    boolean leadsBack(int symbol, int depth, int side) {
        int son = tree.son(symbol, side);
        if (son == 0 && !tree.isNephew(symbol, side)) {
            return true;
        }
        int across = son == 0 ? 0 : tree.kind(tree.kindOf(son)).stepsToClose();
        return 2 * (across + 2 * (depth + 1 - radius)) <= tree.q();
    }
}
