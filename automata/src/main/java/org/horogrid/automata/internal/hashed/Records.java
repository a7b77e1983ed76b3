package org.horogrid.automata.internal.hashed;

import java.util.Arrays;

/**
 * A set of records of ints, found by their first fields. A record is known by its offset, which is never 0, and is higher
 * than those of earlier records. Records lie in pages, so growing copies nothing but the hash table of offsets.
 */
final class Records {
    private static final int PAGE_BITS = 12;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int FIRST_SLOTS = 256;
    private static final int MIX = 0x9E3779B1;

    private final MemoryBudget budget;
    private int[][] pages = new int[1][];
    private int pagesMade;
    private int end = 1;
    private int count;

    /** Pairs of a hash and an offset. */
    private int[] slots;

    Records(MemoryBudget budget) {
        this.budget = budget;
        slots = budget.ints(2 * FIRST_SLOTS);
    }

    int count() {
        return count;
    }

    /** Above every offset. */
    int end() {
        return end;
    }

    int get(int record, int field) {
        return pages[record >>> PAGE_BITS][(record & (PAGE - 1)) + field];
    }

    void set(int record, int field, int value) {
        pages[record >>> PAGE_BITS][(record & (PAGE - 1)) + field] = value;
    }

    /** The record that starts with a key, or 0. The first field of a key must fix its length. */
    int find(int[] key, int length) {
        int hash = hash(key, length);
        for (int at = home(hash); slots[at + 1] != 0; at = (at + 2) & (slots.length - 1)) {
            if (slots[at] == hash && startsWith(slots[at + 1], key, length)) {
                return slots[at + 1];
            }
        }
        return 0;
    }

    private boolean startsWith(int record, int[] key, int length) {
        int[] page = pages[record >>> PAGE_BITS];
        int start = record & (PAGE - 1);
        for (int i = 0; i < length; i++) {
            if (page[start + i] != key[i]) {
                return false;
            }
        }
        return true;
    }

    /** Where a record of some length goes if the records so far end at {@code end}. */
    static int place(int end, int length) {
        return (end & (PAGE - 1)) + length > PAGE ? (end | (PAGE - 1)) + 1 : end;
    }

    /** Adds a record whose key is not there yet. */
    int add(int[] fields, int keyLength, int length) {
        if (8L * count >= 3L * slots.length) {
            grow();
        }
        int record = place(end, length);
        if (record >>> PAGE_BITS == pagesMade) {
            if (record > Integer.MAX_VALUE - 2 * PAGE) {
                throw new MemoryBudget.Spent();
            }
            pages = pagesMade == pages.length ? Arrays.copyOf(pages, 2 * pagesMade) : pages;
            pages[pagesMade] = budget.ints(PAGE);
            pagesMade++;
        }
        System.arraycopy(fields, 0, pages[record >>> PAGE_BITS], record & (PAGE - 1), length);
        end = record + length;
        count++;
        file(hash(fields, keyLength), record);
        return record;
    }

    private void file(int hash, int record) {
        int at = home(hash);
        while (slots[at + 1] != 0) {
            at = (at + 2) & (slots.length - 1);
        }
        slots[at] = hash;
        slots[at + 1] = record;
    }

    private void grow() {
        int[] old = slots;
        slots = budget.ints(2L * old.length);
        for (int at = 0; at < old.length; at += 2) {
            if (old[at + 1] != 0) {
                file(old[at], old[at + 1]);
            }
        }
        budget.free(old);
    }

    private int home(int hash) {
        return 2 * hash & (slots.length - 1);
    }

    private static int hash(int[] key, int length) {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = (hash + key[i]) * MIX;
            hash ^= hash >>> 15;
        }
        return hash;
    }

    /** Forgets all records. They can still be read, until new ones are written over them or {@link #trim} is called. */
    void rewind() {
        budget.free(slots);
        slots = new int[0];
        slots = budget.ints(2 * FIRST_SLOTS);
        end = 1;
        count = 0;
    }

    /** Frees the pages past the last record. */
    void trim() {
        int needed = ((end - 1) >>> PAGE_BITS) + 1;
        if (pagesMade > needed) {
            budget.give((long) (pagesMade - needed) * PAGE * Integer.BYTES);
            pages = Arrays.copyOf(pages, needed);
            pagesMade = needed;
        }
    }

    void clear() {
        rewind();
        trim();
    }
}
