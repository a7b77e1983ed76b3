package org.horogrid.automata.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.horogrid.automata.internal.logic.Logic;
import org.horogrid.automata.internal.logic.Logic.Gate;
import org.horogrid.automata.internal.logic.Logic.Op;

/**
 * The gates that some outputs need, in the order in which they run. Wires are numbered as in a {@link Logic}, and each
 * output has a gate of its own.
 */
final class Netlist {
    /** The wire of the first gate. */
    final int first;

    final int[] inputs;
    final int[] outputs;

    /** By wire, the last gate that reads it, or -1. */
    final int[] lastReader;

    private final List<Gate> gates = new ArrayList<>();

    Netlist(Logic logic, List<Integer> order, List<Integer> wanted) {
        first = logic.inputs();
        int[] renamed = new int[first + logic.size()];
        Arrays.setAll(renamed, wire -> wire);
        for (int wire : order) {
            Gate gate = logic.gates().get(wire - first);
            renamed[wire] = add(new Gate(gate.op(), renamed[gate.a()], renamed[gate.b()]));
        }
        outputs = new int[wanted.size()];
        for (int i = 0; i < outputs.length; i++) {
            int wire = renamed[wanted.get(i)];
            boolean taken = wire < first || wanted.subList(0, i).contains(wanted.get(i));
            outputs[i] = taken ? add(new Gate(Op.OR, wire, wire)) : wire;
        }
        lastReader = new int[first + gates.size()];
        Arrays.fill(lastReader, -1);
        for (int gate = 0; gate < gates.size(); gate++) {
            for (int wire : operands(gates.get(gate))) {
                lastReader[wire] = gate;
            }
        }
        inputs = IntStream.range(0, first).filter(wire -> lastReader[wire] >= 0).toArray();
    }

    private int add(Gate gate) {
        gates.add(gate);
        return first + gates.size() - 1;
    }

    int gates() {
        return gates.size();
    }

    Gate gate(int index) {
        return gates.get(index);
    }

    /** The different wires that a gate reads. */
    static int[] operands(Gate gate) {
        if (gate.op() == Op.ZERO || gate.op() == Op.ONE) {
            return new int[0];
        }
        return gate.a() == gate.b() ? new int[] {gate.a()} : new int[] {gate.a(), gate.b()};
    }
}
