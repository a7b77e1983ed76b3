package org.horogrid.automata.internal.logic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.horogrid.automata.internal.rule.Diagram;
import org.horogrid.automata.internal.rule.TreeRule;

/**
 * The circuit of a rule tree, straight from its nodes. Each node has a signal that says whether the walk from the root
 * reaches it. Nodes that lead to the same place on the same states share one test of the cell.
 */
final class TreeLogic {
    private final TreeRule tree;
    private final Diagram diagram;
    private final int planes;
    private final LogicBuilder builder;

    private TreeLogic(TreeRule tree) {
        this.tree = tree;
        diagram = tree.diagram();
        planes = Oracle.bits(tree.states() - 1);
        builder = new LogicBuilder(tree.neighbours() + 1, planes);
    }

    static Optional<Logic> compile(TreeRule tree, boolean[] inside) {
        try {
            return tree.diagram().size() > RuleLogic.MOST_GATES
                    ? Optional.empty()
                    : Optional.of(new TreeLogic(tree).walk(inside));
        } catch (NoCircuitException e) {
            return Optional.empty();
        }
    }

    private Logic walk(boolean[] inside) {
        int[] reached = {LogicBuilder.TRUE};
        for (int depth = 0; depth < tree.neighbours(); depth++) {
            int neighbour = tree.neighbourAt(depth);
            reached = step(depth, reached, neighbour + 1, inside[neighbour] ? tree.states() : 1);
        }
        return builder.build(step(tree.neighbours(), reached, 0, tree.states()), LogicBuilder.FALSE);
    }

    /** The signals of the next depth's nodes, or after the last depth of the planes, for a cell with so many states. */
    private int[] step(int depth, int[] reached, int cell, int states) {
        int[] signals = new int[cell == 0 ? planes : diagram.width(depth + 1)];
        List<Map<BitSet, Integer>> sources = new ArrayList<>();
        while (sources.size() < signals.length) {
            sources.add(new LinkedHashMap<>());
        }
        for (int node = 0; node < reached.length; node++) {
            int signal = reached[node];
            if (signal != LogicBuilder.FALSE) {
                branches(depth, node, states)
                        .forEach((target, set) -> sources.get(target).merge(set, signal, builder::or));
            }
        }
        Decomposer reader = Decomposer.ofCell(builder, cell);
        for (int target = 0; target < signals.length; target++) {
            for (Map.Entry<BitSet, Integer> source : sources.get(target).entrySet()) {
                int taken = builder.and(source.getValue(), reader.test(states, source.getKey()::get));
                signals[target] = builder.or(signals[target], taken);
                if (builder.size() > RuleLogic.MOST_GATES) {
                    throw new NoCircuitException();
                }
            }
        }
        return signals;
    }

    /** The states that lead from a node to each of its children, or at the last depth that set each plane. */
    private Map<Integer, BitSet> branches(int depth, int node, int states) {
        Map<Integer, BitSet> branches = new LinkedHashMap<>();
        for (int state = 0; state < states; state++) {
            int child = diagram.branch(depth, node, state);
            if (depth < tree.neighbours()) {
                branches.computeIfAbsent(child, key -> new BitSet()).set(state);
            } else {
                for (int rest = child; rest != 0; rest &= rest - 1) {
                    branches.computeIfAbsent(Integer.numberOfTrailingZeros(rest), key -> new BitSet())
                            .set(state);
                }
            }
        }
        return branches;
    }
}
