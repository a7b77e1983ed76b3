package org.horogrid.automata.internal.logic;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A rule's answers for all neighbourhoods, each read as a number in base {@code states} with the cell itself lowest. */
final class AnswerTable {
    private final int states;
    private final int neighbours;
    private final short[] answers;

    /** Asks a rule that {@link #fits}. */
    AnswerTable(Oracle oracle) {
        states = oracle.states();
        neighbours = oracle.neighbours();
        answers = new short[(int) Math.pow(states, neighbours + 1)];
        int[] around = new int[neighbours];
        for (int row = 0; row < answers.length; row += states) {
            for (int i = 0, rest = row / states; i < neighbours; i++, rest /= states) {
                around[i] = rest % states;
            }
            for (int state = 0; state < states; state++) {
                answers[row + state] = oracle.ask(state, around);
            }
        }
    }

    static boolean fits(Oracle oracle) {
        return Oracle.bits(oracle.states() - 1) * (oracle.neighbours() + 1) <= Synthesis.MOST_VARIABLES;
    }

    /** Whether the neighbours' order never matters. One turn and one exchange generate all orders. */
    boolean permutes() {
        int count = answers.length / states;
        for (int around = 0; around < count; around++) {
            int first = around % states;
            int second = around / states % states;
            int turned = around / states + first * (count / states);
            int exchanged = around + (first - second) * (states - 1);
            if (!alike(around, turned) || !alike(around, exchanged)) {
                return false;
            }
        }
        return true;
    }

    private boolean alike(int a, int b) {
        return Arrays.equals(answers, a * states, (a + 1) * states, answers, b * states, (b + 1) * states);
    }

    /** The circuit that reads some cells, of which the first is the cell itself. */
    Optional<Logic> compile(int[] cells) {
        int planes = Oracle.bits(states - 1);
        LogicBuilder builder = new LogicBuilder(neighbours + 1, planes);
        int[] signals = IntStream.of(cells)
                .flatMap(cell -> IntStream.of(builder.state(cell)))
                .toArray();
        int[] places = new int[1 << signals.length];
        for (int i = 0; i < cells.length; i++) {
            int block = 1 << (i * planes);
            int weight = (int) Math.pow(states, cells[i]);
            for (int state = 1; state < 1 << planes; state++) {
                for (int row = 0; row < block; row++) {
                    places[state * block + row] =
                            state >= states || places[row] < 0 ? -1 : places[row] + state * weight;
                }
            }
        }
        short[] table = new short[places.length];
        for (int row = 0; row < table.length; row++) {
            table[row] = places[row] < 0 ? -1 : answers[places[row]];
        }
        return new Synthesis(builder, signals, table).best(1);
    }
}
