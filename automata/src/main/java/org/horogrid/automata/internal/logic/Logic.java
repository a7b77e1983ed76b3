package org.horogrid.automata.internal.logic;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/**
 * A rule as gates in topological order. Immutable.
 *
 * <p>Wires are numbered from 0: first the {@linkplain #input inputs}, then one for each gate. Every gate leads to an
 * output. An output may be any wire, even an input or another output's, and constants occur only as outputs. Where an
 * input spells a state that the rule lacks, the outputs are arbitrary.
 *
 * @param cells the cell itself and its neighbours
 * @param planes the binary digits of a state
 * @param gates gate i drives wire {@code inputs() + i}
 * @param next the wire of each plane of the next state, lowest first; an uncovered cell keeps its state
 * @param uncovered the wire that marks uncovered cells, if the run is strict and there can be any
 */
public record Logic(int cells, int planes, List<Gate> gates, List<Integer> next, OptionalInt uncovered) {
    /** What a gate does with its wires a and b. */
    public enum Op {
        /** {@code 0}. */
        ZERO,
        /** {@code ~0}. */
        ONE,
        /** {@code ~a}. */
        NOT,
        /** {@code a & b}. */
        AND,
        /** {@code a | b}. */
        OR,
        /** {@code a ^ b}. */
        XOR,
        /** {@code a & ~b}. */
        AND_NOT;

        /** The result in each of 64 lanes. */
        public long apply(long a, long b) {
            return switch (this) {
                case ZERO -> 0;
                case ONE -> -1;
                case NOT -> ~a;
                case AND -> a & b;
                case OR -> a | b;
                case XOR -> a ^ b;
                case AND_NOT -> a & ~b;
            };
        }
    }

    /** A gate on earlier wires. {@code NOT} has b equal to a, and a constant has both 0. */
    public record Gate(Op op, int a, int b) {}

    /** Copies the lists. */
    public Logic {
        gates = List.copyOf(gates);
        next = List.copyOf(next);
    }

    /** The number of input wires. */
    public int inputs() {
        return cells * planes;
    }

    /** The wire of one plane of a cell's state. Cell 0 is the cell itself, and its neighbours follow in order. */
    public int input(int cell, int plane) {
        return cell * planes + plane;
    }

    /** The number of gates. */
    public int size() {
        return gates.size();
    }

    /** The same gates with each cell i replaced by {@code targets[i]}. They must read no cell beyond those. */
    Logic reading(int[] targets) {
        IntUnaryOperator moved = wire -> wire < inputs() ? input(targets[wire / planes], wire % planes) : wire;
        return new Logic(
                cells,
                planes,
                gates.stream()
                        .map(gate -> new Gate(gate.op(), moved.applyAsInt(gate.a()), moved.applyAsInt(gate.b())))
                        .toList(),
                next.stream().map(moved::applyAsInt).toList(),
                uncovered.stream().map(moved).findAny());
    }

    /** The word on every wire, given those on the inputs. */
    public long[] evaluate(long[] inputs) {
        long[] wires = Arrays.copyOf(inputs, inputs() + size());
        int wire = inputs();
        for (Gate gate : gates) {
            wires[wire++] = gate.op().apply(wires[gate.a()], wires[gate.b()]);
        }
        return wires;
    }
}
