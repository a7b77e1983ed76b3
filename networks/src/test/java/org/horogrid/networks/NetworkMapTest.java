package org.horogrid.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.horogrid.grid.Point;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;

class NetworkMapTest {
    private static final Tiling GRID = Tiling.heptagrid();

    @Test
    void nodesJoinAMapThatWasReadBackAndNobodyMoves() {
        SplittableRandom random = new SplittableRandom(3);
        for (Tiling tiling : EmbedderTest.TILINGS) {
            // A star of p leaves fills all sons of the centre.
            for (Network start : List.of(Graphs.star(tiling.p() + 1), Graphs.hubs(15, 1))) {
                Network network = start;
                NetworkMap map = new Embedder().tiling(tiling).addresses(2).embed(network);
                for (int round = 0; round < 6; round++) {
                    Network.Builder builder = network.toBuilder().link("island" + round, "shore" + round);
                    builder.link("a" + round, "n0")
                            .link("b" + round, "a" + round)
                            .link("c" + round, "a0");
                    builder.link("c" + round, "n" + random.nextInt(start.nodes()));
                    network = builder.build();
                    NetworkMap joined = Graphs.readBack(map).join(network);
                    for (int node = 0; node < map.nodes(); node++) {
                        assertThat(joined.tiles(map.name(node))).isEqualTo(map.tiles(map.name(node)));
                    }
                    map = joined;
                }
                Graphs.assertGreedy(network, map);
            }
        }
    }

    @Test
    void codesGrowAsTheLogarithmOfTheJoins() {
        NetworkMap map = new Embedder().embed(Graphs.star(8));
        for (int nodes = 9; nodes <= 400; nodes++) {
            map = map.join(Graphs.star(nodes));
        }
        // Twice the logarithm of 400 to the base 2.618 is 12.5, and padding doubles a code.
        assertThat(map.mostDigits()).isLessThanOrEqualTo(28);
        assertThat(map.guaranteesDelivery(Graphs.star(400))).isTrue();
    }

    @Test
    void aJoinThatCannotKeepTheGuaranteeIsRefusedWithItsCause() {
        Network two =
                Network.builder().link("a", "b").link("b", "c").link("x", "y").build();
        NetworkMap map = new Embedder().embed(two);
        assertThatThrownBy(() -> map.join(
                        two.toBuilder().link("new", "a").link("new", "y").build()))
                .isInstanceOf(NoGuaranteeException.class)
                .hasMessageContaining("'new' would bridge");
        Network rewired =
                Network.builder().link("a", "b").link("a", "c").link("c", "new").build();
        assertThatThrownBy(() -> map.join(rewired)).hasMessageContaining("'c' hangs from 'b'");
        NetworkMap unpadded = given("0", "A2", "B2");
        assertThat(unpadded.guaranteesDelivery(Graphs.star(3))).isFalse();
        assertThatThrownBy(() -> unpadded.join(Graphs.star(4))).hasMessageContaining("not a code of its own");
    }

    @Test
    void theCheckOfTheGuaranteeSeesEachPremise() {
        Network star = Graphs.star(3);
        assertThat(given("0", "A222", "B222").guaranteesDelivery(star)).isTrue();
        assertThat(given("0", "A222", "B22").guaranteesDelivery(star)).isFalse();
        assertThat(given("0", "A222", "B232").guaranteesDelivery(star)).isFalse();
        assertThat(given("0", "A222", "B12222").guaranteesDelivery(star)).isFalse();
        assertThat(given("0", "A222", "A32222").guaranteesDelivery(star)).isFalse();
    }

    private static NetworkMap given(String... addresses) {
        NetworkMap.Builder builder = NetworkMap.builder(GRID, 1);
        for (int node = 0; node < addresses.length; node++) {
            builder.add("n" + node, List.of(GRID.tile(addresses[node])));
        }
        return builder.build();
    }

    @Test
    void refusesAMapThatDoesNotFit() {
        assertThatThrownBy(() -> new Navigator(Graphs.path(4), given("0", "A")))
                .hasMessage("the map has no address for the node 'n2', nor for 1 more");
        NetworkMap.Builder builder = NetworkMap.builder(GRID, 1).add("a", List.of(GRID.centre()));
        assertThatThrownBy(() -> builder.addPolar("a", 1, 1)).hasMessageContaining("given twice");
        assertThatThrownBy(() -> builder.addPolar("b", Double.NaN, 1)).hasMessageContaining("radius");
        assertThatThrownBy(() -> builder.add("b", List.of(Tiling.pentagrid().centre())))
                .hasMessageContaining("pentagrid");
    }

    @Test
    void bitsAreThoseOfTheDisc() {
        assertThat(given("A22").meanBits()).isCloseTo(Math.log(85) / Math.log(2), within(1e-9));
        assertThat(given("A" + "2".repeat(299)).meanBits())
                .isCloseTo(Math.log(GRID.discSize(300).doubleValue()) / Math.log(2), within(1e-6));
    }

    @Test
    void polarCoordinatesNearTheOriginAgreeWithPoints() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 50; i++) {
            double radius = random.nextDouble(12);
            double angle = random.nextDouble(-7, 7);
            double norm = Math.tanh(radius / 2);
            assertThat(polar(radius, angle))
                    .isEqualTo(GRID.tileAt(new Point(norm * Math.cos(angle), norm * Math.sin(angle))));
        }
    }

    @Test
    void farPolarCoordinatesKeepTheirDistances() {
        // The radius, and two angles that differ by less than a double could tell in the disc.
        double[][] cases = {{42, 1, Math.nextUp(1.0)}, {60, 0, 1e-23}, {200, 1e-84, 3e-84}};
        for (double[] at : cases) {
            Point seen = polar(at[0], at[1]).frameFrom(polar(at[0], at[2])).apply(new Point(0, 0));
            double norm = Math.hypot(seen.x(), seen.y());
            double half = Math.sinh(at[0]) * Math.sin((at[2] - at[1]) / 2);
            // A point is within 0.63 of the centre of its tile.
            assertThat(Math.log((1 + norm) / (1 - norm)))
                    .isCloseTo(2 * Math.log(half + Math.hypot(half, 1)), within(1.26));
        }
    }

    private static Tile polar(double radius, double angle) {
        return NetworkMap.builder(GRID, 1).addPolar("a", radius, angle).build().tile(0, 0);
    }
}
