package org.horogrid.automata.internal.hashed;

/** The memory of the engine's tables. An array is paid for before it is made, so the cap is never passed. */
final class MemoryBudget {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final long cap;
    private long used;

    /** The cap has been reached. No table is left half changed. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    MemoryBudget(long cap) {
        this.cap = cap;
    }

    long used() {
        return used;
    }

    void take(long bytes) {
        if (used + bytes > cap) {
            throw new Spent();
        }
        used += bytes;
    }

    void give(long bytes) {
        used -= bytes;
    }

    int[] ints(long length) {
        take(length > LONGEST_ARRAY ? cap + 1 : length * Integer.BYTES);
        return new int[(int) length];
    }

    void free(int[] array) {
        give((long) array.length * Integer.BYTES);
    }
}
