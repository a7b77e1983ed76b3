package org.horogrid.networks.internal.address;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Tree;
import org.junit.jupiter.api.Test;

class PaddingTest {
    @Test
    void theTwoGridsPadWithTheMiddleSon() {
        assertThat(describe(Tiling.heptagrid())).containsExactly(1, 4, 1);
        assertThat(describe(Tiling.pentagrid())).containsExactly(1, 3, 0);
    }

    private static List<Integer> describe(Tiling tiling) {
        Padding padding = Padding.of(tiling);
        return List.of(padding.period(), padding.side(0), padding.slack());
    }

    @Test
    void theSlackIsTheGreatestSavingAndNoLessCanBeProved() {
        for (String name : "7,3 5,4 4,5 3,7 3,8 3,9 8,3 6,4 5,5 4,7 3,50 26,3 26,50".split(" ", -1)) {
            Tiling tiling = Tiling.parse(name);
            Padding padding = Padding.of(tiling);
            assertThat(greatestSaving(padding)).as(name).isEqualTo(padding.slack());
            int[] word = IntStream.range(0, padding.period()).map(padding::side).toArray();
            assertThat(new Padding(tiling, padding.white(), word, padding.slack() - 1).isProved())
                    .isFalse();
        }
    }

    @Test
    void everyTileHasASonSoThatTheBranchesThatBoundAConeAreEndless() {
        for (int p = 3; p <= 26; p++) {
            for (int q = 3; q <= 50; q++) {
                if ((p - 2) * (q - 2) > 4 && (p < 9 || q < 9)) {
                    Tree tree = Tree.of(Tiling.parse(p + "," + q));
                    assertThat(IntStream.range(0, tree.kinds()))
                            .as("{%d,%d}", p, q)
                            .allMatch(kind -> tree.sonKinds(kind).length > 0);
                }
            }
        }
    }

    @Test
    void aPaddingAlongTheEdgeOfItsSubtreeCannotBeProvedWithAnySlack() {
        Tiling grid = Tiling.heptagrid();
        assertThat(new Padding(grid, Padding.of(grid).white(), new int[] {5}, 1000).isProved())
                .isFalse();
    }

    private static int greatestSaving(Padding padding) {
        Tree tree = Tree.of(padding.tiling());
        Tile x = padding.tiling()
                .centre()
                .disc(6)
                .filter(tile -> tree.kindOf(Branches.symbolAt(tile, tile.depth())) == padding.white())
                .findFirst()
                .orElseThrow();
        int greatest = 0;
        Tile padded = x;
        for (int m = 1; m <= 30; m++) {
            padded = padded.neighbour(padding.side(m - 1));
            Tile left = x;
            Tile right = x;
            for (int j = 1; j <= 30; j++) {
                left = left.sons().get(0);
                right = right.sons().get(right.sons().size() - 1);
                greatest = Math.max(greatest, m + j - Math.min(padded.distanceTo(left), padded.distanceTo(right)));
            }
        }
        return greatest;
    }
}
