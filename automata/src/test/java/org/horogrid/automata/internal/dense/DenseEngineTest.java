package org.horogrid.automata.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.Naive;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule;
import org.horogrid.automata.Soup;
import org.horogrid.automata.UncoveredException;
import org.horogrid.automata.internal.engine.Extent;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.walk.SoupCells;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseEngineTest {
    @ParameterizedTest
    @ValueSource(strings = {"7,3", "5,4", "4,5", "3,7", "3,8", "3,9", "8,3", "5,5", "4,7", "6,6", "3,14"})
    void neitherTheCutNorTheThreadsChangeACellOrTheStoredForm(String name) throws IOException {
        Tiling tiling = Tiling.parse(name);
        Random random = new Random(name.hashCode());
        int radius = Naive.radiusFor(tiling, 2700);
        Soup soup = new Soup(0.4, radius, 5);
        for (Automaton automaton : Naive.automata(tiling, random)) {
            Engine sparse =
                    Engine.of(automaton).type(Engine.Type.SPARSE).radius(radius).start(soup);
            sparse.run(5);
            Pattern expected = sparse.pattern();
            Settings settings =
                    new Settings(automaton, new Extent.Disc(radius), 1, Long.MAX_VALUE, false, 0, () -> false);
            byte[] stored = null;
            for (int cut : new int[] {1 + random.nextInt(radius), radius / 2 + 1, radius + random.nextInt(2)}) {
                DenseEngine dense = new DenseEngine(settings, cut, RuleCircuits.of(settings), 1 + cut % 3)
                        .fill(new SoupCells(tiling, soup));
                dense.run(5);
                assertThat(dense.pattern().equals(expected))
                        .as("%s cut at %d", automaton, cut)
                        .isTrue();
                assertThat(dense.population()).isEqualTo(sparse.population());
                stored = stored == null ? stored(dense) : stored;
                assertThat(stored(dense)).isEqualTo(stored);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"7,3", "5,4", "4,5", "3,7"})
    void bitsAndBytesAgreeOnCellsStoredFormAndTheFirstUncoveredCell(String name) throws IOException {
        Tiling tiling = Tiling.parse(name);
        Random random = new Random(name.hashCode());
        int radius = Naive.radiusFor(tiling, 9000);
        int refused = 0;
        for (int round = 0; round < 8; round++) {
            int states = 2 + round % 3;
            int[] answers = random.ints(states * (tiling.p() + 1), 0, states).toArray();
            answers[answers.length - 1 - random.nextInt(2 * states)] = Rule.UNCOVERED;
            Rule rule = Rule.of("ones", states, Rule.Symmetry.PERMUTE, (state, around) -> {
                int ones =
                        (int) Arrays.stream(around).filter(other -> other == 1).count();
                return answers[ones * states + state];
            });
            Automaton automaton = new Automaton(tiling, Neighbourhood.parse("sides"), rule);
            Settings settings =
                    new Settings(automaton, new Extent.Disc(radius), 1, Long.MAX_VALUE, round > 1, 0, () -> false);
            int cut = 1 + random.nextInt(radius);
            SoupCells soup = new SoupCells(tiling, new Soup(0.3, radius, round));
            Optional<RuleCircuits> circuits =
                    Optional.of(RuleCircuits.of(settings).orElseThrow());
            DenseEngine bits = new DenseEngine(settings, cut, circuits, 1 + round % 2).fill(soup);
            DenseEngine bytes = new DenseEngine(settings, cut, Optional.empty(), 1).fill(soup);
            for (int step = 0; step < 4; step++) {
                String failure = failureOfStep(bytes);
                refused += failure.isEmpty() ? 0 : 1;
                byte[] before = stored(bits);
                assertThat(failureOfStep(bits)).isEqualTo(failure);
                assertThat(stored(bits)).isEqualTo(failure.isEmpty() ? stored(bytes) : before);
                assertThat(bits.population()).isEqualTo(bytes.population());
            }
        }
        assertThat(refused).isPositive();
    }

    private static String failureOfStep(DenseEngine engine) {
        try {
            engine.step();
            return "";
        } catch (UncoveredException e) {
            return e.toString();
        }
    }

    private static byte[] stored(DenseEngine engine) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        engine.save(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }
}
