package org.horogrid.networks.internal.graph;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An undirected graph in compressed rows. The neighbours of v are {@code ends[start[v]]} up to {@code ends[start[v +
 * 1]]}, ascending. The arrays are shared for speed: don't change them.
 */
public final class Adjacency {
    public final int[] start;
    public final int[] ends;

    private Adjacency(int[] start, int[] ends) {
        this.start = start;
        this.ends = ends;
    }

    /** The graph whose links are the first {@code length / 2} pairs, which hold no loop. Repeats are dropped. */
    public static Adjacency of(int nodes, int[] pairs, int length) {
        int[] start = new int[nodes + 1];
        for (int i = 0; i < length; i++) {
            start[pairs[i]]++;
        }
        for (int node = 0; node < nodes; node++) {
            start[node + 1] += start[node];
        }
        int[] ends = new int[length];
        for (int i = 0; i < length; i++) {
            ends[--start[pairs[i]]] = pairs[i ^ 1];
        }
        int kept = 0;
        for (int node = 0; node < nodes; node++) {
            int from = start[node];
            Arrays.sort(ends, from, start[node + 1]);
            start[node] = kept;
            for (int i = from; i < start[node + 1]; i++) {
                if (i == from || ends[i] != ends[kept - 1]) {
                    ends[kept++] = ends[i];
                }
            }
        }
        start[nodes] = kept;
        return new Adjacency(start, kept == length ? ends : Arrays.copyOf(ends, kept));
    }

    public int nodes() {
        return start.length - 1;
    }

    public int links() {
        return ends.length / 2;
    }

    public int degree(int node) {
        return start[node + 1] - start[node];
    }

    /** The place of {@code to} in {@link #ends} among the neighbours of {@code from}; negative if they are not linked. */
    public int slot(int from, int to) {
        return Arrays.binarySearch(ends, start[from], start[from + 1], to);
    }

    /** Each link once, as its lesser end in the high half and its greater end in the low half, ascending. */
    public long[] packedLinks() {
        long[] links = new long[links()];
        int count = 0;
        for (int node = 0; node < nodes(); node++) {
            for (int i = start[node]; i < start[node + 1]; i++) {
                if (node < ends[i]) {
                    links[count++] = (long) node << 32 | ends[i];
                }
            }
        }
        return links;
    }

    /** The graph without some nodes' links, and without the links that have a marked slot at either end. */
    public Adjacency without(BitSet nodes, BitSet slots) {
        int[] pairs = new int[ends.length];
        int length = 0;
        for (long link : packedLinks()) {
            int a = (int) (link >>> 32);
            int b = (int) link;
            if (!nodes.get(a) && !nodes.get(b) && !slots.get(slot(a, b)) && !slots.get(slot(b, a))) {
                pairs[length++] = a;
                pairs[length++] = b;
            }
        }
        return of(nodes(), pairs, length);
    }

    /** All nodes, those of highest degree first. */
    public int[] byDegree() {
        return Orders.descending(nodes(), this::degree);
    }
}
