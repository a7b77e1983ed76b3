package org.horogrid.automata.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Rule;
import org.horogrid.automata.internal.engine.Extent;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.engine.Transitions;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderedTableTest {
    private static final int LANES = 4096;

    @ParameterizedTest
    @CsvSource({"5, 8", "7, 8", "8, 8", "15, 6", "16, 6", "3, 15"})
    void bytesAndHalfBytesGiveBackWhatWasPut(int states, int inputs) {
        OrderedTable table = new OrderedTable(states, inputs);
        Random random = new Random(states);
        byte[][] rows = new byte[inputs][LANES];
        byte[] expected = new byte[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            // Pairs of lanes differ in the own state alone, so that some share a byte. The first has the last key.
            for (int input = 0; input < inputs; input++) {
                int state = lane == 0 ? states - 1 : random.nextInt(states);
                rows[input][lane] = input > 0 && lane % 2 == 1 ? rows[input][lane - 1] : (byte) state;
            }
            long key = table.key(rows, lane);
            expected[lane] = (byte) (key % 1009 % (states + 1) - 1);
            if (expected[lane] != Answers.UNKNOWN) {
                table.put(key, expected[lane]);
            }
        }
        byte[] out = new byte[LANES];
        table.lookUp(rows, LANES, new RowKeys(states, LANES), out);
        assertThat(out).isEqualTo(expected);
        for (int lane = 0; lane < LANES; lane++) {
            assertThat(table.get(table.key(rows, lane))).isEqualTo(expected[lane]);
        }
    }

    @Test
    void manyMissesFillATableInTurnsUntilTheRuleFails() {
        Rule rule = Rule.of("weights", 5, Rule.Symmetry.NONE, (state, around) -> {
            if (around[6] == 4) {
                throw new AssertionError("cannot occur");
            }
            return (state
                                    + 2 * around[1]
                                    + 3 * around[4]
                                    + 4 * around[6]
                                    + Arrays.stream(around).sum())
                            % 6
                    - 1;
        });
        Automaton automaton = new Automaton(Tiling.heptagrid(), Neighbourhood.SIDES, rule);
        Transitions strict = Transitions.forgetful(
                new Settings(automaton, new Extent.Disc(1), 1, Long.MAX_VALUE, true, 0, () -> false));
        OrderedTable table = new OrderedTable(5, 4);
        TableFiller filler = new TableFiller(table, 5, new int[] {1, 4, 6}, 0);
        filler.missed(10, strict);
        assertThat(table.get(1)).isEqualTo(Answers.UNKNOWN);
        filler.missed(40, strict);
        assertThat(table.get(499)).isEqualTo(Answers.UNKNOWN);
        filler.missed(40, strict);
        filler.missed(40, strict);
        for (int key = 0; key < table.size; key++) {
            int[] around = {0, key / 5 % 5, 0, 0, key / 25 % 5, 0, key / 125};
            assertThat(table.get(key)).isEqualTo(around[6] == 4 ? Answers.UNKNOWN : (byte) rule.next(key % 5, around));
        }
    }
}
