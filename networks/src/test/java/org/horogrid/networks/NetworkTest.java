package org.horogrid.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.horogrid.grid.TooLargeException;
import org.junit.jupiter.api.Test;

class NetworkTest {
    @Test
    void dropsAndCountsLoopsAndRepeats() {
        Network.Builder builder = Network.builder().link("x", "y").link("z", "z");
        builder.link("a", "b").link("b", "a").link("b", "c").link("a", "b").label(builder.node("b"), "Berlin");
        Network network = builder.build();
        assertThat(List.of(network.nodes(), network.links(), network.components()))
                .containsExactly(6, 3, 3);
        assertThat(List.of(network.loopsDropped(), network.repeatsDropped())).containsExactly(1L, 2L);
        assertThat(network.neighbours(network.node("b"))).containsExactly(3, 5);
        assertThat(IntStream.range(0, 6).map(network::component)).containsExactly(1, 1, 2, 0, 0, 0);
        assertThat(IntStream.range(3, 6).mapToObj(network.toBuilder().build()::label))
                .containsExactly("a", "Berlin", "c");
        assertThatThrownBy(() -> network.node("q")).hasMessage("the network has no node 'q'");
        assertThatThrownBy(() -> builder.node("late")).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void refusesWhatCannotFit() {
        assertThatThrownBy(() -> Network.builder().expect(1_000_000_000, 1_000_000_000))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("1,000,000,000 nodes");
    }
}
