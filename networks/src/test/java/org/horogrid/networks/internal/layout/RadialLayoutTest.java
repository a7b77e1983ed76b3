package org.horogrid.networks.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.horogrid.grid.Tiling;
import org.horogrid.networks.Embedder;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadialLayoutTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 60, 900})
    void childrenLieFurtherOutAndWithinTheirParentsWedge(int nodes) {
        Random random = new Random(nodes);
        Network.Builder builder = Network.builder();
        for (int node = 0; node < nodes; node++) {
            builder.node("n" + node);
            for (int links = random.nextInt(node == 0 ? 1 : 3); links > 0; links--) {
                builder.link(node, random.nextInt(1 + random.nextInt(node)));
            }
        }
        Network network = builder.build();
        RadialLayout layout = new RadialLayout(network, new Embedder().embed(network));
        assertThat(layout.isTree()).isTrue();
        assertThat(IntStream.range(0, nodes).mapToObj(layout::point)).doesNotHaveDuplicates();
        for (int node = 0; node < nodes; node++) {
            int parent = layout.parent(node);
            assertThat(layout.radius(node)).isBetween(0.0, parent < 0 ? 0.0 : 1.0);
            if (parent >= 0) {
                assertThat(layout.radius(node)).isGreaterThan(layout.radius(parent));
                assertThat(2 * Math.abs(layout.angle(node) - layout.angle(parent)) + layout.wedge(node))
                        .isLessThanOrEqualTo(layout.wedge(parent) + 1e-9);
            }
        }
    }

    @Test
    void aMapThatIsNoTreeKeepsItsAngles() {
        Network.Builder ring = Network.builder();
        NetworkMap.Builder map = NetworkMap.builder(Tiling.heptagrid(), 1);
        for (int node = 0; node < 20; node++) {
            ring.link("n" + node, "n" + (node + 1) % 20);
            map.addPolar("n" + node, 45, 0.1 + 0.3 * node);
        }
        RadialLayout layout = new RadialLayout(ring.build(), map.build());
        assertThat(layout.isTree()).isFalse();
        for (int node = 0; node < 20; node++) {
            assertThat(layout.angle(node)).isCloseTo(0.1 + 0.3 * node, within(1e-6));
        }
    }

    @Test
    void nodesThatTheNetworkLacksArePassedOver() {
        Network star = Network.builder()
                .link("hub", "a")
                .link("hub", "b")
                .link("hub", "c")
                .build();
        Network.Builder rest = Network.builder();
        rest.node("b");
        rest.node("a");
        RadialLayout layout = new RadialLayout(rest.build(), new Embedder().embed(star));
        assertThat(layout.parent(0)).isEqualTo(-1);
        assertThat(layout.angle(1) - layout.angle(0)).isCloseTo(Math.PI, within(1e-9));
    }
}
