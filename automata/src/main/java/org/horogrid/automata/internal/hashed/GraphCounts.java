package org.horogrid.automata.internal.hashed;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Counts a graph's cells from how often each node stands in the tree. */
final class GraphCounts {
    /** With shorter counts than these, building a {@link CountingGraph} gains nothing. */
    private static final int FEWEST_BITS_TO_MERGE = 200;

    /** What a node takes while a {@link CountingGraph} is built. */
    private static final long BYTES_PER_MERGED_NODE = 200;

    private GraphCounts() {}

    /** By stored state. A node is younger than its sons, so its own count is complete when it is reached. */
    static BigInteger[] byState(Nodes nodes, int root, int storedStates) {
        BigInteger[] byState = new BigInteger[storedStates];
        Arrays.fill(byState, BigInteger.ZERO);
        BigInteger[] copies = new BigInteger[nodes.indices()];
        copies[Nodes.index(root)] = BigInteger.ONE;
        BitSet reached = new BitSet();
        for (int node = root; node > 0; node = reached.previousSetBit(node - 1)) {
            BigInteger count = copies[Nodes.index(node)];
            copies[Nodes.index(node)] = BigInteger.ZERO;
            byState[nodes.state(node)] = byState[nodes.state(node)].add(count);
            for (int k = 0; k < nodes.sons(node); k++) {
                int son = nodes.son(node, k);
                copies[Nodes.index(son)] = reached.get(son) ? copies[Nodes.index(son)].add(count) : count;
                reached.set(son);
            }
        }
        byState[0] = BigInteger.ZERO;
        return byState;
    }

    /** Counts in bands if the counts are long and the bands fit in some bytes, and else a ring at a time. */
    static List<BigInteger> byRing(Nodes nodes, int root, long room) {
        long[] scratch = new long[RingBand.length(nodes.population(root).bitLength())];
        return merged(nodes, root, room)
                .filter(graph -> (long) graph.width() * scratch.length * Long.BYTES < room / 2)
                .flatMap(graph -> new BandCounts<>(graph, () -> new RingBand(scratch)).byRing())
                .orElseGet(() -> ringAfterRing(nodes, root));
    }

    /** Counts that round to the same two digits as the exact ones, if that is the quicker way. */
    static Optional<List<BigInteger>> roughlyByRing(Nodes nodes, int root, long room) {
        return merged(nodes, root, room)
                .filter(graph -> (long) graph.width() * FloatingBand.BYTES < room / 2)
                .flatMap(graph -> new BandCounts<>(graph, () -> new FloatingBand(graph.rings)).byRing());
    }

    private static Optional<CountingGraph> merged(Nodes nodes, int root, long room) {
        if (nodes.population(root).bitLength() < FEWEST_BITS_TO_MERGE) {
            return Optional.empty();
        }
        BitSet reached = nodes.reached(root);
        return reached.cardinality() * BYTES_PER_MERGED_NODE < room / 2
                ? Optional.of(new CountingGraph(nodes, reached))
                : Optional.empty();
    }

    private static List<BigInteger> ringAfterRing(Nodes nodes, int root) {
        List<BigInteger> byRing = new ArrayList<>();
        int[] ring = {root};
        BigInteger[] copies = {BigInteger.ONE};
        for (int size = root == Nodes.EMPTY ? 0 : 1; size > 0; ) {
            byRing.add(count(nodes, ring, copies, size));
            long[] sons = sons(nodes, ring, size);
            BigInteger[] fathers = copies;
            ring = new int[sons.length];
            copies = new BigInteger[sons.length];
            size = 0;
            for (long pair : sons) {
                int son = (int) (pair >>> Integer.SIZE);
                if (size > 0 && ring[size - 1] == son) {
                    copies[size - 1] = copies[size - 1].add(fathers[(int) pair]);
                } else {
                    ring[size] = son;
                    copies[size++] = fathers[(int) pair];
                }
            }
        }
        return byRing;
    }

    private static BigInteger count(Nodes nodes, int[] ring, BigInteger[] copies, int size) {
        BigInteger population = BigInteger.ZERO;
        for (int i = 0; i < size; i++) {
            if (nodes.state(ring[i]) != 0) {
                population = population.add(copies[i]);
            }
        }
        return population;
    }

    /** Each son that is not empty, above the index of its father, in order. */
    private static long[] sons(Nodes nodes, int[] ring, int size) {
        long[] pairs = new long[Arrays.stream(ring, 0, size).map(nodes::sons).sum()];
        int count = 0;
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < nodes.sons(ring[i]); k++) {
                if (nodes.son(ring[i], k) != Nodes.EMPTY) {
                    pairs[count++] = (long) nodes.son(ring[i], k) << Integer.SIZE | i;
                }
            }
        }
        Arrays.sort(pairs, 0, count);
        return Arrays.copyOf(pairs, count);
    }
}
