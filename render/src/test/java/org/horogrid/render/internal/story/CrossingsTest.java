package org.horogrid.render.internal.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.horogrid.grid.Tiling;
import org.horogrid.messaging.Outcome;
import org.horogrid.messaging.Replies;
import org.horogrid.messaging.Send;
import org.horogrid.messaging.Simulation;
import org.junit.jupiter.api.Test;

class CrossingsTest {
    private static final Tiling GRID = Tiling.heptagrid();

    @Test
    void aPlainHopTakesOneTickHoweverLongItWaited() {
        Outcome crowd = new Simulation(GRID)
                .add(Send.publicly(0, GRID.centre()).withRange(4).withReplies(Replies.all()))
                .record()
                .run();
        assertThat(Crossings.of(crowd).hops())
                .anyMatch(hop -> hop.departed() > hop.queued())
                .allMatch(hop -> hop.arrival() == hop.departed() + 1);
    }

    @Test
    void aTimedHopBeginsWhenItsSideIsFree() {
        Send send = Send.privately(5, GRID.centre(), GRID.tile("A"));
        Outcome pair =
                new Simulation(GRID).timed(3).add(send).add(send).record().run();
        long lasts = (pair.ticks() - 5) / 2;
        assertThat(lasts).isGreaterThan(1);
        List<Crossing> hops = Crossings.of(pair).hops();
        assertThat(hops)
                .extracting(Crossing::departed, Crossing::arrival)
                .containsExactly(tuple(5L, 5 + lasts), tuple(5 + lasts, 5 + 2 * lasts));
    }
}
