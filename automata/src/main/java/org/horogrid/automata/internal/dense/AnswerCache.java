package org.horogrid.automata.internal.dense;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * The neighbourhoods that were met, in a hash table of fixed size that forgets when it is crowded.
 *
 * <p>A key is a sum with one weight for each input's state, and no two neighbourhoods that the rule can tell apart have
 * the same. An entry is the key and the complement of its answer in one long, so a reader never sees half of it, and an
 * empty entry reads as {@link #UNKNOWN}.
 */
final class AnswerCache implements Answers {
    /** Keys must be below this. */
    static final double MOST_KEYS = 0x1p55;

    /** The entries among which a key may lie. */
    static final int WAYS = 4;

    private static final long MIX = 0x9E3779B97F4A7C15L;

    private final AtomicLongArray entries;
    private final int shift;
    private final DigitSums sums;

    /** The number of entries is a power of two, and at least {@link #WAYS}. */
    AnswerCache(AtomicLongArray entries, long[][] weights) {
        this.entries = entries;
        shift = Long.SIZE - Integer.numberOfTrailingZeros(entries.length());
        sums = new DigitSums(weights);
    }

    @Override
    public void lookUp(byte[][] inputs, int lanes, RowKeys keys, byte[] out) {
        load(entries, shift, sums.row(inputs, lanes, keys), lanes, out);
    }

    /** Tries only each key's first entry, and without a branch, so that many loads are under way at once. */
    private static void load(AtomicLongArray entries, int shift, long[] keys, int lanes, byte[] out) {
        for (int i = 0; i < lanes; i++) {
            long key = keys[i];
            long entry = entries.getOpaque((int) ((key * MIX) >>> shift));
            out[i] = (byte) (~entry | -(entry >>> Byte.SIZE ^ key) >> (Long.SIZE - 1));
        }
    }

    @Override
    public long key(byte[][] inputs, int lane) {
        return sums.key(inputs, lane);
    }

    @Override
    public byte get(long key) {
        int first = (int) ((key * MIX) >>> shift);
        for (int way = 0; way < WAYS; way++) {
            long entry = entries.getOpaque(first ^ way);
            if (entry >>> Byte.SIZE == key && entry != 0) {
                if (way > 0) {
                    entries.setOpaque(first ^ way, entries.getOpaque(first));
                    entries.setOpaque(first, entry);
                }
                return (byte) ~entry;
            }
        }
        return UNKNOWN;
    }

    @Override
    public void put(long key, byte state) {
        int first = (int) ((key * MIX) >>> shift);
        long entry = key << Byte.SIZE | (~state & 0xFF);
        for (int way = 0; way < WAYS && entry != 0; way++) {
            long older = entries.getOpaque(first ^ way);
            entries.setOpaque(first ^ way, entry);
            entry = older;
        }
    }
}
