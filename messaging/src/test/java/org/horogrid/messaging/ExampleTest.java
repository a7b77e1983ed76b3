package org.horogrid.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleTest {
    @Test
    void theNearestPrinterGetsTheJob() throws Exception {
        // Four trips of 4 hops. The last waits a tick, because B331332's offer passes B33 in tick 12.
        assertThat(ChildJvm.output("../examples/NearestService.java"))
                .isEqualToIgnoringNewLines("tick 17: B33 printed for C12332, 4 hops away");
    }

    @ParameterizedTest
    @CsvSource(
            value = {"heptagrid;4;1", "4,5;5;2"},
            delimiter = ';')
    void oneCellLeadsAndAllLearnHowManyTheyAre(String tiling, String radius, String seed) throws Exception {
        Object cells = Tiling.parse(tiling).discSize(Integer.parseInt(radius));
        assertThat(ChildJvm.output("../examples/ElectLeader.java", tiling, radius, seed))
                .matches("\\w+ leads " + cells + " cells, and " + cells + " know it by tick \\d+\\R");
    }
}
