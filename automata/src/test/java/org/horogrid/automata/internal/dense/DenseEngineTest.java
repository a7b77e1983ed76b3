package org.horogrid.automata.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Random;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.Naive;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Soup;
import org.horogrid.automata.internal.engine.Extent;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.walk.SoupCells;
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
                DenseEngine dense = new DenseEngine(settings, cut, RuleCircuits.of(settings), 1 + cut % 3).fill(new SoupCells(tiling, soup));
                dense.run(5);
                assertThat(dense.pattern().equals(expected))
                        .as("%s cut at %d", automaton, cut)
                        .isTrue();
                assertThat(dense.population()).isEqualTo(sparse.population());
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                dense.save(new DataOutputStream(bytes));
                stored = stored == null ? bytes.toByteArray() : stored;
                assertThat(bytes.toByteArray()).isEqualTo(stored);
            }
        }
    }
}
