package org.horogrid.networks.internal.address;

import java.util.Arrays;
import org.horogrid.grid.TooLargeException;
import org.horogrid.internal.Memory;

/** For each node, the sides crossed from its parent's tile down to its own, all in one array. */
final class SideWords {
    private static final int MOST_SIDES = Integer.MAX_VALUE - 16;

    private final int[] start;
    private final int[] length;
    private byte[] sides;
    private int used;

    SideWords(int nodes) {
        start = new int[nodes];
        length = new int[nodes];
        sides = new byte[64];
    }

    /** Appends a side to a node's word. One word must be finished before the next is begun. */
    void append(int node, int side) {
        if (used == sides.length) {
            if (used == MOST_SIDES) {
                throw new TooLargeException("the addresses of the map differ in more than 2,000,000,000 digits");
            }
            Memory.require(2.5 * used, "the map", "take a smaller network, or allow more memory");
            sides = Arrays.copyOf(sides, (int) Math.min(MOST_SIDES, used * 3L / 2));
        }
        if (length[node]++ == 0) {
            start[node] = used;
        }
        sides[used++] = (byte) side;
    }

    /** Gives a node the word that another has in {@code source}. */
    void copy(int node, SideWords source, int other) {
        for (int i = 0; i < source.length[other]; i++) {
            append(node, source.side(other, i));
        }
    }

    int length(int node) {
        return length[node];
    }

    int side(int node, int index) {
        return sides[start[node] + index];
    }

    /** Compares two words alphabetically. */
    int compare(int a, int b) {
        return Arrays.compare(sides, start[a], start[a] + length[a], sides, start[b], start[b] + length[b]);
    }

    /** The number of sides with which two different words both begin. */
    int shared(int a, int b) {
        return Arrays.mismatch(sides, start[a], start[a] + length[a], sides, start[b], start[b] + length[b]);
    }
}
