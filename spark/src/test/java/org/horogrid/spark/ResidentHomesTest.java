package org.horogrid.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResidentHomesTest {
    private static final int PARTS = 12;
    private static final Executor SMALL = new Executor("0", "a", 1);
    private static final Executor MEDIUM = new Executor("1", "a", 2);
    private static final Executor LARGE = new Executor("2", "b", 3);

    private final ResidentHomes placement = new ResidentHomes(PARTS);

    private List<Executor> spreadOver(Executor... executors) {
        placement.spreadOver(List.of(executors));
        return IntStream.range(0, PARTS).mapToObj(placement::home).toList();
    }

    private static List<Integer> counts(List<Executor> homes, Executor... executors) {
        return List.of(executors).stream()
                .map(one -> Collections.frequency(homes, one))
                .toList();
    }

    @Test
    void partsGoByCores() {
        assertThat(counts(spreadOver(SMALL, MEDIUM, LARGE), SMALL, MEDIUM, LARGE))
                .containsExactly(2, 4, 6);
    }

    @Test
    void aReplacementGetsExactlyTheLostParts() {
        Executor replacement = new Executor("3", "a", 2);
        List<Executor> expected = spreadOver(SMALL, MEDIUM, LARGE).stream()
                .map(home -> home.equals(MEDIUM) ? replacement : home)
                .toList();
        assertThat(spreadOver(SMALL, LARGE, replacement)).isEqualTo(expected);
        assertThat(placement.ids()).containsExactlyInAnyOrder("0", "2", "3");
    }

    @Test
    void withNoReplacementTheOthersShare() {
        spreadOver(SMALL, MEDIUM, LARGE);
        assertThat(counts(spreadOver(SMALL, MEDIUM), SMALL, MEDIUM)).containsExactly(4, 8);
    }
}
