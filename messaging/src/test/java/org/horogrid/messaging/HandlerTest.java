package org.horogrid.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.junit.jupiter.api.Test;

class HandlerTest {
    private final Tiling grid = Tiling.pentagrid();
    private final Simulation simulation = new Simulation(grid).add(Send.privately(0, grid.centre(), grid.tile("A2")));

    @Test
    void cellsSendAndBroadcast() {
        simulation.handler((cell, message) -> {
            if (message.text().isEmpty()) {
                cell.send(grid.tile("C"), "pass it on");
            } else if (message.kind() == MessageKind.PRIVATE) {
                cell.broadcast(2, "news");
            }
        });
        assertThat(SimulationTest.deliveries(simulation))
                .filteredOn(m -> m.text().equals("news"))
                .hasSize(20)
                .allMatch(m -> m.sent() == 5 && m.from().equals(grid.tile("C")));
    }

    @Test
    void anEndlessConversationStopsAtTheLastTick() {
        Outcome outcome = simulation
                .handler((cell, message) -> cell.reply(message, "again"))
                .until(101)
                .run();
        assertThat(outcome.deliveries()).isEqualTo(50);
        assertThat(outcome.inFlight()).isOne();
    }

    @Test
    void aCellThatKeepsWritingToItselfIsRefused() {
        simulation.handler((cell, message) -> cell.send(cell.tile(), "again")).until(5);
        assertThatThrownBy(simulation::run)
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("in tick 2, cell 'A2' wrote to itself");
    }

    @Test
    void theRoundsOfASendToOneselfAreNotBounded() {
        Send send = Send.privately(0, grid.centre(), grid.centre()).withReplies(Replies.all());
        assertThat(new Simulation(grid).add(send.withRounds(1_100_000)).run().deliveries())
                .isEqualTo(1_100_001);
    }

    @Test
    void aMessageTellsItsSideAndWhereItsSenderLies() {
        for (Protocol protocol : Protocol.values()) {
            Simulation busy = new Simulation(grid).protocol(protocol);
            SimulationTest.congested(grid).forEach(busy::add);
            assertThat(SimulationTest.deliveries(busy))
                    .allMatch(m -> m.relativeFrom().equals(m.from().relativeTo(m.to())))
                    .allMatch(m -> m.side()
                            == (m.hops() == 0
                                    ? 0
                                    : m.address().get(m.hops() - 1).output()));
        }
    }

    @Test
    void aCellAnswersOnlyItsOwnMessagesAndOnlyInItsTurn() {
        List<Message> seen = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        simulation.handler((cell, message) -> {
            seen.add(message);
            cells.add(cell);
            cell.reply(seen.get(0), "");
        });
        assertThatThrownBy(simulation::run).hasMessage("'0' cannot answer a message that went to 'A2'");
        assertThatThrownBy(() -> cells.get(0).broadcast(1, "")).isInstanceOf(IllegalStateException.class);
    }
}
