package org.horogrid.networks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;

class EmbedderTest {
    static final List<Tiling> TILINGS = Stream.of(
                    "7,3", "5,4", "4,5", "3,7", "3,8", "8,3", "6,4", "4,6", "5,5", "3,11", "12,7", "26,3")
            .map(Tiling::parse)
            .toList();

    @Test
    void everyNodeHasANearerNeighbourForEveryTarget() {
        List<Network> networks = new ArrayList<>(List.of(
                Graphs.path(1),
                Graphs.path(2),
                Graphs.path(12),
                Graphs.star(8),
                Graphs.star(40),
                Graphs.mesh(5, 4),
                Graphs.clique(9)));
        for (int seed = 0; seed < 4; seed++) {
            networks.add(Graphs.random(24, 14 + 12 * seed, seed));
            networks.add(Graphs.hubs(30, seed));
        }
        for (Tiling tiling : TILINGS) {
            for (int i = 0; i < networks.size(); i++) {
                Network network = networks.get(i);
                NetworkMap map =
                        new Embedder().tiling(tiling).addresses(1 + i % 3).embed(network);
                Graphs.assertGreedy(network, map);
                RoutingFigures figures = new Navigator(network, map).survey().run();
                assertThat(figures.delivered()).isEqualTo(figures.pairs());
            }
        }
    }

    @Test
    void theTreeCanBeReadFromTheTiles() {
        Network network = Graphs.hubs(200, 1);
        NetworkMap map = new Embedder().addresses(2).embed(network);
        NetworkMap read = Graphs.readBack(map).alignedWith(network);
        Graphs.assertGreedy(network, read);
        for (int node = 0; node < network.nodes(); node++) {
            int parent = read.parent(node, 1);
            assertThat(parent).isEqualTo(map.parent(node, 1));
            assertThat(parent < 0 ? read.tile(node, 1).isCentre() : network.linked(node, parent))
                    .isTrue();
        }
    }

    @Test
    void aSeedGivesTheSameMapForGood() {
        Network network = Graphs.hubs(400, 2);
        List<Integer> hashes = new ArrayList<>();
        for (int addresses : new int[] {1, 3}) {
            NetworkMap map = new Embedder().addresses(addresses).seed(7).embed(network);
            hashes.add(IntStream.range(0, 400)
                    .mapToObj(node -> map.tiles(map.name(node)))
                    .toList()
                    .toString()
                    .hashCode());
        }
        assertThat(hashes).containsExactly(1242842717, 1975791265);
    }

    @Test
    void aLongPathNeedsNoRoomForItsDigits() {
        Network network = Graphs.path(100_000);
        NetworkMap map = new Embedder().embed(network);
        assertThat(map.totalDigits()).isGreaterThan(10_000_000_000L);
        assertThat(new Navigator(network, map).route(0, 99_999).hops()).isEqualTo(99_999);
    }

    @Test
    void anEmptyNetworkHasAnEmptyMap() {
        Network network = Network.builder().build();
        RoutingFigures figures =
                new Navigator(network, new Embedder().embed(network)).survey().run();
        assertThat(figures.pairs()).isZero();
        assertThat(figures.success().value()).isNaN();
    }
}
