package org.horogrid.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimedTest {
    private final Tiling grid = Tiling.heptagrid();
    private final Send lone =
            Send.privately(0, grid.centre(), grid.tile("A" + "2".repeat(29))).withText("x".repeat(70));

    @ParameterizedTest
    @CsvSource({"7,3,30", "5,4,100", "3,7,7", "5,5,250"})
    void aCongestedRunMatchesTheNaiveNetwork(int p, int q, int percent) {
        Tiling tiling = Tiling.of(p, q);
        List<Send> sends = SimulationTest.congested(tiling).stream()
                .map(send -> send.withText("x".repeat((int) send.tick())))
                .toList();
        NaiveNetwork naive = new NaiveNetwork(sends, percent);
        Simulation simulation = new Simulation(tiling).timed(percent / 100.0);
        sends.forEach(simulation::add);

        assertThat(simulation.run().longestQueue()).isEqualTo(naive.longestQueue);
        assertThat(SimulationTest.describe(SimulationTest.deliveries(simulation)))
                .isEqualTo(naive.deliveries.stream().sorted().toList());
    }

    @ParameterizedTest
    @CsvSource({"0,30", "0.07,240", "0.5,1530", "1e9,3000000000030"})
    void aLoneMessageArrivesWhenTheTheoremSays(double rho, long ticks) {
        Message message = SimulationTest.deliveries(
                        new Simulation(grid).timed(rho).add(lone))
                .get(0);
        assertThat(message.delivered()).isEqualTo(ticks).isEqualTo(Math.round(message.cost(rho)));
        assertThat(message.delay()).isZero();
    }

    @Test
    void aPublicMessageSlowsAsItsAddressGrows() {
        Send send = Send.publicly(0, grid.centre()).withRange(4);
        assertThat(SimulationTest.deliveries(new Simulation(grid).timed(1).add(send)))
                .hasSize(231)
                .allMatch(m -> m.delay() == 0 && m.delivered() == m.hops() * (m.hops() + 3) / 2);
    }

    @Test
    void theRecordingShowsASideHeld() {
        Send send = Send.privately(0, grid.centre(), grid.tile("A"));
        Outcome outcome =
                new Simulation(grid).timed(2).add(send).add(send).record().run();
        Recording recording = outcome.recording().orElseThrow();
        assertThat(outcome.delay().max()).isEqualTo(3);
        assertThat(recording.hops()).extracting(Recording.Hop::departed).containsExactly(2L, 5L);
        assertThat(recording.timeline())
                .extracting(Recording.Period::longestQueue)
                .containsExactly(2, 2, 2, 1, 1, 1, 0);
    }

    @Test
    void impossibleTimesAreRefused() {
        assertThatThrownBy(() -> new Simulation(grid).timed(-1)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(new Simulation(grid).timed(1e300).add(lone)::run).isInstanceOf(TooLargeException.class);
        assertThatThrownBy(new Simulation(grid).timed(1e13).add(lone)::run).isInstanceOf(TooLargeException.class);
    }
}
