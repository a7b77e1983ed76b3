package org.horogrid.messaging.internal.transport;

import java.util.Arrays;

/**
 * The packets that wait in a queue. Each tick has a circular list of those that leave in it, known by its last entry. An
 * entry is a packet's two words, and a third with its side and the next entry. Entry 0 stands for none.
 */
final class Backlog {
    private static final int PAGE_BITS = 8;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int WORDS = 3;

    private int[] lasts = new int[16];
    private int today;
    private long[][] pages = new long[1][];
    private int used;
    private int free;

    void clear() {
        lasts = new int[16];
        today = 0;
        pages = new long[1][];
        used = 0;
        free = 0;
    }

    long bytes() {
        return (long) used * WORDS * Long.BYTES + (long) lasts.length * Integer.BYTES;
    }

    void add(int wait, int side, long place, long word) {
        while (wait >= lasts.length) {
            lengthen();
        }
        int entry = free == 0 ? fresh() : free;
        long[] page = pages[entry >>> PAGE_BITS];
        int at = offset(entry);
        free = (int) page[at + 2];
        int slot = (today + wait) & (lasts.length - 1);
        int last = lasts[slot];
        int first = entry;
        if (last != 0) {
            long[] before = pages[last >>> PAGE_BITS];
            first = (int) before[offset(last) + 2];
            before[offset(last) + 2] += entry - first;
        }
        page[at] = place;
        page[at + 1] = word;
        page[at + 2] = (long) side << Integer.SIZE | first;
        lasts[slot] = entry;
    }

    private static int offset(int entry) {
        return (entry & (PAGE - 1)) * WORDS;
    }

    private int fresh() {
        used = Math.incrementExact(used);
        int number = used >>> PAGE_BITS;
        if (number == pages.length) {
            pages = Arrays.copyOf(pages, 2 * number);
        }
        if (pages[number] == null) {
            pages[number] = new long[PAGE * WORDS];
        }
        return used;
    }

    private void lengthen() {
        int[] longer = new int[Math.multiplyExact(lasts.length, 2)];
        System.arraycopy(lasts, today, longer, 0, lasts.length - today);
        System.arraycopy(lasts, 0, longer, lasts.length - today, today);
        lasts = longer;
        today = 0;
    }

    /** Moves on by a tick, and files the packets that leave in it, in the order in which they were added. */
    void advance(Calendar calendar) {
        today = (today + 1) & (lasts.length - 1);
        int last = lasts[today];
        if (last == 0) {
            return;
        }
        lasts[today] = 0;
        int first = (int) pages[last >>> PAGE_BITS][offset(last) + 2];
        int entry = first;
        do {
            long[] page = pages[entry >>> PAGE_BITS];
            int at = offset(entry);
            calendar.fileForTomorrow((int) (page[at + 2] >>> Integer.SIZE), page[at], page[at + 1]);
            entry = (int) page[at + 2];
        } while (entry != first);
        pages[last >>> PAGE_BITS][offset(last) + 2] = free;
        free = first;
    }
}
