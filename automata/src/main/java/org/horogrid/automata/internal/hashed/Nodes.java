package org.horogrid.automata.internal.hashed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.horogrid.grid.internal.tree.Tree;

/**
 * The interned subtrees. A node's record is its kind and state, its sons, its two edges, and its population in two ints.
 * A population that passes a long is kept in a list instead, and the record holds the complement of its index.
 */
final class Nodes {
    /** The subtree of any kind that is all background. */
    static final int EMPTY = 0;

    // Fields after the sons.
    private static final int LEFT = 1;
    private static final int RIGHT = 2;
    private static final int HIGH = 3;
    private static final int LOW = 4;
    private static final int FIELDS = 5;

    private static final long LARGEST_SMALL = Long.MAX_VALUE / 32;
    private static final long BYTES_PER_LARGE = 72;

    final InternedLists lists;

    private final MemoryBudget budget;
    private final Records records;
    private final int[] sonCounts;
    private final int[] fields;
    private final List<BigInteger> large = new ArrayList<>();
    private long largeBytes;

    Nodes(Tree tree, MemoryBudget budget) {
        this.budget = budget;
        records = new Records(budget);
        lists = new InternedLists(budget);
        fields = new int[tree.p() + FIELDS];
        sonCounts = new int[tree.kinds()];
        for (int kind = 0; kind < sonCounts.length; kind++) {
            sonCounts[kind] = tree.sonKinds(kind).length;
        }
    }

    int count() {
        return records.count();
    }

    /** A number below {@link #indices} that no other node has. */
    static int index(int node) {
        return (node + FIELDS - 1) / FIELDS;
    }

    int indices() {
        return index(records.end()) + 1;
    }

    int of(int kind, int state, int[] sons) {
        int count = sonCounts[kind];
        int any = state;
        fields[0] = kind << Byte.SIZE | state;
        for (int i = 0; i < count; i++) {
            fields[1 + i] = sons[i];
            any |= sons[i];
        }
        if (any == 0) {
            return EMPTY;
        }
        int known = records.find(fields, 1 + count);
        return known != 0 ? known : add(state, count);
    }

    private int add(int state, int count) {
        fields[count + LEFT] = lists.of(state, leftEdge(fields[1]));
        fields[count + RIGHT] = lists.of(state, rightEdge(fields[count]));
        long population = Integer.signum(state);
        for (int i = 1; i <= count && population >= 0; i++) {
            long more = packedPopulation(fields[i]);
            population = more < 0 || more > LARGEST_SMALL ? -1 : population + more;
        }
        if (population < 0) {
            BigInteger sum = BigInteger.valueOf(Integer.signum(state));
            for (int i = 1; i <= count; i++) {
                sum = sum.add(population(fields[i]));
            }
            long bytes = BYTES_PER_LARGE + sum.bitLength() / Byte.SIZE;
            budget.take(bytes);
            largeBytes += bytes;
            population = ~large.size();
            large.add(sum);
        }
        fields[count + HIGH] = (int) (population >> Integer.SIZE);
        fields[count + LOW] = (int) population;
        return records.add(fields, 1 + count, count + FIELDS);
    }

    /** The kind of a node that is not empty. */
    int kind(int node) {
        return records.get(node, 0) >>> Byte.SIZE;
    }

    /** The number of sons, which is 0 for the empty node. */
    int sons(int node) {
        return node == EMPTY ? 0 : sonCounts[kind(node)];
    }

    int state(int node) {
        return node == EMPTY ? 0 : records.get(node, 0) & 0xFF;
    }

    int son(int node, int son) {
        return node == EMPTY ? EMPTY : records.get(node, 1 + son);
    }

    /** The list of the states of a node, its first son, that one's first son, and so on. */
    int leftEdge(int node) {
        return after(node, LEFT);
    }

    int rightEdge(int node) {
        return after(node, RIGHT);
    }

    private int after(int node, int field) {
        return node == EMPTY ? 0 : records.get(node, sons(node) + field);
    }

    private long packedPopulation(int node) {
        return (long) after(node, HIGH) << Integer.SIZE | Integer.toUnsignedLong(after(node, LOW));
    }

    BigInteger population(int node) {
        long packed = packedPopulation(node);
        return packed < 0 ? large.get((int) ~packed) : BigInteger.valueOf(packed);
    }

    /** The nodes that a root needs. A node is younger than its sons, so one pass from the top marks them all. */
    BitSet reached(int root) {
        BitSet live = new BitSet();
        for (int node = root; node > 0; node = live.previousSetBit(node - 1)) {
            live.set(node);
            for (int i = 0; i < sons(node); i++) {
                live.set(son(node, i));
            }
        }
        return live;
    }

    /** Drops all nodes and lists that a root does not need, in place, and returns the root's new number. */
    int collect(int root) {
        BitSet live = reached(root);
        // Each node's new number goes where its left edge was, and its fathers read it there.
        int end = 1;
        for (int node = live.nextSetBit(1); node > 0; node = live.nextSetBit(node + 1)) {
            int count = sons(node);
            for (int i = 0; i < count; i++) {
                records.set(node, 1 + i, leftEdge(son(node, i)));
            }
            int moved = Records.place(end, count + FIELDS);
            records.set(node, count + LEFT, moved);
            end = moved + count + FIELDS;
        }
        int newRoot = leftEdge(root);
        lists.clear();
        large.clear();
        budget.give(largeBytes);
        largeBytes = 0;
        records.rewind();
        for (int node = live.nextSetBit(1); node > 0; node = live.nextSetBit(node + 1)) {
            int count = sons(node);
            for (int i = 0; i <= count; i++) {
                fields[i] = records.get(node, i);
            }
            add(state(node), count);
        }
        records.trim();
        return newRoot;
    }
}
