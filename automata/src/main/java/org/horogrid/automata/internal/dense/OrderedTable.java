package org.horogrid.automata.internal.dense;

import static org.horogrid.automata.internal.dense.RowKeys.HIGH_BITS;
import static org.horogrid.automata.internal.dense.RowKeys.LOW_BITS;
import static org.horogrid.automata.internal.dense.RowKeys.eight;

import java.util.Arrays;

/**
 * An entry for every neighbourhood, so that a cell costs one load. Digits are joined into keys side by side in longs. An
 * entry is a byte, or in a large table four bits that hold the state plus one. A thread may then undo another's write to
 * the same byte, which only makes that entry unknown again.
 */
final class OrderedTable implements Answers {
    private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
    private static final long EVEN_SHORTS = 0x0000FFFF0000FFFFL;
    private static final long PARITIES = 0x0000000100000001L;

    /** Beyond this size, the cache misses that packing saves are worth more than its shifts. */
    private static final int LARGEST_UNPACKED = 1 << 21;

    private static final int NIBBLE = 0xF;

    /** The number of neighbourhoods. */
    final int size;

    private final boolean packed;
    private final int states;
    private final int digits;
    private final int radix;
    private final byte[] table;

    /** The inputs must fit {@link RowKeys#MOST_DIGITS}. */
    OrderedTable(int states, int inputs) {
        this.states = states;
        digits = RowKeys.digits(states, inputs);
        radix = (int) Math.pow(states, RowKeys.perDigit(states));
        size = (int) Math.pow(states, inputs);
        packed = size > LARGEST_UNPACKED && states <= NIBBLE;
        table = new byte[packed ? (size + 1) / 2 : size];
        Arrays.fill(table, packed ? 0 : UNKNOWN);
    }

    @Override
    public void lookUp(byte[][] inputs, int lanes, RowKeys keys, byte[] out) {
        byte[] a = keys.digit(inputs, 0, lanes);
        byte[] b = digits > 1 ? keys.digit(inputs, 1, lanes) : a;
        if (digits <= 2) {
            load(a, b, digits > 1 ? radix : 0, out, lanes);
        } else {
            byte[] c = keys.digit(inputs, 2, lanes);
            long[] pairs = keys.wide();
            pair(a, b, c, digits > 3 ? keys.digit(inputs, 3, lanes) : c, digits > 3 ? radix : 0, pairs, lanes);
            loadPairs(table, pairs, packed ? 1 : 0, out, lanes);
            if (packed) {
                unpack(pairs, out, lanes);
            }
        }
    }

    private void load(byte[] a, byte[] b, long weightOfB, byte[] out, int lanes) {
        byte[] known = table;
        for (int i = 0; i < lanes; i += Long.BYTES) {
            long low = eight(a, i);
            long high = eight(b, i);
            long even = join(low, high, weightOfB, EVEN_BYTES);
            long odd = join(low >>> 8, high >>> 8, weightOfB, EVEN_BYTES);
            out[i] = known[(char) even];
            out[i + 1] = known[(char) odd];
            out[i + 2] = known[(int) even >>> 16];
            out[i + 3] = known[(int) odd >>> 16];
            out[i + 4] = known[(char) (even >>> 32)];
            out[i + 5] = known[(char) (odd >>> 32)];
            out[i + 6] = known[(int) (even >>> 48)];
            out[i + 7] = known[(int) (odd >>> 48)];
        }
    }

    /** Writes two keys to a long, those of lanes i and i + 4. The loads come apart, so that more of them overlap. */
    private void pair(byte[] a, byte[] b, byte[] c, byte[] d, long weightOfD, long[] pairs, int lanes) {
        long weightOfB = radix;
        long square = weightOfB * weightOfB;
        for (int i = 0; i < lanes; i += Long.BYTES) {
            long low = eight(a, i);
            long high = eight(b, i);
            long lowEven = join(low, high, weightOfB, EVEN_BYTES);
            long lowOdd = join(low >>> 8, high >>> 8, weightOfB, EVEN_BYTES);
            low = eight(c, i);
            high = eight(d, i);
            long highEven = join(low, high, weightOfD, EVEN_BYTES);
            long highOdd = join(low >>> 8, high >>> 8, weightOfD, EVEN_BYTES);
            pairs[i >> 1] = join(lowEven, highEven, square, EVEN_SHORTS);
            pairs[(i >> 1) + 1] = join(lowOdd, highOdd, square, EVEN_SHORTS);
            pairs[(i >> 1) + 2] = join(lowEven >>> 16, highEven >>> 16, square, EVEN_SHORTS);
            pairs[(i >> 1) + 3] = join(lowOdd >>> 16, highOdd >>> 16, square, EVEN_SHORTS);
        }
    }

    /** Joins every other field of two longs into fields that are twice as wide. */
    private static long join(long low, long high, long weight, long fields) {
        return (high & fields) * weight + (low & fields);
    }

    private static void loadPairs(byte[] known, long[] pairs, int shift, byte[] out, int lanes) {
        for (int i = 0; i < lanes; i += Long.BYTES) {
            for (int k = 0; k < 4; k++) {
                long keys = pairs[(i >> 1) + k];
                out[i + k] = known[(int) keys >>> shift];
                out[i + k + 4] = known[(int) (keys >>> 32) >>> shift];
            }
        }
    }

    /** Replaces each byte that was loaded by the state in its key's half, eight at a time. */
    private static void unpack(long[] pairs, byte[] out, int lanes) {
        for (int i = 0; i < lanes; i += Long.BYTES) {
            long odd = 0;
            for (int k = 0; k < 4; k++) {
                odd |= (pairs[(i >> 1) + k] & PARITIES) << (k * Byte.SIZE);
            }
            long bytes = eight(out, i);
            long nibbles = (bytes & (odd ^ LOW_BITS) * NIBBLE) | (bytes >>> 4 & odd * NIBBLE);
            RowKeys.setEight(out, i, ((nibbles | HIGH_BITS) - LOW_BITS) ^ HIGH_BITS);
        }
    }

    @Override
    public long key(byte[][] inputs, int lane) {
        int key = 0;
        for (int input = inputs.length - 1; input >= 0; input--) {
            key = key * states + (inputs[input][lane] & 0xFF);
        }
        return key;
    }

    @Override
    public byte get(long key) {
        return packed ? (byte) ((table[(int) key >> 1] >> shift(key) & NIBBLE) - 1) : table[(int) key];
    }

    @Override
    public void put(long key, byte state) {
        if (packed) {
            table[(int) key >> 1] |= (byte) ((state + 1) << shift(key));
        } else {
            table[(int) key] = state;
        }
    }

    private static int shift(long key) {
        return ((int) key & 1) << 2;
    }
}
