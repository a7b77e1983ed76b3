package org.horogrid.automata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoTest {
    @ParameterizedTest
    @CsvSource({
        "B2/S23, 2, 12, 60, SPARSE, DENSE",
        "B1/S12/C3, 1, 12, 40, SPARSE, DENSE",
        "B4/S5, 14, 14, 100, DENSE, SPARSE",
        "B3/S23, 7, 7, 2000, DENSE, HASHED",
        "B1/S01234567, 1, 12, 20, SPARSE, HASHED"
    })
    void aRunMovesToTheEngineThatSuitsItAndKeepsItsCells(
            String rule, int soupRadius, int radius, int steps, Engine.Type first, Engine.Type last) {
        EngineBuilder builder =
                Engine.of(Automaton.life(Tiling.heptagrid(), rule)).radius(radius);
        Soup soup = new Soup(0.4, soupRadius, 1);
        Engine auto = builder.start(soup);
        Engine dense = builder.type(Engine.Type.DENSE).start(soup);
        List<Engine.Type> types = new ArrayList<>(List.of(auto.type()));
        for (int step = 1; step <= steps; step++) {
            if (step % 7 == 0 && step < steps / 2) {
                // Also in the middle of a trial.
                List.of(auto, dense)
                        .forEach(engine -> engine.set(Tiling.heptagrid().centre(), 1));
            }
            auto.step();
            dense.step();
            assertThat(auto.population()).isEqualTo(dense.population());
            if (auto.type() != types.get(types.size() - 1)) {
                types.add(auto.type());
            }
        }
        assertThat(types).startsWith(first).contains(last).hasSizeLessThanOrEqualTo(4);
        assertThat(auto.populationByRing()).isEqualTo(dense.populationByRing());
        assertThat(auto.near(Tiling.heptagrid().tile("C123"), 6))
                .isEqualTo(dense.near(Tiling.heptagrid().tile("C123"), 6));
    }
}
