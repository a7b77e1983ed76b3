package org.horogrid.render.internal.patch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.horogrid.grid.Carpet;
import org.horogrid.grid.Colouring;
import org.horogrid.grid.Route;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacedPatchTest {
    @ParameterizedTest
    @CsvSource({
        "7;3,0", "7;3,A22222222222222222222", "7;3,walk:5/5/5/5/5/5/5/5/5/5/5/5/5/5/5/2", "7;3,G33333333333333333",
        "5;4,C12", "5;4,walk:4/4/4/4/4/4/4/4/4/4/4/4/4/4", "3;7,walk:1/2/3/2/3/3", "4;5,walk:2/3/3"
    })
    void everyFactIsThatOfTheTileItself(String grid, String name) {
        Tiling tiling = Tiling.parse(grid);
        Tile origin = tiling.tile(name);
        Patch patch = new Patch(tiling, 600);
        PlacedPatch placed = new PlacedPatch(patch, origin);
        int[] depths = placed.depths();
        int[] sectors = placed.sectors();
        int[] firstSides = placed.firstSides();
        int[] carpet = tiling.isFibonacci() ? placed.carpet() : null;
        int[] colours = tiling.p() == 5 ? placed.colours() : null;
        for (int i = 0; i < patch.size(); i++) {
            Tile tile = origin.resolve(patch.relative(i));
            assertThat(depths[i]).isEqualTo(tile.depth());
            assertThat(sectors[i])
                    .isEqualTo(tile.isCentre() ? 0 : tile.address().charAt(0) - 'A' + 1);
            assertThat(origin.resolve(patch.relative(i).neighbour(firstSides[i])))
                    .isEqualTo(tile.neighbour(1));
            if (carpet != null) {
                assertThat(carpet[i]).isEqualTo(Carpet.of(tile).tree());
            }
            if (colours != null) {
                assertThat(colours[5 * i + firstSides[i] - 1]).isEqualTo(Colouring.of(tile, 1));
            }
        }
        Route route = origin.resolve(patch.relative(40)).routeTo(origin.resolve(patch.relative(27)));
        List<Tile> ends = placed.steps(route).stream()
                .<Tile>map(step -> origin.resolve(patch.relative(step.to())))
                .toList();
        assertThat(ends).isEqualTo(route.cells().skip(1).toList());
    }
}
