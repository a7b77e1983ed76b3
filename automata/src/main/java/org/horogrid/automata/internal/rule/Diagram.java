package org.horogrid.automata.internal.rule;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A decision diagram that asks one input at each depth and skips none. Immutable.
 *
 * <p>Nodes are numbered within their depth, and the root is node 0 at depth 0. Equal nodes are merged and the rest
 * numbered as they are first reached, so two diagrams are equal just if they give the same answers.
 */
public final class Diagram {
    /** The most branches that a reordering may visit, and that one depth of it may hold. */
    private static final long MOST_WORK = 200_000_000;

    private static final long MOST_BRANCHES = 2_000_000;

    private final int states;
    /** By depth, node and state. */
    private final int[][][] nodes;

    private Diagram(int states, int[][][] nodes) {
        this.states = states;
        this.nodes = nodes;
    }

    /** The diagram below the last node of depth 0. Each depth lists its nodes' branches, as {@link #branch} has them. */
    public static Diagram of(int states, List<List<int[]>> depths) {
        int[][][] merged = new int[depths.size()][][];
        int[] below = new int[states];
        Arrays.setAll(below, state -> state);
        for (int depth = merged.length - 1; depth >= 0; depth--) {
            Distinct distinct = new Distinct();
            int[] numbers = below;
            below = depths.get(depth).stream()
                    .mapToInt(node -> distinct.number(
                            Arrays.stream(node).map(child -> numbers[child]).toArray()))
                    .toArray();
            merged[depth] = distinct.nodes();
        }
        merged[0] = new int[][] {merged[0][below[below.length - 1]]};
        return renumbered(states, merged);
    }

    /** Drops what the root does not reach, and numbers the rest in order of appearance. */
    private static Diagram renumbered(int states, int[][][] nodes) {
        for (int depth = 0; depth + 1 < nodes.length; depth++) {
            int[][] children = nodes[depth + 1];
            int[] places = new int[children.length];
            List<int[]> reached = new ArrayList<>();
            for (int[] node : nodes[depth]) {
                for (int state = 0; state < states; state++) {
                    if (places[node[state]] == 0) {
                        reached.add(children[node[state]].clone());
                        places[node[state]] = reached.size();
                    }
                    node[state] = places[node[state]] - 1;
                }
            }
            nodes[depth + 1] = reached.toArray(int[][]::new);
        }
        return new Diagram(states, nodes);
    }

    /** The number of states that each input can have. */
    public int states() {
        return states;
    }

    /** The number of inputs. */
    public int depths() {
        return nodes.length;
    }

    /** The number of nodes at a depth. */
    public int width(int depth) {
        return nodes[depth].length;
    }

    /** The number of nodes in all. */
    public int size() {
        return Arrays.stream(nodes).mapToInt(depth -> depth.length).sum();
    }

    /** The node of the next depth that a state leads to, or at the last depth the answer. */
    public int branch(int depth, int node, int state) {
        return nodes[depth][node][state];
    }

    /** Whether the inputs at a depth and the next can always be exchanged. */
    boolean commutes(int depth) {
        int[][] children = nodes[depth + 1];
        for (int[] node : nodes[depth]) {
            for (int first = 0; first < states; first++) {
                for (int second = 0; second < first; second++) {
                    if (children[node[first]][second] != children[node[second]][first]) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /**
     * Whether moving the input at each depth d to depth {@code targets[d]} is proved to change no answer. A reordered
     * diagram can be exponentially larger, so the proof is given up beyond a fixed effort.
     */
    boolean provesInvariant(int[] targets) {
        int[][][] moved = nodes.clone();
        int[] order = targets.clone();
        long work = 0;
        for (int pass = 1; pass < order.length; pass++) {
            for (int depth = 0; depth + pass < order.length; depth++) {
                int target = order[depth];
                if (target > order[depth + 1]) {
                    work += (long) moved[depth].length * states * states;
                    if (work > MOST_WORK || !exchange(moved, depth)) {
                        return false;
                    }
                    order[depth] = order[depth + 1];
                    order[depth + 1] = target;
                }
            }
        }
        moved[0] = new int[][] {moved[0][0].clone()};
        return equals(renumbered(states, moved));
    }

    /** Exchanges the inputs at a depth and the next, unless that takes too much room. */
    private boolean exchange(int[][][] moved, int depth) {
        Distinct lower = new Distinct();
        int[][] upper = new int[moved[depth].length][states];
        for (int node = 0; node < upper.length; node++) {
            for (int second = 0; second < states; second++) {
                int[] child = new int[states];
                for (int first = 0; first < states; first++) {
                    child[first] = moved[depth + 1][moved[depth][node][first]][second];
                }
                upper[node][second] = lower.number(child);
            }
            if ((long) lower.list.size() * states > MOST_BRANCHES) {
                return false;
            }
        }
        moved[depth] = upper;
        moved[depth + 1] = lower.nodes();
        return true;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Diagram other && Arrays.deepEquals(nodes, other.nodes);
    }

    @Override
    public int hashCode() {
        return 31 * size() + states;
    }

    /** The nodes of one depth, each kept once. */
    private static final class Distinct {
        private final Map<IntBuffer, Integer> numbers = new HashMap<>();
        private final List<int[]> list = new ArrayList<>();

        int number(int[] node) {
            return numbers.computeIfAbsent(IntBuffer.wrap(node), key -> {
                list.add(node);
                return list.size() - 1;
            });
        }

        int[][] nodes() {
            return list.toArray(int[][]::new);
        }
    }
}
