package org.horogrid.automata.internal.orbit;

import java.util.Arrays;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.engine.Transitions;
import org.jspecify.annotations.Nullable;

/** Works out the generation after a {@link Phase}. */
final class PhaseRule {
    private final Transitions transitions;
    private final @Nullable LifeRule life;
    private final int degree;

    /** For a Life-like rule, by background: the next state for each note. */
    private final byte[] @Nullable [] outcomes;

    /** The tiles that may change, and then those that differ from the next background. */
    private int[] listed = new int[0];

    private byte[] results = new byte[0];

    PhaseRule(Settings settings) {
        transitions = new Transitions(settings);
        life = settings.automaton().rule() instanceof LifeRule rule ? rule : null;
        degree = settings.automaton().neighbours();
        outcomes = new byte[settings.automaton().rule().states()][];
    }

    Phase next(Phase phase) {
        phase.table.learn(phase.tiles, phase.population());
        long most = Math.min(phase.table.size(), phase.population() * (degree + 1L)) + 1;
        if (listed.length < most) {
            listed = new int[(int) Math.min(Integer.MAX_VALUE, most + most / 2)];
            results = new byte[listed.length];
        }
        return life == null ? byNeighbours(phase) : byCounts(phase, outcomes(life, phase.background));
    }

    /** A tile's note is the number of its neighbours that count, plus a row for each state if it is a cell. */
    private byte[] outcomes(LifeRule rule, int background) {
        byte[] known = outcomes[background];
        if (known == null) {
            known = new byte[(rule.states() + 1) * (degree + 1)];
            for (int note = 0; note < known.length; note++) {
                int state = note <= degree ? background : note / (degree + 1) - 1;
                int counted = note % (degree + 1);
                known[note] = (byte) rule.next(state, background == 1 ? degree - counted : counted);
            }
            outcomes[background] = known;
        }
        return known;
    }

    private Phase byCounts(Phase phase, byte[] outcome) {
        int count = list(phase, phase.background == 1);
        int[] notes = phase.table.notes;
        int[] tiles = listed;
        byte[] states = results;
        byte background = outcome[0];
        int size = 0;
        for (int i = 0; i < count; i++) {
            int tile = tiles[i];
            byte state = outcome[notes[tile]];
            notes[tile] = 0;
            tiles[size] = tile;
            states[size] = state;
            size += (((state ^ background) & 0xFF) + 0xFF) >>> Byte.SIZE;
        }
        return found(phase, size, background & 0xFF);
    }

    private Phase byNeighbours(Phase phase) {
        TileTable table = phase.table;
        int[] around = transitions.uniform(phase.background);
        int background = transitions.next(phase.background, around);
        int count = list(phase, true);
        try {
            for (int i = 0; i < count; i++) {
                table.notes[listed[i]] = 0;
            }
            table.learn(listed, count);
            int[] notes = table.notes;
            for (int i = 0; i < phase.population(); i++) {
                notes[phase.tiles[i]] = phase.state(i) ^ phase.background;
            }
            int size = 0;
            for (int i = 0; i < count; i++) {
                int tile = listed[i];
                int row = table.row(tile);
                for (int k = 0; k < degree; k++) {
                    around[k] = notes[table.rows[row + k]] ^ phase.background;
                }
                int state = transitions.next(notes[tile] ^ phase.background, around);
                if (state != background) {
                    listed[size] = tile;
                    results[size++] = (byte) state;
                }
            }
            return found(phase, size, background);
        } finally {
            for (int tile : phase.tiles) {
                table.notes[tile] = 0;
            }
        }
    }

    /** Lists and notes the cells, and the neighbours of all of them or of those in state 1. */
    private int list(Phase phase, boolean all) {
        TileTable table = phase.table;
        int[] notes = table.notes;
        int[] rows = table.rows;
        int[] tiles = listed;
        int count = 0;
        for (int tile : phase.tiles) {
            notes[tile] = (phase.state(count) + 1) * (degree + 1);
            tiles[count++] = tile;
        }
        for (int i = 0; i < phase.tiles.length; i++) {
            if (all || phase.states[i] == 1) {
                int row = table.row(phase.tiles[i]);
                int end = row + degree;
                // Rows are too short to gain from the set-up of a counted loop, and a branch would be mispredicted.
                do {
                    int neighbour = rows[row++];
                    tiles[count] = neighbour;
                    count += (notes[neighbour]++ - 1) >>> (Integer.SIZE - 1);
                } while (row != end);
            }
        }
        return count;
    }

    private Phase found(Phase before, int size, int background) {
        return new Phase(before.table, Arrays.copyOf(listed, size), Arrays.copyOf(results, size), background);
    }
}
