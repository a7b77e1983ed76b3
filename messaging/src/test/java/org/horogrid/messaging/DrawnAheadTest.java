package org.horogrid.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.messaging.internal.send.PlannedSend;
import org.horogrid.messaging.internal.traffic.DrawnAhead;
import org.junit.jupiter.api.Test;

class DrawnAheadTest {
    private static final Tiling GRID = Tiling.heptagrid();

    @Test
    void aSecondThreadChangesNoDelivery() {
        List<String> alone = deliveries(new Simulation(GRID).onOneThread());
        assertThat(alone).hasSizeGreaterThan(30_000);
        assertThat(deliveries(new Simulation(GRID))).isEqualTo(alone);
    }

    private static List<String> deliveries(Simulation simulation) {
        List<String> seen = new ArrayList<>();
        simulation
                .radius(4)
                .seed(3)
                .traffic(Traffic.of(0.05, 1, 1500))
                .add(Send.privately(700, GRID.centre(), GRID.tile("C12")))
                .onDelivery(message -> seen.add(message.number() + " " + message))
                .run();
        return seen;
    }

    @Test
    void aFailedDrawReachesTheRunAsItWasThrown() {
        Stream<PlannedSend> failing = Stream.generate(() -> {
            throw new TooLargeException("too far");
        });
        assertThatThrownBy(new DrawnAhead(failing.iterator())::next)
                .isInstanceOf(TooLargeException.class)
                .hasMessage("too far");
    }
}
