package org.horogrid.automata.internal.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.horogrid.automata.Pattern;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/** One generation of a pattern, as numbers of a {@link TileTable} in any order. Its cells never change. */
public final class Phase {
    private static final int MIXER = 0x9E3779B1;

    final TileTable table;
    final int[] tiles;
    final byte[] states;
    final int background;

    /** Whether a {@link PhaseStepper} keeps it, to recognise it again. */
    boolean kept;

    /** The next generation, if both are kept. */
    @Nullable
    Phase next;

    private @Nullable Pattern pattern;
    private int hash;

    Phase(TileTable table, int[] tiles, byte[] states, int background) {
        this.table = table;
        this.tiles = tiles;
        this.states = states;
        this.background = background;
    }

    /** The cells of a pattern, in its order. */
    static Phase of(TileTable table, Pattern pattern) {
        int[] tiles = new int[pattern.population()];
        byte[] states = new byte[tiles.length];
        int i = 0;
        for (Map.Entry<Tile, Integer> cell : pattern.cells().entrySet()) {
            tiles[i] = table.number(cell.getKey());
            states[i++] = cell.getValue().byteValue();
        }
        return new Phase(table, tiles, states, pattern.background());
    }

    /** These tiles in state 1, and all others in state 0. */
    static Phase alive(TileTable table, int[] tiles) {
        byte[] states = new byte[tiles.length];
        Arrays.fill(states, (byte) 1);
        return new Phase(table, tiles, states, 0);
    }

    /** The same cells in the same order, numbered by another table. */
    Phase on(TileTable other) {
        int[] renumbered = new int[tiles.length];
        for (int i = 0; i < tiles.length; i++) {
            renumbered[i] = other.number(table.tile(tiles[i]));
        }
        return new Phase(other, renumbered, states, background);
    }

    public int population() {
        return tiles.length;
    }

    int state(int cell) {
        return states[cell] & 0xFF;
    }

    /** The ring of the farthest cell. */
    public int reach() {
        int reach = 0;
        for (int tile : tiles) {
            reach = Math.max(reach, table.depth(tile));
        }
        return reach;
    }

    /** A hash of the cells' states and numbers of neighbours, which no symmetry changes. */
    int texture() {
        table.learn(tiles, tiles.length);
        for (int tile : tiles) {
            table.notes[tile] = 1;
        }
        int sum = 0;
        for (int i = 0; i < tiles.length; i++) {
            sum += mix(table.notesAround(tiles[i]), states[i]);
        }
        for (int tile : tiles) {
            table.notes[tile] = 0;
        }
        return sum;
    }

    private static int mix(int number, byte state) {
        int mixed = ((number << Byte.SIZE) + state) * MIXER;
        return (mixed ^ (mixed >>> Short.SIZE)) * MIXER;
    }

    Pattern pattern(Tiling tiling) {
        if (pattern != null) {
            return pattern;
        }
        List<Tile> cells = new ArrayList<>(tiles.length);
        boolean plain = background == 0;
        for (int i = 0; i < tiles.length; i++) {
            cells.add(table.tile(tiles[i]));
            plain &= states[i] == 1;
        }
        Map<Tile, Integer> coloured = new HashMap<>();
        for (int i = 0; !plain && i < tiles.length; i++) {
            coloured.put(cells.get(i), state(i));
        }
        Pattern made = plain ? Pattern.of(tiling, cells) : Pattern.of(tiling, coloured, background);
        if (kept && reach() <= TileTable.SHALLOW) {
            pattern = made;
        }
        return made;
    }

    /** Whether another has the same cells, even in another order or table. */
    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof Phase other) || background != other.background || tiles.length != other.tiles.length) {
            return false;
        }
        if (other == this) {
            return true;
        }
        int[] others = other.table == table ? other.tiles : other.on(table).tiles;
        int[] notes = table.notes;
        for (int i = 0; i < tiles.length; i++) {
            notes[tiles[i]] = 1 + state(i);
        }
        int same = 0;
        while (same < others.length && notes[others[same]] == 1 + other.state(same)) {
            same++;
        }
        for (int tile : tiles) {
            notes[tile] = 0;
        }
        return same == others.length;
    }

    /** Holds within one table only. */
    @Override
    public int hashCode() {
        if (hash != 0) {
            return hash;
        }
        int sum = background;
        for (int i = 0; i < tiles.length; i++) {
            sum += mix(tiles[i], states[i]);
        }
        hash = sum;
        return sum;
    }
}
