package org.horogrid.automata.internal.orbit;

import java.util.Map;
import org.horogrid.automata.Pattern;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;

/**
 * A pattern with a cell on the centre, turned by some sides. A turn only renames the sectors, so images are compared
 * without being made.
 */
final class Image {
    private final Pattern unturned;
    private final Tile[] tiles;
    private final int[] states;
    private final int turn;

    /** The place in {@link #tiles} of the cell that follows the centre once they are turned. */
    private final int second;

    Image(Pattern pattern) {
        unturned = pattern;
        tiles = new Tile[pattern.population()];
        states = new int[tiles.length];
        int i = 0;
        for (Map.Entry<Tile, Integer> cell : pattern.cells().entrySet()) {
            tiles[i] = cell.getKey();
            states[i++] = cell.getValue();
        }
        turn = 0;
        second = 1;
    }

    /** An unturned image, turned counter-clockwise. */
    Image(Image image, int sides) {
        unturned = image.unturned;
        tiles = image.tiles;
        states = image.states;
        int p = unturned.tiling().p();
        turn = Math.floorMod(sides, p);
        int wrapped = 1;
        while (wrapped < tiles.length && Branches.sideAt(tiles[wrapped], 1) + turn <= p) {
            wrapped++;
        }
        second = wrapped;
    }

    Pattern pattern() {
        return turn == 0 ? unturned : unturned.turned(turn);
    }

    /** Compares as {@link CanonicalForm#ORDER} does, with an image of as many cells. */
    int compareTo(Image other) {
        int order = states[0] - other.states[0];
        for (int rank = 0; order == 0 && rank < tiles.length - 1; rank++) {
            int mine = place(rank);
            int theirs = other.place(rank);
            order = sector(mine) - other.sector(theirs);
            order = order != 0 ? order : compareWithinSector(tiles[mine], other.tiles[theirs]);
            order = order != 0 ? order : states[mine] - other.states[theirs];
        }
        return order;
    }

    private int place(int rank) {
        return second + rank < tiles.length ? second + rank : second + rank - tiles.length + 1;
    }

    private int sector(int place) {
        return (Branches.sideAt(tiles[place], 1) - 1 + turn) % unturned.tiling().p();
    }

    private static int compareWithinSector(Tile a, Tile b) {
        for (int level = 2; level <= Math.min(a.depth(), b.depth()); level++) {
            int order = Branches.sideAt(a, level) - Branches.sideAt(b, level);
            if (order != 0) {
                return order;
            }
        }
        return a.depth() - b.depth();
    }
}
