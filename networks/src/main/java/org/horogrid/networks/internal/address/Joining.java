package org.horogrid.networks.internal.address;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.networks.NoGuaranteeException;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.Orders;
import org.jspecify.annotations.Nullable;

/**
 * Adds nodes to a tree of addresses without moving any. It needs nothing but the tiles.
 *
 * <p>When b nodes join a parent that has j children, they take white tiles from the first level that has more than j + b
 * free ones. So a share (j + 1) / (j + b + 1) of those stays free at least. The product of these shares falls only as 1 /
 * j: room never runs out, and codes grow as the logarithm of the number of joins.
 */
public final class Joining {
    /** A tile below the parent, with the range of the parent's old children whose words pass it. */
    private record Spot(@Nullable Spot above, int side, int symbol, int from, int to) {}

    private final AddressTree old;
    private final Padding padding;
    private final Tree tree;
    private final int[] parent;
    private final SideWords words;
    private final int[] symbols;

    private Joining(AddressTree old, int nodes) {
        this.old = old;
        padding = Padding.of(old.tiling);
        tree = old.tree;
        parent = Arrays.copyOf(old.parent, nodes);
        words = new SideWords(nodes);
        symbols = new int[nodes];
        for (int node = 0; node < old.nodes(); node++) {
            words.copy(node, old.words, node);
            symbols[node] = old.symbol(node);
        }
    }

    /**
     * The tree with the nodes of a graph that it lacks. Each hangs from a neighbour, unless it is the first of a new
     * component, which hangs from the first root.
     *
     * @param numbers by node of the graph, its number in the new tree, where the old nodes come first
     * @param choice which of several trees this is; they take a node's neighbours in turn, the best linked first
     */
    public static AddressTree join(AddressTree old, int nodes, Adjacency graph, int[] numbers, int choice) {
        Joining joining = new Joining(old, nodes);
        Map<Integer, List<Integer>> families = new LinkedHashMap<>();
        BitSet placed = new BitSet();
        BitSet queued = new BitSet();
        Deque<Integer> queue = new ArrayDeque<>();
        IntStream.range(0, graph.nodes()).filter(v -> numbers[v] < old.nodes()).forEach(v -> {
            placed.set(v);
            queued.set(v);
            queue.add(v);
        });
        int[] hubs = graph.byDegree();
        for (int next = 0; !queue.isEmpty() || next < hubs.length; ) {
            int node = queue.isEmpty() ? hubs[next++] : queue.remove();
            if (!placed.get(node)) {
                int[] near = Arrays.stream(graph.ends, graph.start[node], graph.start[node + 1])
                        .filter(placed::get)
                        .toArray();
                int above = near.length == 0
                        ? old.preorder[0]
                        : numbers[
                                near[Orders.descending(near.length, i -> graph.degree(near[i]))[choice % near.length]]];
                families.computeIfAbsent(above, key -> new ArrayList<>()).add(numbers[node]);
                placed.set(node);
            }
            for (int i = graph.start[node]; i < graph.start[node + 1]; i++) {
                if (!queued.get(graph.ends[i])) {
                    queued.set(graph.ends[i]);
                    queue.add(graph.ends[i]);
                }
            }
        }
        families.forEach(joining::hang);
        return new AddressTree(old.tiling, joining.parent, joining.words);
    }

    private void hang(int above, List<Integer> nodes) {
        int from = above < old.nodes() ? old.families.start[above] : 0;
        int to = above < old.nodes() ? old.families.start[above + 1] : 0;
        List<Spot> level = List.of(new Spot(null, 0, symbols[above], from, to));
        for (int digits = 1; !level.isEmpty(); digits++) {
            level = below(level, digits);
            List<Spot> free = level.stream()
                    .filter(spot -> spot.from == spot.to && tree.kindOf(spot.symbol) == padding.white())
                    .toList();
            if (free.size() > to - from + nodes.size()) {
                for (int i = 0; i < nodes.size(); i++) {
                    settle(nodes.get(i), above, free.get(i), digits);
                }
                return;
            }
        }
        throw new NoGuaranteeException("the map leaves no free tile below a node, so it was not made by embedding");
    }

    /** The sons of some tiles, without those at which a child's code ends. */
    private List<Spot> below(List<Spot> level, int digits) {
        int[] children = old.families.children;
        List<Spot> sons = new ArrayList<>();
        for (Spot spot : level) {
            int end = spot.from;
            for (int side = tree.firstSon(spot.symbol); side <= tree.lastSon(spot.symbol); side++) {
                int begin = end;
                boolean taken = false;
                for (; end < spot.to && endsOrTurns(children[end], digits, side); end++) {
                    int child = children[end];
                    taken |= old.words.length(child) <= digits || padding.codeLength(old, child) == digits;
                }
                if (!taken) {
                    sons.add(new Spot(spot, side, tree.son(spot.symbol, side), begin, end));
                }
            }
        }
        return sons;
    }

    private boolean endsOrTurns(int child, int digits, int side) {
        return old.words.length(child) < digits || old.words.side(child, digits - 1) == side;
    }

    private void settle(int node, int above, Spot end, int digits) {
        int[] sides = new int[padding.shortestWord(digits)];
        int i = digits;
        for (Spot spot = end; spot.above != null; spot = spot.above) {
            sides[--i] = spot.side;
        }
        parent[node] = above;
        symbols[node] = symbols[above];
        for (int step = 0; step < sides.length; step++) {
            int side = step < digits ? sides[step] : padding.side(step - digits);
            words.append(node, side);
            symbols[node] = tree.son(symbols[node], side);
        }
    }
}
