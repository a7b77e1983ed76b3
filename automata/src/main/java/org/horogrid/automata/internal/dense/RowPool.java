package org.horogrid.automata.internal.dense;

import java.util.Arrays;
import org.horogrid.automata.internal.walk.IntList;
import org.horogrid.internal.Workers;

/**
 * The arrays of a {@link BitStore}. A <i>line</i> is one plane of one row. Lines move from array to array as the disc is
 * stepped, and only their numbers in {@link #where} change.
 */
final class RowPool {
    final int planes;
    final int rows;

    /** The line that is always 0. */
    final int zero;

    /** By line, the number of its array. */
    final int[] where;

    /** Empty until {@link #allocate}. */
    long[][] arrays = {};

    private final IntList lengths = new IntList();

    RowPool(int planes, int rows, int longest) {
        this.planes = planes;
        this.rows = rows;
        zero = planes * rows;
        where = new int[zero + 1];
        Arrays.fill(where, reserve(longest));
    }

    int line(int plane, int row) {
        return plane * rows + row;
    }

    /** The number of a new array. */
    int reserve(int words) {
        lengths.add(words);
        return lengths.size() - 1;
    }

    /** Makes every array now, so that a step cannot fail half done. */
    void allocate(Workers workers) {
        arrays = new long[lengths.size()][];
        int parts = workers.count();
        workers.run(parts, (worker, part) -> {
            for (long i = (long) arrays.length * part / parts; i < arrays.length * (part + 1L) / parts; i++) {
                arrays[(int) i] = new long[lengths.get((int) i)];
            }
        });
    }

    long[] words(int plane, int row) {
        return arrays[where[line(plane, row)]];
    }
}
