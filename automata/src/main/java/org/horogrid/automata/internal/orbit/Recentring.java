package org.horogrid.automata.internal.orbit;

import org.horogrid.automata.internal.walk.IntList;
import org.horogrid.grid.internal.tree.TileIndex;

/**
 * Carries a two-state phase to the centre, by a symmetry that is chosen from the surroundings of its cells, so that congruent
 * phases tend to become equal. Unlike a {@link CanonicalForm} it makes no addresses, and holds within one table only.
 */
final class Recentring {
    private static final int MIXER = 0x9E3779B1;

    private final Phase phase;
    private final TileTable table;
    private final IntList descent = new IntList();

    /** While a path is copied: 1, or -1 to mirror it; where the copy is; and its side that stands for side 1. */
    private int sense;

    private int at;
    private int mark;

    private Recentring(Phase phase) {
        this.phase = phase;
        table = phase.table;
    }

    /** An image of a phase that has cells. */
    static Phase of(Phase phase) {
        Recentring recentring = new Recentring(phase);
        IntList frames = recentring.frames();
        Phase best = recentring.image(frames.get(0));
        for (int i = 1; i < frames.size(); i++) {
            Phase image = recentring.image(frames.get(i));
            best = image.hashCode() < best.hashCode() ? image : best;
        }
        return best;
    }

    /** A frame is a cell, a side and a sense, in one number. These are the ones whose surroundings score highest. */
    private IntList frames() {
        table.learn(phase.tiles, phase.population());
        for (int i = 0; i < phase.population(); i++) {
            table.notes[phase.tiles[i]] = phase.state(i);
        }
        int most = 0;
        for (int tile : phase.tiles) {
            table.notes[tile] += table.notesAround(tile) << Byte.SIZE;
            most = Math.max(most, table.notes[tile]);
        }
        IntList frames = new IntList();
        long best = Long.MIN_VALUE;
        for (int cell = 0; cell < phase.population(); cell++) {
            // The most crowded cells have the fewest ties.
            int end = table.notes[phase.tiles[cell]] == most ? 2 * table.sides * (cell + 1) : 0;
            for (int frame = 2 * table.sides * cell; frame < end; frame++) {
                int score = score(frame);
                if (score > best) {
                    best = score;
                    frames.truncate(0);
                }
                if (score == best) {
                    frames.add(frame);
                }
            }
        }
        for (int tile : phase.tiles) {
            table.notes[tile] = 0;
        }
        return frames;
    }

    private int score(int frame) {
        int tile = phase.tiles[frame / 2 / table.sides];
        int row = table.row(tile);
        int first = frame / 2 % table.sides * table.degree / table.sides;
        int step = frame % 2 == 0 ? 1 : table.degree - 1;
        int hash = 0;
        int k = first;
        do {
            hash = (hash + table.notes[table.rows[row + k]]) * MIXER;
            k = (k + step) % table.degree;
        } while (k != first);
        return hash;
    }

    private Phase image(int frame) {
        int anchor = phase.tiles[frame / 2 / table.sides];
        sense = frame % 2 == 0 ? 1 : -1;
        int[] cells = new int[phase.population()];
        for (int i = 0; i < cells.length; i++) {
            at = TileIndex.CENTRE;
            mark = side(1, -(frame / 2 % table.sides));
            copyPath(anchor, phase.tiles[i]);
            cells[i] = at;
        }
        table.coverTiles();
        return Phase.alive(table, cells);
    }

    /** Follows the tree up from one tile and down to another. */
    private void copyPath(int from, int to) {
        TileIndex index = table.index;
        int up = from;
        int down = to;
        descent.truncate(0);
        while (up != down) {
            if (index.depth(up) >= index.depth(down)) {
                cross(1, index.output(up, 1));
                up = index.neighbour(up, 1);
            } else {
                descent.add(index.output(down, 1));
                down = index.neighbour(down, 1);
            }
        }
        for (int i = descent.size() - 1; i >= 0; i--) {
            cross(descent.get(i), 1);
        }
    }

    /** Copies a step that leaves by one side and enters by another. */
    private void cross(int leaves, int enters) {
        int side = side(mark, leaves - 1);
        mark = side(table.index.output(at, side), 1 - enters);
        at = table.index.neighbour(at, side);
    }

    private int side(int first, int turns) {
        return 1 + (first - 1 + sense * turns + table.sides) % table.sides;
    }
}
