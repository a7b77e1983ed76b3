package org.horogrid.automata.internal.kernel;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.horogrid.automata.internal.logic.Logic.Gate;

/**
 * The operations of one turn of a loop, without its stores. A value is named by the number of the step that makes it.
 *
 * <p>JDK 17 makes vector code by pairing the operations of neighbouring turns by their kinds, and one wrong pair leaves
 * the whole loop scalar and five times slower. So in a vector loop no operation has two operands of one kind, and no
 * value has two readers of one kind. A shift by zero, which changes nothing, goes between where they would.
 */
final class LoopBody {
    enum Kind {
        LOAD,
        ZERO,
        ONE,
        AND,
        OR,
        XOR,
        SHIFT_LEFT,
        SHIFT_RIGHT
    }

    /** An operation on earlier values. For a load, {@code a} is a wire. */
    record Step(Kind kind, int a, int b) {}

    final List<Step> steps = new ArrayList<>();

    private final boolean vector;
    private final Map<Integer, Integer> valueOfWire = new HashMap<>();
    private final List<Set<Kind>> readers = new ArrayList<>();
    private final int ones = append(Kind.ONE, 0, 0);

    LoopBody(boolean vector) {
        this.vector = vector;
    }

    /** Adds the gate that drives a wire. */
    void add(int wire, Gate gate) {
        int made = switch (gate.op()) {
            case ZERO -> append(Kind.ZERO, 0, 0);
            case ONE -> ones;
            case NOT -> not(gate.a());
            case AND -> combine(Kind.AND, read(gate.a(), Kind.AND), read(gate.b(), Kind.AND));
            case OR -> combine(Kind.OR, read(gate.a(), Kind.OR), read(gate.b(), Kind.OR));
            case XOR -> combine(Kind.XOR, read(gate.a(), Kind.XOR), read(gate.b(), Kind.XOR));
            case AND_NOT -> combine(Kind.AND, read(gate.a(), Kind.AND), not(gate.b()));
        };
        valueOfWire.put(wire, made);
    }

    /** The value of a wire, which is loaded if no gate here drives it. */
    int value(int wire) {
        return valueOfWire.computeIfAbsent(wire, key -> append(Kind.LOAD, wire, 0));
    }

    private int not(int wire) {
        return append(Kind.XOR, read(wire, Kind.XOR), ones);
    }

    private int read(int wire, Kind reader) {
        int value = value(wire);
        if (vector && !readers.get(value).add(reader)) {
            value = append(Kind.SHIFT_RIGHT, value, 0);
            valueOfWire.put(wire, value);
            readers.get(value).add(reader);
        }
        return value;
    }

    private int combine(Kind kind, int a, int b) {
        Kind first = steps.get(a).kind;
        boolean alike = vector && first == steps.get(b).kind && first != Kind.LOAD;
        return append(kind, alike ? append(Kind.SHIFT_LEFT, a, 0) : a, b);
    }

    private int append(Kind kind, int a, int b) {
        steps.add(new Step(kind, a, b));
        readers.add(EnumSet.noneOf(Kind.class));
        return steps.size() - 1;
    }
}
