package org.horogrid.automata.internal.orbit;

/**
 * Guesses whether a hash has been met before. Most of what soups make is never seen again, and keeping it would cost the
 * garbage collector more than the rest saves, so things are kept only from their second sighting.
 */
final class Sieve {
    private static final int MIXER = 0x9E3779B1;
    private static final int FIRST_BITS = 8;
    private static final int LAST_BITS = 16;

    private int bits = FIRST_BITS;
    private int[] hashes = new int[1 << bits];
    private long added;

    /** Whether this hash came lately. It is noted either way. */
    boolean repeats(int hash) {
        int slot = (hash * MIXER) >>> (Integer.SIZE - bits);
        if (hashes[slot] == hash) {
            return true;
        }
        hashes[slot] = hash;
        if (++added > hashes.length && bits < LAST_BITS) {
            bits += 2;
            hashes = new int[1 << bits];
        }
        return false;
    }
}
