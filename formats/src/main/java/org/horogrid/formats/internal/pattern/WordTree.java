package org.horogrid.formats.internal.pattern;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.horogrid.automata.Rule;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.TileIndex;

/**
 * Follows the nested words of an export string, in time linear in its length.
 *
 * <p>A word carries a tile and a marked corner. The mark is kept as the side that ends at that corner,
 * counter-clockwise, and starts as side 1 of the centre. So the word {@code b} is the tile {@code A}.
 */
final class WordTree {
    private static final int BYTES_PER_STATE = 64;

    private final Tiling tiling;
    private final String text;
    private final TileIndex index;
    private final Map<Integer, Integer> states = new HashMap<>();
    /** The tile and the mark at each open bracket. */
    private int[] stack = new int[64];

    private int height;
    private int position;
    private int tile = TileIndex.CENTRE;
    private int mark = 1;

    WordTree(Tiling tiling, String text) {
        this.tiling = tiling;
        this.text = text;
        index = new TileIndex(tiling);
        position = text.indexOf('$', text.indexOf('$') + 1) + 1;
    }

    /** The cells whose last state is not 0. */
    Map<Tile, Integer> cells() {
        while (position < text.length()) {
            switch (text.charAt(position++)) {
                case '|' -> readState();
                case '(' -> open();
                case ')' -> close();
                default -> throw unexpected("(, ) or |");
            }
        }
        if (height > 0) {
            throw new BadInputException(
                    "the export string ends with " + height / 2 + " ( still open; was it cut short?");
        }
        double branches = states.keySet().stream().mapToDouble(index::depth).sum();
        CellsWriter.requireMemory(bytes() + branches + (double) states.size() * CellsReader.BYTES_PER_CELL);
        Map<Tile, Integer> cells = new HashMap<>();
        states.forEach((number, state) -> cells.put(index.tile(number), state));
        return cells;
    }

    private double bytes() {
        return 2.0 * index.bytes() + 8.0 * stack.length + (double) states.size() * BYTES_PER_STATE + text.length();
    }

    private void readState() {
        if (!atDigit()) {
            position++;
            throw unexpected("a state");
        }
        int state = 0;
        while (atDigit()) {
            state = state * 10 + text.charAt(position++) - '0';
            if (state >= Rule.MOST_STATES) {
                throw unexpected("a state from 0 to 255");
            }
        }
        if (state == 0) {
            states.remove(tile);
        } else {
            states.put(tile, state);
        }
    }

    private void open() {
        CellsWriter.requireMemory(bytes());
        if (height == stack.length) {
            stack = Arrays.copyOf(stack, 2 * height);
        }
        stack[height++] = tile;
        stack[height++] = mark;
        char letter = position < text.length() ? text.charAt(position) : ' ';
        position++;
        switch (letter) {
            case 'a', 'A' -> mark = side(mark + power(letter == 'A', tiling.p()));
            case 'b', 'B' -> {
                for (int steps = power(letter == 'B', tiling.q()); steps > 0; steps--) {
                    int entered = index.output(tile, mark);
                    tile = index.neighbour(tile, mark);
                    mark = side(entered - 1);
                }
            }
            default -> throw unexpected("a, b, A or B");
        }
    }

    private void close() {
        if (height == 0) {
            throw unexpected("(");
        }
        mark = stack[--height];
        tile = stack[--height];
    }

    /** Reads a power of any length, and reduces it by the order of its letter. */
    private int power(boolean inverse, int order) {
        int power = atDigit() ? 0 : 1;
        while (atDigit()) {
            power = (power * 10 + text.charAt(position++) - '0') % order;
        }
        return Math.floorMod(inverse ? -power : power, order);
    }

    private int side(int any) {
        return 1 + Math.floorMod(any - 1, tiling.p());
    }

    private boolean atDigit() {
        return position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9';
    }

    /** Refuses the character that was just taken. */
    private BadInputException unexpected(String wanted) {
        String found = position > text.length() ? "it ends" : "found " + Problems.quote(text.substring(position - 1));
        return new BadInputException(
                "expected " + wanted + " at character " + position + " of the export string, but " + found);
    }
}
