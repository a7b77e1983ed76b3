package org.horogrid.automata.internal.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.horogrid.automata.internal.logic.Logic.Gate;

/** A netlist cut into loops, with a register for each value that passes from one loop to another. */
final class Schedule {
    private static final int NONE = -1;

    /** How large a loop may be, in the nodes of the JIT compiler's graph: as the only loop, and as one of several. */
    enum Size {
        ONE_GATE(0, 0),

        /**
         * Small enough to be unrolled; see {@link LoopWriter}. JDK 17 still leaves some loops of irregular gates scalar,
         * and fewer of them the smaller they are.
         */
        VECTOR(175, 100),

        /** Small enough to be compiled quickly, and for most values to stay in the processor's registers. */
        SCALAR(400, 400);

        private final int alone;
        private final int amongOthers;

        Size(int alone, int amongOthers) {
            this.alone = alone;
            this.amongOthers = amongOthers;
        }
    }

    /** A load or a store, with the arithmetic of its address. */
    private static final int NODES_PER_ACCESS = 5;

    /** The gates from {@code from} and before {@code to}. All wires are loaded before any is stored. */
    record Loop(int from, int to, List<Integer> loads, List<Integer> stores) {}

    final Netlist netlist;
    final Size size;
    final List<Loop> loops = new ArrayList<>();
    final int registers;

    private final int[] registerOf;

    Schedule(Netlist netlist, Size size) {
        this.netlist = netlist;
        this.size = size;
        registerOf = new int[netlist.lastReader.length];
        Arrays.fill(registerOf, NONE);
        int used = 0;
        for (int wire : netlist.inputs) {
            registerOf[wire] = used++;
        }
        for (int wire : netlist.outputs) {
            registerOf[wire] = used++;
        }
        int firstScratch = used;
        Deque<Integer> free = new ArrayDeque<>();
        int limit = longestFrom(0, size.alone).to == netlist.gates() ? size.alone : size.amongOthers;
        for (int from = 0; from < netlist.gates(); ) {
            Loop loop = longestFrom(from, limit);
            for (int wire : loop.loads) {
                if (registerOf[wire] >= firstScratch && netlist.lastReader[wire] < loop.to) {
                    free.push(registerOf[wire]);
                }
            }
            for (int wire : loop.stores) {
                if (registerOf[wire] == NONE) {
                    registerOf[wire] = free.isEmpty() ? used++ : free.pop();
                }
            }
            loops.add(loop);
            from = loop.to;
        }
        registers = used;
    }

    /** The loads and stores for each word. */
    int accesses() {
        return loops.stream()
                .mapToInt(loop -> loop.loads.size() + loop.stores.size())
                .sum();
    }

    /** The register of a wire that some loop loads or stores. */
    int register(int wire) {
        return registerOf[wire];
    }

    private Loop longestFrom(int from, int limit) {
        Set<Integer> loads = new LinkedHashSet<>();
        Set<Integer> stores = new LinkedHashSet<>();
        Loop fitting = null;
        LoopBody body = new LoopBody(size == Size.VECTOR);
        for (int index = from; index < netlist.gates(); index++) {
            Gate gate = netlist.gate(index);
            for (int wire : Netlist.operands(gate)) {
                if (wire < netlist.first + from) {
                    loads.add(wire);
                } else if (netlist.lastReader[wire] == index && registerOf[wire] == NONE) {
                    stores.remove(wire);
                }
            }
            stores.add(netlist.first + index);
            body.add(netlist.first + index, gate);
            int nodes = body.steps.size() - loads.size();
            if (fitting != null && nodes + NODES_PER_ACCESS * (loads.size() + stores.size()) > limit) {
                break;
            }
            fitting = new Loop(from, index + 1, List.copyOf(loads), List.copyOf(stores));
        }
        return Objects.requireNonNull(fitting);
    }
}
