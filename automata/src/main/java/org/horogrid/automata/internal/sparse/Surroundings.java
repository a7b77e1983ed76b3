package org.horogrid.automata.internal.sparse;

import java.util.Arrays;
import org.horogrid.automata.internal.engine.Extent;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.internal.tree.TileIndex;

/** The neighbourhoods of the tiles that have been alive, each worked out once and kept side by side in one array. */
final class Surroundings {
    /** Stands for every tile outside the disc. Tile numbers are stored one higher, to make room for it. */
    static final int OUTSIDE = 0;

    private final TileIndex index;
    private final int p;
    private final int q;
    private final int size;
    private final Extent extent;
    private final boolean ordered;

    /** By tile, where its neighbourhood starts, or 0. */
    private int[] starts = new int[0];

    /** The neighbours' numbers plus 1, counter-clockwise from side 1. */
    int[] neighbours = new int[1];

    /** The tile's place among the neighbours of each of its neighbours; kept only for rules that mind the order. */
    short[] places = new short[1];

    private int used = 1;

    Surroundings(TileIndex index, Settings settings, boolean ordered) {
        this.index = index;
        this.ordered = ordered;
        p = settings.tiling().p();
        q = settings.tiling().q();
        size = settings.automaton().neighbours();
        extent = settings.extent();
    }

    long bytes() {
        return (long) Integer.BYTES * starts.length
                + (long) Integer.BYTES * neighbours.length
                + (long) Short.BYTES * places.length;
    }

    boolean isFull() {
        return used > TileIndex.MOST_TILES;
    }

    boolean knows(int tile) {
        return tile < starts.length && starts[tile] != 0;
    }

    /** Where the neighbourhood of a tile that has been learnt starts. */
    int start(int tile) {
        return starts[tile];
    }

    void learn(int tile) {
        if (tile >= starts.length) {
            starts = Arrays.copyOf(starts, grown(index.size()));
        }
        if (used + size > neighbours.length) {
            neighbours = Arrays.copyOf(neighbours, grown(used + size));
            places = ordered ? Arrays.copyOf(places, neighbours.length) : places;
        }
        starts[tile] = used;
        int perSide = size / p;
        for (int side = 1; side <= p; side++) {
            int at = tile;
            int exit = side;
            for (int steps = 1; steps <= perSide; steps++) {
                int entered = index.output(at, exit);
                at = index.neighbour(at, exit);
                exit = entered == 1 ? p : entered - 1;
                if (ordered) {
                    // Round the same corner, the neighbour comes back to this tile in the remaining q - steps.
                    places[used] = (short) (perSide == 1 ? entered - 1 : ((exit - 1) * perSide + q - steps - 1) % size);
                }
                neighbours[used++] = extent.holds(index.depth(at)) ? at + 1 : OUTSIDE;
            }
        }
    }

    static int grown(long needed) {
        return (int) Math.min(Integer.MAX_VALUE - 8, needed + needed / 2 + 16);
    }

    /** Forgets everything, because the tiles have new numbers. */
    void clear() {
        starts = new int[0];
        neighbours = new int[1];
        places = new short[1];
        used = 1;
    }
}
