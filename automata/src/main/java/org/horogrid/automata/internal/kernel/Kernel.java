package org.horogrid.automata.internal.kernel;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.horogrid.automata.internal.logic.Logic;
import org.jspecify.annotations.Nullable;

/**
 * Some outputs of a circuit, ready to run over rows. Its <i>registers</i> are the {@link #inputs}, then the outputs, and
 * then scratch. Safe to use from several threads.
 *
 * <p>A new class is slow until the JIT compiler has been through it. So a kernel interprets its gates until that has
 * cost about as much as compiling would, and a tiny run generates nothing.
 */
public final class Kernel {
    /** Rows of fewer words end before a vector loop has got going. */
    private static final int LONG_ROW = 16;

    // Rough nanoseconds.
    private static final double INTERPRETING_A_GATE = 6;
    private static final double INTERPRETING_A_WORD = 0.12;
    private static final double COMPILING = 10e6;
    private static final double COMPILING_A_SCALAR_GATE = 0.4e6;
    private static final double COMPILING_A_VECTOR_GATE = 1.5e6;

    private static final int MOST_KEPT = 64;
    private static final Map<Key, Kernel> KEPT = new LinkedHashMap<>(MOST_KEPT, 0.75f, true);

    private record Key(Logic logic, List<Integer> outputs) {}

    private final Netlist netlist;
    private final Schedule gateByGate;
    private final Loops interpreter;
    private final Form forShortRows;
    private final Form forLongRows;

    private Kernel(Key key) {
        List<Integer> deep = GateOrder.depthFirst(key.logic, key.outputs);
        List<Integer> built = deep.stream().sorted().toList();
        Schedule best = Stream.of(deep, built)
                .flatMap(order -> Stream.of(order, GateOrder.freeingEarly(key.logic, order)))
                .map(order -> new Schedule(new Netlist(key.logic, order, key.outputs), Schedule.Size.VECTOR))
                .min(Comparator.comparingInt(Schedule::accesses))
                .orElseThrow();
        netlist = best.netlist;
        gateByGate = new Schedule(netlist, Schedule.Size.ONE_GATE);
        interpreter = new GateInterpreter(gateByGate);
        forShortRows = new Form(new Schedule(netlist, Schedule.Size.SCALAR));
        forLongRows = new Form(best);
    }

    /** The kernel whose outputs are the planes of the next state. */
    public static Kernel of(Logic logic) {
        return of(logic, logic.next());
    }

    /** The kernel whose outputs are some wires. Equal circuits share a kernel, and so its compiled code. */
    public static Kernel of(Logic logic, List<Integer> outputs) {
        synchronized (KEPT) {
            Kernel kernel = KEPT.computeIfAbsent(new Key(logic, List.copyOf(outputs)), Kernel::new);
            if (KEPT.size() > MOST_KEPT) {
                KEPT.remove(KEPT.keySet().iterator().next());
            }
            return kernel;
        }
    }

    /** By input register, its wire in the circuit. Inputs that no output depends on have no register. */
    public int[] inputs() {
        return netlist.inputs.clone();
    }

    /** The number of registers of all three sorts. */
    public int registers() {
        return Math.max(
                gateByGate.registers, Math.max(forShortRows.schedule.registers, forLongRows.schedule.registers));
    }

    /** The number of scratch registers. */
    public int scratch() {
        return registers() - netlist.inputs.length - netlist.outputs.length;
    }

    /** The best loops for some calls that are about to be made. Ask again for each batch, such as a generation. */
    public Loops loops(long calls, int words) {
        return (words < LONG_ROW ? forShortRows : forLongRows).loops(calls, words);
    }

    private final class Form {
        private final Schedule schedule;
        private double interpreted;
        private @Nullable Loops generated;

        Form(Schedule schedule) {
            this.schedule = schedule;
        }

        synchronized Loops loops(long calls, int words) {
            if (generated == null) {
                interpreted += (INTERPRETING_A_GATE + INTERPRETING_A_WORD * words) * calls * netlist.gates();
                double perGate =
                        schedule.size == Schedule.Size.VECTOR ? COMPILING_A_VECTOR_GATE : COMPILING_A_SCALAR_GATE;
                if (interpreted < COMPILING + perGate * netlist.gates()) {
                    return interpreter;
                }
                generated = LoopWriter.define(schedule);
            }
            return generated;
        }
    }
}
