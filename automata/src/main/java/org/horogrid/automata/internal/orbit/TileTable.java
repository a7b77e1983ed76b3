package org.horogrid.automata.internal.orbit;

import java.util.Arrays;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.internal.Memory;
import org.jspecify.annotations.Nullable;

/** Numbers for the tiles that patterns have visited, and their neighbours, each worked out once for all patterns. */
final class TileTable {
    /** Addresses up to this depth are small enough to keep. */
    static final int SHALLOW = 64;

    private static final int KEPT_TILES = 1 << 16;
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    /** The number of neighbours of a tile. */
    final int degree;

    /** The rows of neighbours, in the order in which a rule sees them. Replaced as it grows. */
    int[] rows = new int[1];

    /** A number for each tile, which whoever uses it sets back to 0. Replaced as it grows. */
    int[] notes = new int[0];

    final int sides;

    /** Whoever adds tiles to it calls {@link #coverTiles}. */
    final TileIndex index;

    private final @Nullable Tile[] addresses = new Tile[KEPT_TILES];
    private int[] rowStarts = new int[0];
    private int used = 1;

    TileTable(Automaton automaton) {
        index = new TileIndex(automaton.tiling());
        sides = automaton.tiling().p();
        degree = automaton.neighbours();
    }

    int number(Tile tile) {
        int number = index.add(tile);
        coverTiles();
        return number;
    }

    Tile tile(int number) {
        if (number >= KEPT_TILES || depth(number) > SHALLOW) {
            return index.tile(number);
        }
        Tile tile = addresses[number];
        if (tile == null) {
            tile = index.tile(number);
            addresses[number] = tile;
        }
        return tile;
    }

    int depth(int number) {
        return index.depth(number);
    }

    /** The number of tiles that have a number. */
    int size() {
        return index.size();
    }

    long bytes() {
        return index.bytes() + Integer.BYTES * (2L * notes.length + rows.length);
    }

    /** Works out the rows that the first tiles of a list lack. */
    void learn(int[] tiles, int count) {
        for (int i = 0; i < count; i++) {
            if (rowStarts[tiles[i]] == 0) {
                addRow(tiles[i]);
            }
        }
    }

    /** Where the row of a tile that has been learnt starts. */
    int row(int tile) {
        return rowStarts[tile];
    }

    /** The sum of the lowest bytes of the notes round a tile that has been learnt. */
    int notesAround(int tile) {
        int sum = 0;
        for (int k = row(tile); k != row(tile) + degree; k++) {
            sum += notes[rows[k]] & 0xFF;
        }
        return sum;
    }

    private void addRow(int tile) {
        if (used > rows.length - degree) {
            rows = longer(rows, (long) used + degree);
        }
        rowStarts[tile] = used;
        int at = tile;
        int side = 0;
        for (int k = 0; k < degree; k++) {
            // Each side begins a walk round the corner that follows it.
            if (k * sides % degree == 0) {
                at = tile;
                side = 1 + k * sides / degree;
            }
            int back = index.output(at, side);
            at = index.neighbour(at, side);
            side = back == 1 ? sides : back - 1;
            rows[used++] = at;
        }
        coverTiles();
    }

    void coverTiles() {
        if (notes.length < index.size()) {
            notes = longer(notes, index.size());
            rowStarts = longer(rowStarts, index.size());
        }
    }

    private int[] longer(int[] array, long needed) {
        long length = needed + needed / 2 + Byte.MAX_VALUE;
        long cap = Runtime.getRuntime().maxMemory() / 2;
        if (length > LONGEST_ARRAY || bytes() + Integer.BYTES * length > cap) {
            throw new MemoryCapException("the analysis needs more than its memory cap of "
                    + Memory.describe((double) cap) + "; allow more memory, or lower the limit on cells");
        }
        return Arrays.copyOf(array, (int) length);
    }
}
