package org.horogrid.automata.internal.kernel;

import java.util.Arrays;
import org.horogrid.automata.internal.logic.Logic.Gate;
import org.horogrid.automata.internal.logic.Logic.Op;

/** Runs each gate as a loop of its own. All circuits share these few loops, so they are soon compiled. */
final class GateInterpreter implements Loops {
    private final Op[] ops;

    /** For each gate the registers of its two operands and of its result. */
    private final int[] registers;

    GateInterpreter(Schedule schedule) {
        Netlist netlist = schedule.netlist;
        ops = new Op[netlist.gates()];
        registers = new int[3 * ops.length];
        for (int i = 0; i < ops.length; i++) {
            Gate gate = netlist.gate(i);
            int result = netlist.first + i;
            boolean constant = Netlist.operands(gate).length == 0;
            ops[i] = gate.op();
            registers[3 * i] = schedule.register(constant ? result : gate.a());
            registers[3 * i + 1] = schedule.register(constant ? result : gate.b());
            registers[3 * i + 2] = schedule.register(result);
        }
    }

    @Override
    public void run(long[][] rows, int[] at, int words) {
        for (int i = 0; i < ops.length; i++) {
            long[] a = rows[at[registers[3 * i]]];
            long[] b = rows[at[registers[3 * i + 1]]];
            long[] out = rows[at[registers[3 * i + 2]]];
            switch (ops[i]) {
                case ZERO -> Arrays.fill(out, 0, words, 0);
                case ONE -> Arrays.fill(out, 0, words, -1);
                case NOT -> not(a, out, words);
                case AND -> and(a, b, out, words);
                case OR -> or(a, b, out, words);
                case XOR -> xor(a, b, out, words);
                case AND_NOT -> andNot(a, b, out, words);
            }
        }
    }

    private static void not(long[] a, long[] out, int words) {
        for (int i = 0; i < words; i++) {
            out[i] = ~a[i];
        }
    }

    private static void and(long[] a, long[] b, long[] out, int words) {
        for (int i = 0; i < words; i++) {
            out[i] = a[i] & b[i];
        }
    }

    private static void or(long[] a, long[] b, long[] out, int words) {
        for (int i = 0; i < words; i++) {
            out[i] = a[i] | b[i];
        }
    }

    private static void xor(long[] a, long[] b, long[] out, int words) {
        for (int i = 0; i < words; i++) {
            out[i] = a[i] ^ b[i];
        }
    }

    private static void andNot(long[] a, long[] b, long[] out, int words) {
        for (int i = 0; i < words; i++) {
            out[i] = a[i] & ~b[i];
        }
    }
}
