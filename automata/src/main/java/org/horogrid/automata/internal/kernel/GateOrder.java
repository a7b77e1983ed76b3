package org.horogrid.automata.internal.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.horogrid.automata.internal.logic.Logic;
import org.horogrid.automata.internal.logic.Logic.Gate;

/**
 * Orders of the gates that some outputs need, as lists of wires. A value that outlives its loop costs a store and a load,
 * each as dear as several gates, so a good order keeps few values alive. No one order is best for all circuits.
 */
final class GateOrder {
    private GateOrder() {}

    /** Each gate as soon as possible after its operands. It suits trees of decisions. */
    static List<Integer> depthFirst(Logic logic, List<Integer> outputs) {
        boolean[] done = new boolean[logic.inputs() + logic.size()];
        Arrays.fill(done, 0, logic.inputs(), true);
        List<Integer> order = new ArrayList<>();
        for (int output : outputs) {
            Deque<Integer> open = new ArrayDeque<>(List.of(output));
            while (!done[output]) {
                Gate gate = gate(logic, open.element());
                if (!done[gate.a()]) {
                    open.push(gate.a());
                } else if (!done[gate.b()]) {
                    open.push(gate.b());
                } else {
                    done[open.element()] = true;
                    order.add(open.pop());
                }
            }
        }
        return order;
    }

    /** Another order, with each gate brought forward to where it can be the last reader of a value. It suits adders. */
    static List<Integer> freeingEarly(Logic logic, List<Integer> given) {
        int wires = logic.inputs() + logic.size();
        List<List<Integer>> readers = new ArrayList<>();
        boolean[] done = new boolean[wires];
        for (int wire = 0; wire < wires; wire++) {
            readers.add(new ArrayList<>());
            done[wire] = wire < logic.inputs();
        }
        for (int wire : given) {
            for (int operand : Netlist.operands(gate(logic, wire))) {
                readers.get(operand).add(wire);
            }
        }
        List<Integer> order = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>(given);
        while (!open.isEmpty()) {
            int wire = open.pop();
            Gate gate = gate(logic, wire);
            if (done[wire] || !done[gate.a()] || !done[gate.b()]) {
                continue;
            }
            done[wire] = true;
            order.add(wire);
            if (readers.get(wire).size() == 1) {
                open.push(readers.get(wire).get(0));
            }
            for (int operand : Netlist.operands(gate)) {
                readers.get(operand).remove(Integer.valueOf(wire));
                if (readers.get(operand).size() == 1) {
                    open.push(readers.get(operand).get(0));
                }
            }
        }
        return order;
    }

    private static Gate gate(Logic logic, int wire) {
        return logic.gates().get(wire - logic.inputs());
    }
}
