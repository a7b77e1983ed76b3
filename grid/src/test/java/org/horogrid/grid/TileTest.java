package org.horogrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.horogrid.grid.internal.tree.TileIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TileTest {
    @ParameterizedTest
    @MethodSource("org.horogrid.grid.Survey#tilings")
    void neighboursShareTheSideThatGeometrySaysTheyShare(Tiling tiling) {
        int p = tiling.p();
        tiling.centre().disc(Survey.radiusFor(tiling, 1200)).forEach(tile -> {
            List<Point> corners = tile.corners();
            for (int side = 1; side <= p; side++) {
                List<Point> theirs = tile.neighbour(side).corners();
                int back = tile.output(side);
                assertThat(Survey.hyperbolicDistance(corners.get(side - 1), theirs.get(back % p)))
                        .isLessThan(1e-5);
                assertThat(Survey.hyperbolicDistance(corners.get(side % p), theirs.get(back - 1)))
                        .isLessThan(1e-5);
                assertThat(tile.neighbour(side).arc(back))
                        .isEqualTo(tile.arc(side).mirror());
            }
        });
    }

    @Test
    void everySupportedTilingClosesRoundItsCorners() {
        Random random = new Random(1);
        for (int p = 3; p <= 26; p++) {
            for (int q = 3; q <= 50; q++) {
                if ((p - 2) * (q - 2) > 4) {
                    assertClosesRoundEachCorner(
                            Survey.descendant(Tiling.of(p, q).centre(), 40, random));
                }
            }
        }
    }

    private static void assertClosesRoundEachCorner(Tile start) {
        int p = start.tiling().p();
        for (int first = 1; first <= p; first++) {
            Tile tile = start;
            int side = first;
            for (int step = 0; step < start.tiling().q(); step++) {
                int entered = tile.output(side);
                tile = tile.neighbour(side);
                side = entered % p + 1;
            }
            assertThat(tile).isEqualTo(start);
            assertThat(side).isEqualTo(first);
        }
        assertThat(start.tiling().tile(start.address())).isEqualTo(start);
    }

    @ParameterizedTest
    @MethodSource("org.horogrid.grid.Survey#tilings")
    void ringsRoundAnyTileAreThoseOfASearch(Tiling tiling) {
        int radius = Survey.radiusFor(tiling, 3000);
        for (Tile origin : List.of(tiling.centre(), Survey.descendant(tiling.centre(), 30, new Random(2)))) {
            Map<Tile, Integer> hops = Survey.search(origin, radius);
            assertThat(origin.disc(radius).sorted().toList())
                    .isEqualTo(hops.keySet().stream().sorted().toList());
            assertThat(origin.ring(radius))
                    .hasSize(tiling.ringSize(radius).intValueExact())
                    .allMatch(tile -> hops.get(tile) == radius);
        }
        assertThat(tiling.centre().disc(radius).toList()).isSorted();
    }

    @ParameterizedTest
    @MethodSource("org.horogrid.grid.Survey#tilings")
    void theIndexWalksAsTilesDo(Tiling tiling) {
        Random random = new Random(3);
        for (int trial = 0; trial < 30; trial++) {
            Tile tile = Survey.descendant(tiling.centre(), trial, random);
            TileIndex index = new TileIndex(tiling);
            int number = index.add(tile);
            for (int step = 0; step < 300; step++) {
                int side = random.nextInt(3) == 0 ? 1 : 1 + random.nextInt(tiling.p());
                tile = tile.neighbour(side);
                number = index.neighbour(number, side);
                assertThat(index.add(tile)).isEqualTo(number);
            }
        }
    }

    @Test
    void aDeepTileIsDrawnSharplyFromNearby() {
        Tile origin = Survey.descendant(Tiling.heptagrid().centre(), 2000, new Random(4));
        List<Point> corners = origin.tiling().centre().corners();
        for (int side = 1; side <= 7; side++) {
            Point shared = origin.neighbour(side).frameFrom(origin).apply(corners.get(origin.output(side) % 7));
            assertThat(Survey.hyperbolicDistance(shared, corners.get(side - 1))).isLessThan(1e-9);
        }
    }

    @Test
    void ringsAreLazy() {
        assertThat(Tiling.pentagrid().centre().ring(500).skip(1).findFirst().orElseThrow())
                .hasToString("A1" + "2".repeat(497) + "3");
    }

    @Test
    void theFibonacciTreeHasItsFathersSonsAndStatuses() {
        Tiling grid = Tiling.heptagrid();
        assertThat(grid.tile("A1").sons()).hasToString("[A12, A13]");
        assertThat(grid.tile("A1").neighbours()).hasToString("[A, G, G3, A12, A13, A21, A2]");
        assertThat(grid.tile("A12").status()).isEqualTo(Status.BLACK);
        assertThat(grid.tile("A22").status()).isEqualTo(Status.WHITE);
        assertThat(grid.tile("A").father()).contains(grid.centre());
        assertThat(grid.centre().father()).isEmpty();
    }

    @Test
    void foreignTilesAndSidesAreRefused() {
        Tile tile = Tiling.pentagrid().tile("A");
        assertThatThrownBy(() -> tile.neighbour(6)).hasMessageContaining("sides run from 1 to 5");
        assertThatThrownBy(() -> tile.distanceTo(Tiling.heptagrid().tile("A")))
                .hasMessage("'A' is a tile of heptagrid, not of pentagrid");
        assertThat(tile).isNotEqualTo(Tiling.heptagrid().tile("A"));
    }
}
