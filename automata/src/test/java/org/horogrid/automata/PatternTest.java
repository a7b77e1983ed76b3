package org.horogrid.automata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.horogrid.grid.Point;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PatternTest {
    static Pattern[] patterns() {
        return new Pattern[] {numbered(7, 3), numbered(5, 4), numbered(4, 5), numbered(3, 7), numbered(4, 6)};
    }

    /** A disc in which each cell has a state of its own, and so can be followed. */
    private static Pattern numbered(int p, int q) {
        Tiling grid = Tiling.of(p, q);
        Map<Tile, Integer> states = new HashMap<>();
        grid.centre().disc(4).forEach(tile -> states.put(tile, states.size() + 1));
        return Pattern.of(grid, states);
    }

    private static Pattern image(Pattern pattern, UnaryOperator<Point> motion) {
        Map<Tile, Integer> states = new HashMap<>();
        pattern.cells()
                .forEach((tile, state) -> states.put(pattern.tiling().tileAt(motion.apply(tile.point())), state));
        return Pattern.of(pattern.tiling(), states);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("patterns")
    void theMirrorFlipsY(Pattern pattern) {
        assertThat(pattern.mirrored()).isEqualTo(image(pattern, z -> new Point(z.x(), -z.y())));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("patterns")
    void aTurnRotatesThePoints(Pattern pattern) {
        for (int sides : new int[] {1, 2, -1, 23}) {
            double cos = Math.cos(2 * Math.PI * sides / pattern.tiling().p());
            double sin = Math.sin(2 * Math.PI * sides / pattern.tiling().p());
            assertThat(pattern.turned(sides))
                    .isEqualTo(image(pattern, z -> new Point(z.x() * cos - z.y() * sin, z.x() * sin + z.y() * cos)));
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("patterns")
    void aMoveKeepsDistancesAndSides(Pattern pattern) {
        Tile centre = pattern.tiling().centre();
        Tile far = centre;
        for (int level = 0; level < 100; level++) {
            far = far.sons().get(level % far.sons().size());
        }
        Pattern moved = pattern.movedTo(far);
        Map<Integer, Tile> images = new HashMap<>();
        moved.cells().forEach((tile, state) -> images.put(state, tile));
        for (Tile from : centre.disc(1).toList()) {
            pattern.cells()
                    .forEach((to, state) -> assertThat(
                                    images.get(pattern.state(from)).distanceTo(images.get(state)))
                            .isEqualTo(from.distanceTo(to)));
        }
        assertThat(far.neighbours().stream().map(moved::state))
                .isEqualTo(centre.neighbours().stream().map(pattern::state).toList());
        assertThat(moved.seenFrom(far)).isEqualTo(pattern);
    }

    @Test
    void carryingLosesNothing() {
        Pattern pattern = numbered(7, 3);
        Pattern carried = pattern.carriedTo(Tiling.pentagrid());
        assertThat(carried.tiling()).isEqualTo(Tiling.pentagrid());
        assertThat(carried.carriedTo(Tiling.heptagrid())).isEqualTo(pattern);
    }

    @Test
    void holdsNoTileOfAnotherGrid() {
        Tile own = Tiling.heptagrid().tile("A");
        Tile foreign = Tiling.pentagrid().tile("A");
        Map<Tile, Integer> cells = Pattern.of(own.tiling(), Map.of(own, 1)).cells();
        assertThat(cells.get(own)).isEqualTo(1);
        assertThat(cells.get(foreign)).isNull();
        assertThat(cells.keySet().contains(foreign)).isFalse();
        assertThat(cells.entrySet().contains(Map.entry(foreign, 1))).isFalse();
    }
}
