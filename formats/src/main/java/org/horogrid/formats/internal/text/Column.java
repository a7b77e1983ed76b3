package org.horogrid.formats.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * The cells of one column of a whole file, for a reader that must see them all before it can tell what they mean.
 * A whole number or a text that recurs takes 8 bytes, and no cell is an object of its own.
 */
public final class Column {
    private static final int BLOCK_BITS = 12;
    private static final int BLOCK = 1 << BLOCK_BITS;
    private static final int MOST_SHARED = 1 << 17;
    private static final int MOST_SLOTS = 1 << 22;
    private static final int PAGE = 1 << 16;
    private static final int BYTES_A_SHARED_TEXT = 100;
    private static final int LENGTH_BITS = 26;
    private static final int OFFSET_BITS = 16;

    /** A cell is its number, or the complement of its place among the shared texts or, beyond those, in the pages. */
    private long[][] blocks = new long[1][];

    private final Map<String, Integer> places = new HashMap<>();
    private final List<String> shared = new ArrayList<>();
    private final List<StringBuilder> pages = new ArrayList<>(List.of(new StringBuilder(), new StringBuilder()));
    private int size;
    private long textBytes;

    public void add(String text) {
        long number = Numbers.plainWhole(text);
        append(number >= 0 ? number : ~place(text));
    }

    /** Adds a whole number of 0 or more. */
    public void add(long number) {
        append(number);
    }

    private void append(long cell) {
        int block = size >>> BLOCK_BITS;
        if (size % BLOCK == 0) {
            blocks = block < blocks.length ? blocks : Arrays.copyOf(blocks, 2 * block);
            blocks[block] = new long[BLOCK];
        }
        blocks[block][size++ % BLOCK] = cell;
    }

    private long place(String text) {
        if (shared.size() < MOST_SHARED) {
            Integer known = places.get(text);
            if (known != null) {
                return known;
            }
            places.put(text, shared.size());
            shared.add(text);
            textBytes += BYTES_A_SHARED_TEXT + 2L * text.length();
            return shared.size() - 1L;
        }
        // The first page stays empty, so that these places lie beyond the shared ones.
        StringBuilder page = pages.get(pages.size() - 1);
        if (page.length() + text.length() >= PAGE) {
            page = new StringBuilder(PAGE);
            pages.add(page);
        }
        long start = ((pages.size() - 1L) << OFFSET_BITS) | page.length();
        page.append(text);
        textBytes += text.length() * (Names.isAscii(text) ? 1L : 2L);
        return (start << LENGTH_BITS) | text.length();
    }

    public int size() {
        return size;
    }

    /** Returns about how much memory the cells take. */
    public long bytes() {
        return (long) Long.BYTES * size + textBytes;
    }

    /** Returns a cell that is written as {@link Long#toString} would write it, or a negative number for any other. */
    public long whole(int row) {
        return blocks[row >>> BLOCK_BITS][row % BLOCK];
    }

    public String text(int row) {
        long cell = whole(row);
        if (cell >= 0) {
            return Long.toString(cell);
        }
        if (~cell < MOST_SHARED) {
            return shared.get((int) ~cell);
        }
        long start = ~cell >>> LENGTH_BITS;
        int offset = (int) (start % PAGE);
        return pages.get((int) (start >>> OFFSET_BITS)).substring(offset, offset + (int) (~cell % (1 << LENGTH_BITS)));
    }

    public boolean isEmpty(int row) {
        return whole(row) < 0 && text(row).isEmpty();
    }

    /** Returns, for each row, what a function makes of it. The function is spared most rows whose cell it has seen. */
    public int[] map(IntUnaryOperator ofRow) {
        int[] results = new int[size];
        // For each small number and shared text, one more than the first row that has it.
        int[] firstRows = new int[0];
        for (int row = 0; row < size; row++) {
            long cell = whole(row);
            long slot = cell >= 0 ? cell + shared.size() : ~cell;
            if (slot >= MOST_SLOTS) {
                results[row] = ofRow.applyAsInt(row);
                continue;
            }
            if (slot >= firstRows.length) {
                firstRows = Arrays.copyOf(firstRows, (int) Math.min(MOST_SLOTS, 2 * slot + 1));
            }
            int first = firstRows[(int) slot];
            if (first == 0) {
                firstRows[(int) slot] = row + 1;
            }
            results[row] = first == 0 ? ofRow.applyAsInt(row) : results[first - 1];
        }
        return results;
    }
}
