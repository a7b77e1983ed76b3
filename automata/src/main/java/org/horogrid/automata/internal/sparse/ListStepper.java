package org.horogrid.automata.internal.sparse;

import java.util.Arrays;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Rule;
import org.horogrid.automata.UncoveredException;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.engine.Transitions;
import org.horogrid.grid.internal.tree.TileIndex;
import org.jspecify.annotations.Nullable;

/**
 * One generation of a list of cells. Each cell tells its neighbours its state, so the dead tiles round a pattern never
 * need neighbourhoods of their own.
 */
final class ListStepper {
    // For a Life-like rule a tile's note is LISTED, its state shifted left, and how many neighbours are alive where the
    // background is not, or the reverse. For other rules it is the tile's place in `touched`, plus 1.
    private static final int LISTED = 1 << 30;
    private static final int STATE_SHIFT = 11;
    private static final int COUNT = (1 << STATE_SHIFT) - 1;
    private static final int CELLS_BETWEEN_CHECKS = 1 << 14;

    private final Settings settings;
    private final TileIndex index;
    private final Surroundings around;
    private final Transitions transitions;
    private final int size;
    private final byte @Nullable [] lifeTable;

    private int[] notes = new int[0];
    private int[] touched = new int[0];
    private byte[] views = new byte[0];
    private int count;

    ListStepper(Settings settings, TileIndex index, Surroundings around, Transitions transitions) {
        this.settings = settings;
        this.index = index;
        this.around = around;
        this.transitions = transitions;
        size = settings.automaton().neighbours();
        if (settings.automaton().rule() instanceof LifeRule life) {
            lifeTable = new byte[life.states() * (size + 1)];
            for (int i = 0; i < lifeTable.length; i++) {
                lifeTable[i] = (byte) life.next(i / (size + 1), i % (size + 1));
            }
        } else {
            lifeTable = null;
        }
    }

    long bytes() {
        return (long) Integer.BYTES * notes.length + (long) Integer.BYTES * touched.length + views.length;
    }

    /** The most bytes that a step of these many cells adds, the next list included. */
    long bytesToStep(long cells) {
        long candidates = candidates(cells);
        long needed = 3L * Integer.BYTES * index.size() / 2 + candidates * (14 + (lifeTable == null ? size + 1 : 0));
        return candidates * (size + 1) > TileIndex.MOST_TILES && lifeTable == null
                ? Long.MAX_VALUE / 2
                : Math.max(0, needed - bytes());
    }

    private int candidates(long cells) {
        return (int) Math.min(index.size() + 2L, cells * (size + 1) + 2);
    }

    /** Steps cells whose neighbourhoods are known. {@code everyTile} also steps tiles that see only the background. */
    void step(CellList cells, int background, CellList next, int nextBackground, boolean everyTile, long generation) {
        if (notes.length <= index.size()) {
            notes = new int[Surroundings.grown(index.size())];
        }
        int candidates = candidates(everyTile ? index.size() : cells.size);
        if (touched.length < candidates) {
            touched = new int[Surroundings.grown(candidates)];
        }
        next.size = 0;
        count = 0;
        try {
            if (lifeTable != null) {
                tally(cells, background);
            } else {
                show(cells, background, candidates);
            }
            for (int tile = 0; everyTile && tile < index.size(); tile++) {
                if (notes[tile + 1] == 0 && settings.extent().holds(index.depth(tile))) {
                    touch(tile + 1, background);
                }
            }
            next.reserve(count + 1);
            if (lifeTable != null) {
                decideByCounts(lifeTable, background, next, nextBackground);
            } else {
                decideByViews(next, nextBackground, generation);
            }
        } finally {
            for (int i = 0; i < count; i++) {
                notes[touched[i]] = 0;
            }
        }
    }

    private void tally(CellList cells, int background) {
        int[] marks = notes;
        int[] list = touched;
        int[] neighbours = around.neighbours;
        int listed = 0;
        for (int i = 0; i < cells.size; i++) {
            list[listed++] = cells.tiles[i] + 1;
            marks[cells.tiles[i] + 1] = LISTED | cells.state(i) << STATE_SHIFT;
        }
        marks[Surroundings.OUTSIDE] = 1;
        for (int i = 0; i < cells.size; i++) {
            if ((cells.states[i] == 1) != (background == 1)) {
                int start = around.start(cells.tiles[i]);
                for (int k = start; k < start + size; k++) {
                    int tile = neighbours[k];
                    int before = marks[tile];
                    marks[tile] = before + 1;
                    // Written every time, and kept only the first: a branch here would be mispredicted.
                    list[listed] = tile;
                    listed += (before - 1) >>> (Integer.SIZE - 1);
                }
            }
        }
        count = listed;
    }

    private void decideByCounts(byte[] table, int background, CellList next, int nextBackground) {
        int[] tiles = next.tiles;
        byte[] states = next.states;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int note = notes[touched[i]];
            int state = note >= LISTED ? (note - LISTED) >>> STATE_SHIFT : background;
            int alive = background == 1 ? size - (note & COUNT) : note & COUNT;
            int result = table[state * (size + 1) + alive] & 0xFF;
            tiles[kept] = touched[i] - 1;
            states[kept] = (byte) result;
            kept += -(result ^ nextBackground) >>> (Integer.SIZE - 1);
        }
        next.size = kept;
    }

    /** Gives each touched tile a view: its neighbours' states, then its own. */
    private void show(CellList cells, int background, int candidates) {
        if (views.length < candidates * (size + 1)) {
            views = new byte[candidates * (size + 1)];
        }
        for (int i = 0; i < cells.size; i++) {
            views[view(cells.tiles[i] + 1, background) + size] = cells.states[i];
            int start = around.start(cells.tiles[i]);
            for (int k = start; k < start + size; k++) {
                if (around.neighbours[k] != Surroundings.OUTSIDE) {
                    views[view(around.neighbours[k], background) + around.places[k]] = cells.states[i];
                }
            }
        }
    }

    private int view(int tile, int background) {
        if (notes[tile] == 0) {
            touch(tile, background);
        }
        return (notes[tile] - 1) * (size + 1);
    }

    private void touch(int tile, int background) {
        touched[count++] = tile;
        if (lifeTable == null) {
            notes[tile] = count;
            Arrays.fill(views, (count - 1) * (size + 1), count * (size + 1), (byte) background);
        }
    }

    private void decideByViews(CellList next, int nextBackground, long generation) {
        int[] neighbours = new int[size];
        for (int i = 0; i < count; i++) {
            if (i % CELLS_BETWEEN_CHECKS == CELLS_BETWEEN_CHECKS - 1) {
                settings.checkCancelled();
            }
            int view = i * (size + 1);
            for (int k = 0; k < size; k++) {
                neighbours[k] = views[view + k] & 0xFF;
            }
            int state = views[view + size] & 0xFF;
            int result = transitions.next(state, neighbours);
            if (result == Rule.UNCOVERED) {
                throw new UncoveredException(index.tile(touched[i] - 1), generation, state, neighbours);
            }
            if (result != nextBackground) {
                next.add(touched[i] - 1, result);
            }
        }
    }

    /** Frees the arrays of a larger past. */
    void release() {
        notes = new int[0];
        touched = new int[0];
        views = new byte[0];
    }
}
