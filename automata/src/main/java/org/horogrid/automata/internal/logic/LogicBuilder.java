package org.horogrid.automata.internal.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.horogrid.automata.internal.logic.Logic.Gate;
import org.horogrid.automata.internal.logic.Logic.Op;

/**
 * Builds a {@link Logic}, folding constants, making each gate once and dropping those that no output needs.
 *
 * <p>Its methods take and return <i>signals</i>, which are not wires: a signal is twice a node's number, plus 1 for the
 * complement. So negation is free, and ends up inside the next gate or at an output.
 */
public final class LogicBuilder {
    /** The signal that is always 0. */
    public static final int FALSE = 0;

    /** The signal that is always 1. */
    public static final int TRUE = 1;

    private record Node(boolean xor, int a, int b) {}

    private final int cells;
    private final int planes;
    /** Node 0 is the constant, and the inputs lie between it and this one. */
    private final int firstGate;

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> signals = new HashMap<>();

    /** Starts a circuit on some cells, of which the first is the cell itself. */
    public LogicBuilder(int cells, int planes) {
        this.cells = cells;
        this.planes = planes;
        firstGate = 1 + cells * planes;
    }

    /** One plane of a cell's state. */
    public int input(int cell, int plane) {
        return 2 * (1 + cell * planes + plane);
    }

    /** The planes of a cell's state, lowest first. */
    int[] state(int cell) {
        return IntStream.range(0, planes).map(plane -> input(cell, plane)).toArray();
    }

    /** A builder that goes on from the same gates. */
    LogicBuilder copy() {
        LogicBuilder copy = new LogicBuilder(cells, planes);
        nodes.forEach(copy::signal);
        return copy;
    }

    /** {@code ~a}. */
    public static int not(int a) {
        return a ^ 1;
    }

    /** {@code a & b}. */
    public int and(int a, int b) {
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        if (low == FALSE || low == not(high)) {
            return FALSE;
        }
        return low == TRUE || low == high ? high : signal(new Node(false, low, high));
    }

    /** {@code a | b}. */
    public int or(int a, int b) {
        return not(and(not(a), not(b)));
    }

    /** {@code a ^ b}. */
    public int xor(int a, int b) {
        int low = Math.min(a, b) & ~1;
        int high = Math.max(a, b) & ~1;
        if (low == FALSE || low == high) {
            return a ^ b;
        }
        return signal(new Node(true, low, high)) ^ ((a ^ b) & 1);
    }

    /** {@code test ? then : otherwise}. */
    public int choose(int test, int then, int otherwise) {
        if (then == otherwise) {
            return then;
        }
        if (then == not(otherwise)) {
            return xor(test, otherwise);
        }
        if (then == TRUE || otherwise == TRUE) {
            return not(choose(test, not(then), not(otherwise)));
        }
        return or(and(test, then), and(not(test), otherwise));
    }

    /** The number of gates so far, needed or not. */
    public int size() {
        return nodes.size();
    }

    private int signal(Node node) {
        return signals.computeIfAbsent(node, key -> {
            nodes.add(key);
            return 2 * (firstGate + nodes.size() - 1);
        });
    }

    /** The circuit for the planes of the next state. It has no output for {@code uncovered} if that is {@link #FALSE}. */
    public Logic build(int[] next, int uncovered) {
        boolean[] needed = new boolean[firstGate + nodes.size()];
        needed[uncovered / 2] = true;
        for (int signal : next) {
            needed[signal / 2] = true;
        }
        for (int node = needed.length - 1; node >= firstGate; node--) {
            needed[nodes.get(node - firstGate).a() / 2] |= needed[node];
            needed[nodes.get(node - firstGate).b() / 2] |= needed[node];
        }
        Wiring wiring = new Wiring();
        for (int node = 1; node < needed.length; node++) {
            if (node < firstGate) {
                wiring.held[node] = 2 * (node - 1);
            } else if (needed[node]) {
                wiring.held[node] = wiring.add(nodes.get(node - firstGate));
            }
        }
        List<Integer> outputs = new ArrayList<>();
        for (int signal : next) {
            outputs.add(wiring.output(signal));
        }
        OptionalInt gaps = uncovered == FALSE ? OptionalInt.empty() : OptionalInt.of(wiring.output(uncovered));
        return new Logic(cells, planes, wiring.gates, outputs, gaps);
    }

    /** Turns nodes into gates. */
    private final class Wiring {
        final List<Gate> gates = new ArrayList<>();
        /** For each node twice its wire, plus 1 if the wire holds its complement. */
        final int[] held = new int[firstGate + nodes.size()];

        int add(Node node) {
            int a = find(node.a());
            int b = find(node.b());
            int inverted = (a & 1) + (b & 1);
            if (node.xor()) {
                return 2 * wire(Op.XOR, a / 2, b / 2) + inverted % 2;
            }
            if (inverted == 1) {
                return 2 * ((a & 1) == 0 ? wire(Op.AND_NOT, a / 2, b / 2) : wire(Op.AND_NOT, b / 2, a / 2));
            }
            return inverted == 0 ? 2 * wire(Op.AND, a / 2, b / 2) : 2 * wire(Op.OR, a / 2, b / 2) + 1;
        }

        int output(int signal) {
            if (signal <= TRUE) {
                return wire(signal == TRUE ? Op.ONE : Op.ZERO, 0, 0);
            }
            int found = find(signal);
            return (found & 1) == 0 ? found / 2 : wire(Op.NOT, found / 2, found / 2);
        }

        private int find(int signal) {
            return held[signal / 2] ^ (signal & 1);
        }

        private int wire(Op op, int a, int b) {
            gates.add(new Gate(op, a, b));
            return cells * planes + gates.size() - 1;
        }
    }
}
