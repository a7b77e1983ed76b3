package org.horogrid.messaging.internal.transport;

import java.util.Arrays;

/**
 * The packets in flight, filed by the tick in which they arrive and the side that they arrive by.
 *
 * <p>Taking a tick's packets side by side gives every cell its arrivals in the order of its sides, with no sorting. Of
 * those with one side, the packet filed last comes first. Today and tomorrow have an array for each side; the packets of
 * later ticks are in the {@link Backlog}.
 */
final class Calendar {
    private static final int FIRST_WORDS = 64;

    private final Backlog backlog = new Backlog();

    /** Today's and tomorrow's rows, which change places in each tick. */
    private final long[][] rows;

    private final int[] filled;
    private final int half;
    private int today;
    private int tomorrow;

    /** A bit for each side whose row holds packets. */
    private int sidesToday;

    private int sidesTomorrow;
    private long words;

    Calendar(int p) {
        half = p + 1;
        tomorrow = half;
        rows = new long[2 * half][];
        filled = new int[2 * half];
        clear();
    }

    /** Gives back the memory of a calendar that is empty. */
    void clear() {
        Arrays.setAll(rows, row -> new long[FIRST_WORDS]);
        backlog.clear();
        words = 0;
    }

    /** The memory that it has grown by. */
    long bytes() {
        return words * Long.BYTES + backlog.bytes();
    }

    /** Files a packet that arrives after a wait and one more tick. */
    void file(int wait, int side, long place, long word) {
        if (wait == 0) {
            fileForTomorrow(side, place, word);
        } else {
            backlog.add(wait, side, place, word);
        }
    }

    void fileForTomorrow(int side, long place, long word) {
        int at = filled[tomorrow + side];
        long[] row = rows[tomorrow + side];
        if (at == row.length) {
            row = grow(tomorrow + side);
        }
        row[at] = place;
        row[at + 1] = word;
        filled[tomorrow + side] = at + 2;
        sidesTomorrow |= 1 << side;
    }

    private long[] grow(int row) {
        int more = rows[row].length / 4 * 2;
        words += more;
        rows[row] = Arrays.copyOf(rows[row], Math.addExact(rows[row].length, more));
        return rows[row];
    }

    /**
     * Reads what today's private messages and replies are about to need. Each would wait for memory in its turn, but in a
     * loop that does nothing else the waits overlap. Returns a sum that keeps the compiler from dropping the reads.
     */
    long touch(Links links, CellIndex cells, int sideMask) {
        long sum = 0;
        for (int side = 1; side < half; side++) {
            long[] row = rows[today + side];
            for (int at = 0, end = filled[today + side]; at < end && row[at + 1] >= 0; at += 2) {
                int next = Math.max(1, (int) row[at + 1] & sideMask);
                sum += links.touch((int) row[at], next) + cells.touch((int) row[at], next);
            }
        }
        return sum;
    }

    /** The same for the packets that end today, whose headers have left the cache if they waited long. */
    long touchEnds(Transits transits) {
        long sum = 0;
        for (int side = 1; side < half; side++) {
            long[] row = rows[today + side];
            for (int at = 0, end = Math.min(FIRST_WORDS, filled[today + side]); at < end; at += 2) {
                if (row[at + 1] == 0) {
                    sum += transits.get((int) (row[at] >>> Integer.SIZE)).header.hops;
                }
            }
        }
        return sum;
    }

    /** Hands out today's packets. One loop serves all sides, since the end of a short loop is hard to predict. */
    void take(Wires.Arrivals arrivals) {
        int sides = sidesToday;
        sidesToday = 0;
        while (sides != 0) {
            int side = Integer.numberOfTrailingZeros(sides);
            int at = filled[today + side] - 2;
            filled[today + side] = at;
            sides ^= (at - 1) >>> (Integer.SIZE - 1) << side;
            long[] row = rows[today + side];
            arrivals.arrive((int) row[at], side, (int) (row[at] >>> Integer.SIZE), row[at + 1]);
        }
    }

    void advance() {
        today = tomorrow;
        tomorrow = half - today;
        sidesToday = sidesTomorrow;
        sidesTomorrow = 0;
        backlog.advance(this);
    }
}
