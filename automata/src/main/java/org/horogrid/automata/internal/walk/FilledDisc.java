package org.horogrid.automata.internal.walk;

import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.internal.Memory;

/** A pattern whose background is not 0, cut down to a disc: inside it every cell is listed, and outside all are 0. */
public record FilledDisc(Settings settings, CellWalk pattern) implements CellWalk {
    public FilledDisc {
        Memory.require(
                settings.tree().estimateDisc(settings.radius()),
                "a disc of radius " + settings.radius() + " filled with a pattern's background",
                "choose a smaller radius");
    }

    @Override
    public int background() {
        return 0;
    }

    @Override
    public void walk(Visitor visitor) {
        // Both walks are in preorder, so the pattern's next tile is the disc's next one with that depth and side.
        IntList given = new IntList();
        pattern.walk((depth, side, state) -> {
            given.add(depth);
            given.add(side << Byte.SIZE | state);
        });
        Tree tree = settings.tree();
        int[] next = {0};
        IntList listed = new IntList();
        Preorder.disc(tree, settings.radius(), (depth, side) -> {
            boolean found = (depth == 0 || listed.get(depth - 1) != 0)
                    && next[0] < given.size()
                    && given.get(next[0]) == depth
                    && given.get(next[0] + 1) >>> Byte.SIZE == side;
            listed.setLast(depth, found ? 1 : 0);
            visitor.visit(depth, side, found ? given.get(next[0] + 1) & 0xFF : pattern.background());
            next[0] += found ? 2 : 0;
        });
    }
}
