package org.horogrid.automata.internal.walk;

import org.horogrid.automata.Pattern;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;

/** The walk of a pattern. */
public record PatternCells(Pattern pattern) implements CellWalk {
    @Override
    public int background() {
        return pattern.background();
    }

    @Override
    public void walk(Visitor visitor) {
        Tile last = pattern.tiling().centre();
        visitor.visit(0, 0, pattern.state(last));
        for (var cell : pattern.cells().entrySet()) {
            Tile tile = cell.getKey();
            for (int level = Branches.commonDepth(tile, last) + 1; level <= tile.depth(); level++) {
                visitor.visit(
                        level, Branches.sideAt(tile, level), level == tile.depth() ? cell.getValue() : background());
            }
            last = tile;
        }
    }
}
