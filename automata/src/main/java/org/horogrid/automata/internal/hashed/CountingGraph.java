package org.horogrid.automata.internal.hashed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A graph with only what counting by ring needs. Kinds, states and the order of sons are dropped, so more subtrees are
 * equal. The nodes are numbered from the root by falling height, which puts fathers first and sons soon after.
 */
final class CountingGraph {
    /** By node, whether its own cell counts. */
    final boolean[] alive;

    /** By node, its sons that are not empty. */
    final int[][] sons;

    /** The number of rings that hold a cell. */
    final int rings;

    @SuppressWarnings("ArrayRecordComponent") // it is compared by content
    private record Subtree(boolean alive, int height, int[] sons) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Subtree that && alive == that.alive && Arrays.equals(sons, that.sons);
        }

        @Override
        public int hashCode() {
            return 2 * Arrays.hashCode(sons) + (alive ? 1 : 0);
        }
    }

    /** The graph of the nodes that a root, which is not empty, has {@linkplain Nodes#reached reached}. */
    CountingGraph(Nodes nodes, BitSet reached) {
        List<Subtree> subtrees = merge(nodes, reached);
        int[] order = IntStream.range(0, subtrees.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> -subtrees.get(i).height()))
                .mapToInt(i -> i)
                .toArray();
        int[] place = new int[order.length];
        for (int node = 0; node < order.length; node++) {
            place[order[node]] = node;
        }
        alive = new boolean[order.length];
        sons = new int[order.length][];
        for (int node = 0; node < order.length; node++) {
            Subtree subtree = subtrees.get(order[node]);
            alive[node] = subtree.alive();
            sons[node] = subtree.sons();
            for (int k = 0; k < sons[node].length; k++) {
                sons[node][k] = place[sons[node][k]];
            }
        }
        rings = subtrees.get(order[0]).height() + 1;
    }

    private static List<Subtree> merge(Nodes nodes, BitSet reached) {
        List<Subtree> subtrees = new ArrayList<>();
        Map<Subtree, Integer> numbers = new HashMap<>();
        int[] merged = new int[nodes.indices()];
        for (int node = reached.nextSetBit(1); node > 0; node = reached.nextSetBit(node + 1)) {
            int[] below = new int[nodes.sons(node)];
            int count = 0;
            int height = 0;
            for (int k = 0; k < below.length; k++) {
                if (nodes.son(node, k) != Nodes.EMPTY) {
                    below[count] = merged[Nodes.index(nodes.son(node, k))];
                    height = Math.max(height, subtrees.get(below[count++]).height() + 1);
                }
            }
            Arrays.sort(below, 0, count);
            Subtree subtree = new Subtree(nodes.state(node) != 0, height, Arrays.copyOf(below, count));
            merged[Nodes.index(node)] = numbers.computeIfAbsent(subtree, fresh -> {
                subtrees.add(fresh);
                return subtrees.size() - 1;
            });
        }
        return subtrees;
    }

    /** The most nodes that wait at once, when they are taken in order, because a father has been taken. */
    int width() {
        BitSet named = new BitSet();
        int waiting = 1;
        int most = 1;
        for (int[] below : sons) {
            for (int son : below) {
                waiting += named.get(son) ? 0 : 1;
                named.set(son);
            }
            most = Math.max(most, waiting--);
        }
        return most;
    }
}
