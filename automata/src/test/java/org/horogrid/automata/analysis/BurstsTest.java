package org.horogrid.automata.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BurstsTest {
    private static Analysis verdict(int last, IntUnaryOperator population) {
        return Growth.of(IntStream.rangeClosed(0, last).map(population).toArray(), false, () -> true);
    }

    @ParameterizedTest
    @CsvSource({"5;4,B2/S3,256", "5;4,B2/S3,100", "5;4,B2/S,300", "5;4,B2/S3,50"})
    void aReplicatorGrowsInBursts(String grid, String rule, int generations) {
        Tiling tiling = Tiling.parse(grid);
        Analysis analysis = new Analyser(new Automaton(tiling, Neighbourhood.CORNERS, LifeRule.parse(rule)))
                .generations(generations)
                .analyse(Pattern.of(tiling, List.of(tiling.centre(), tiling.tile("A"))));
        assertThat(analysis.fate()).isEqualTo(Fate.GROWS);
        assertThat(analysis.growsInBursts()).isTrue();
        assertThat(analysis.growthPower().orElseThrow()).isCloseTo(1, within(0.1));
        assertThat(analysis.growthRate()).isGreaterThan(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void pascalsTriangleModuloAPrimeGrowsAmongAshAndAfterADelay(int prime) {
        for (int last : new int[] {4096, 5000, 6500}) {
            Analysis analysis = verdict(last, time -> {
                int cells = 1;
                for (int rest = Math.max(0, time - 1); rest > 0; rest /= prime) {
                    cells *= 1 + rest % prime;
                }
                return 300 + 4 * cells;
            });
            assertThat(analysis.growsInBursts()).as("to %d", last).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aSawtoothGrows(int factor) {
        for (int last : new int[] {3000, 4096, 5555}) {
            Analysis analysis = verdict(last, time -> {
                int start = 1;
                while (start * factor <= time) {
                    start *= factor;
                }
                return 50 + Math.max(0, Math.min(time - start, start * factor - time));
            });
            assertThat(analysis.growsInBursts()).as("to %d", last).isTrue();
        }
    }

    @Test
    void longPeriodsAndMethuselahsDoNotGrow() {
        for (int period = 50; period < 4000; period += 37) {
            int length = period;
            assertThat(verdict(4096, time -> 10 + time % length).growsInBursts())
                    .isFalse();
            assertThat(verdict(4096, time -> 10 + Integer.bitCount(time % length))
                            .growsInBursts())
                    .as("a counter of period %d", period)
                    .isFalse();
        }
        assertThat(verdict(4096, time -> time < 2500 ? 2 << Integer.bitCount(time) : 30 + time % 2)
                        .fate())
                .isEqualTo(Fate.UNSETTLED);
        Random random = new Random(1);
        for (int run = 0; run < 300; run++) {
            int[] population = {40};
            assertThat(verdict(
                                    512,
                                    time -> population[0] = Math.max(
                                            5, population[0] + random.nextInt(13) - 6 - (population[0] - 40) / 20))
                            .growsInBursts())
                    .as("run %d", run)
                    .isFalse();
        }
    }

    @Test
    void burstsThatGainNoGroundAreNotGrowth() {
        int[] populations = IntStream.rangeClosed(0, 512)
                .map(time -> 2 << Integer.bitCount(time))
                .toArray();
        assertThat(Growth.of(populations, false, () -> false).fate()).isEqualTo(Fate.UNSETTLED);
        Tiling grid = Tiling.heptagrid();
        Rule clock = Rule.of("clock", 256, Rule.Symmetry.PERMUTE, (state, around) -> state == 0 ? 0 : state % 255 + 1);
        Analyser analyser = new Analyser(new Automaton(grid, Neighbourhood.SIDES, clock));
        Pattern cell = Pattern.of(grid, List.of(grid.centre()));
        assertThat(analyser.generations(100).analyse(cell).fate()).isEqualTo(Fate.UNSETTLED);
        assertThat(analyser.generations(300).analyse(cell).period()).isEqualTo(255);
    }
}
