package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.Soup;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapWarningTest {
    private final List<String> warnings = new ArrayList<>();

    private Run start(String grid, String rule, Engine.Type type, @Nullable Integer radius, long steps) {
        return Run.builder()
                .warnings(warnings::add)
                .engine(type, engine -> {
                    engine.memoryCap(16 << 20);
                    if (radius != null) {
                        engine.radius(radius);
                    }
                })
                .start(Automaton.life(Tiling.parse(grid), rule), new Soup(0.5, 2, 1), steps);
    }

    @ParameterizedTest
    @CsvSource({"heptagrid, B2/S23, AUTO", "heptagrid, B2/S23, SPARSE", "pentagrid, B135/S135, AUTO"})
    void chaosIsToldBeforehandWhereItWillStop(String grid, String rule, Engine.Type type) {
        try (Run run = start(grid, rule, type, null, 1000)) {
            assertThatThrownBy(run::finish).isInstanceOf(MemoryCapException.class);
            assertThat(warnings).hasSize(1);
            String[] numbers = warnings.get(0).split("\\D+");
            assertThat(Long.parseLong(numbers[1])).isLessThan(run.engine().generation());
            assertThat(Long.parseLong(numbers[2])).isCloseTo(run.engine().generation(), withinPercentage(15));
        }
    }

    @ParameterizedTest
    @CsvSource({"B1/S01234567, AUTO, , 1500", "B2/S23, AUTO, , 33", "B2/S23, AUTO, 14, 200", "B2/S23, HASHED, 9, 60"})
    void growthThatFitsGetsNoWarning(String rule, Engine.Type type, @Nullable Integer radius, long steps)
            throws IOException {
        try (Run run = start("heptagrid", rule, type, radius, steps)) {
            run.finish();
        }
        assertThat(warnings).isEmpty();
    }
}
