package org.horogrid.automata.internal.walk;

import java.util.Arrays;

/** A list of ints that grows as it is written. */
public final class IntList {
    private int[] items = new int[16];
    private int size;

    /** The number of items. */
    public int size() {
        return size;
    }

    /** An item. */
    public int get(int index) {
        return items[index];
    }

    /** Appends an item. */
    public void add(int item) {
        setLast(size, item);
    }

    /** Sets an item, at most one past the end, and drops those after it: the way to keep the path of a preorder walk. */
    public void setLast(int index, int item) {
        if (index == items.length) {
            items = Arrays.copyOf(items, 2 * index);
        }
        items[index] = item;
        size = index + 1;
    }

    /** Keeps only the first items. */
    public void truncate(int kept) {
        size = kept;
    }

    /** A copy of the items. */
    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
