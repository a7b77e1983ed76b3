package org.horogrid.automata.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.horogrid.automata.internal.logic.Logic;
import org.horogrid.automata.internal.logic.Logic.Gate;
import org.horogrid.automata.internal.logic.Logic.Op;
import org.junit.jupiter.api.Test;

class KernelTest {
    private static final long MANY_CALLS = 1L << 40;

    @Test
    void everyFormOfARandomCircuitComputesItsGates() {
        Random random = new Random(15);
        for (int round = 0; round < 60; round++) {
            Logic logic = randomLogic(random, round < 20 ? round : random.nextInt(900));
            Kernel kernel = Kernel.of(logic);
            for (int words : new int[] {1 + random.nextInt(9), 130}) {
                Loops interpreter = kernel.loops(1, words);
                Loops generated = kernel.loops(MANY_CALLS, words);
                assertThat(interpreter).isInstanceOf(GateInterpreter.class);
                assertThat(generated.getClass().isHidden()).isTrue();
                check(logic, kernel, interpreter, words, random);
                check(logic, kernel, generated, words, random);
            }
        }
    }

    @Test
    void equalCircuitsShareAKernel() {
        assertThat(Kernel.of(randomLogic(new Random(1), 30))).isSameAs(Kernel.of(randomLogic(new Random(1), 30)));
    }

    private static void check(Logic logic, Kernel kernel, Loops loops, int words, Random random) {
        long[][] rows = new long[kernel.registers()][];
        Arrays.setAll(rows, row -> random.longs(words + 1).toArray());
        long[][] expected = Arrays.stream(rows).map(long[]::clone).toArray(long[][]::new);
        int[] at = IntStream.range(0, rows.length).map(i -> rows.length - 1 - i).toArray();
        int[] inputs = kernel.inputs();
        for (int word = 0; word < words; word++) {
            long[] given = random.longs(logic.inputs()).toArray();
            for (int i = 0; i < inputs.length; i++) {
                given[inputs[i]] = rows[at[i]][word];
            }
            long[] wires = logic.evaluate(given);
            for (int plane = 0; plane < logic.planes(); plane++) {
                expected[at[inputs.length + plane]][word] = wires[logic.next().get(plane)];
            }
        }
        loops.run(rows, at, words);
        for (int register = 0; register < inputs.length + logic.planes(); register++) {
            assertThat(rows[at[register]]).isEqualTo(expected[at[register]]);
        }
    }

    /** Its outputs may be inputs, constants or one wire twice. */
    private static Logic randomLogic(Random random, int size) {
        int cells = 1 + random.nextInt(8);
        int planes = 1 + random.nextInt(4);
        Op[] binary = {Op.AND, Op.OR, Op.XOR, Op.XOR, Op.AND_NOT};
        List<Gate> gates = new ArrayList<>();
        for (int wire = cells * planes; gates.size() < size; wire++) {
            int a = wire - 1 - random.nextInt(Math.min(wire, 3));
            gates.add(
                    random.nextInt(8) == 0
                            ? new Gate(Op.NOT, a, a)
                            : new Gate(binary[random.nextInt(binary.length)], a, random.nextInt(wire)));
        }
        gates.add(new Gate(random.nextBoolean() ? Op.ZERO : Op.ONE, 0, 0));
        int wires = cells * planes + gates.size();
        List<Integer> next =
                random.ints(planes, Math.max(0, wires - 6), wires).boxed().toList();
        return new Logic(cells, planes, gates, next, OptionalInt.empty());
    }
}
