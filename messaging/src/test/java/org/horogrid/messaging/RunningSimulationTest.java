package org.horogrid.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.junit.jupiter.api.Test;

class RunningSimulationTest {
    private final Tiling grid = Tiling.pentagrid();
    private final Send open = Send.publicly(2, grid.tile("A2"));

    private static List<Object> figures(Outcome outcome) {
        return List.of(
                outcome.deliveries(MessageKind.REPLY),
                outcome.latency().bins(50),
                outcome.delay().mean(),
                outcome.cost(0.5),
                outcome.hops(),
                outcome.inFlight(),
                outcome.busiestLinks(),
                outcome.recording().orElseThrow().hops(),
                outcome.recording().orElseThrow().timeline());
    }

    @Test
    void sendsMadeBetweenTicksRunAsAScenarioDoes() {
        Random random = new Random(1);
        List<Send> sends = new ArrayList<>();
        for (int i = 0; i < 120; i++) {
            Tile from = grid.centre().walk(random.ints(2, 1, 6).toArray());
            long tick = i / 4 + i / 40 * 100;
            Send send = i % 5 == 0
                    ? Send.publicly(tick, from).withRange(2)
                    : Send.privately(tick, from, from.walk(random.ints(3, 1, 6).toArray()));
            sends.add(send.withReplies(Replies.all()));
        }
        Simulation whole = new Simulation(grid).record();
        sends.forEach(whole::add);
        RunningSimulation justInTime = new Simulation(grid).record().start();
        RunningSimulation early = new Simulation(grid).record().start();
        for (Send send : sends) {
            early.send(send);
            justInTime.advanceTo(send.tick());
            justInTime.send(send);
        }
        early.advanceTo(115);
        Outcome halfway = early.outcome();
        while (!early.idle()) {
            early.advance();
        }
        justInTime.advanceTo(Long.MAX_VALUE);

        Outcome expected = whole.run();
        assertThat(early.tick()).isEqualTo(expected.ticks());
        assertThat(figures(early.outcome())).isEqualTo(figures(expected)).isEqualTo(figures(justInTime.outcome()));
        assertThat(figures(halfway)).isEqualTo(figures(whole.until(115).run()));
    }

    @Test
    void aRunKeepsItsOwnSendsAndItsLastTick() {
        Simulation simulation = new Simulation(grid).until(4).add(open);
        RunningSimulation run = simulation.start();
        simulation.add(Send.publicly(1, grid.centre())).run();
        run.advanceTo(9);
        run.send(Send.privately(9, grid.centre(), grid.centre()));
        assertThat(run.idle()).isTrue();
        assertThat(run.outcome().deliveries()).isEqualTo(5 + 15);
        assertThatThrownBy(() -> run.send(open)).hasMessage("tick 2 is past: the run is in tick 9");
    }

    @Test
    void slowHopsLetAPublicMessageSpreadForLonger() {
        // Hops of 11, 21, 31 and 41 ticks.
        Simulation slow = new Simulation(grid).until(2 + 103).timed(10).add(open);
        assertThat(slow.run().deliveries()).isEqualTo(5 + 15 + 40);
        assertThat(slow.until(2 + 104).run().deliveries()).isEqualTo(5 + 15 + 40 + 105);
        assertThatThrownBy(() -> slow.timed(0)).isInstanceOf(TooLargeException.class);
    }

    @Test
    void aPublicMessageWithNoRangeSpreadsUntilTheLastTick() {
        assertThat(SimulationTest.deliveries(new Simulation(grid).until(6).add(open)))
                .allMatch(m -> m.delivered() == 2 + m.from().distanceTo(m.to()))
                .map(Message::to)
                .doesNotHaveDuplicates()
                .hasSize(5 + 15 + 40 + 105);
        assertThat(new Simulation(grid).until(1).add(open).run().hops()).isZero();
        for (long last : new long[] {40, Send.LAST_TICK}) {
            assertThatThrownBy(() -> new Simulation(grid).until(last).add(open))
                    .isInstanceOf(TooLargeException.class)
                    .hasMessageContaining("earlier last tick");
            assertThatThrownBy(() -> new Simulation(grid).until(6).add(open).until(last))
                    .isInstanceOf(TooLargeException.class);
        }
    }
}
