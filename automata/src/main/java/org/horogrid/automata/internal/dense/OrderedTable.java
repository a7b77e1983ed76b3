package org.horogrid.automata.internal.dense;

import static org.horogrid.automata.internal.dense.RowKeys.eight;

import java.util.Arrays;

/** A byte for every neighbourhood, so that a cell costs one load. Digits are joined into keys side by side in longs. */
final class OrderedTable implements Answers {
    private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
    private static final long EVEN_SHORTS = 0x0000FFFF0000FFFFL;

    private final int states;
    private final int digits;
    private final int radix;
    private final byte[] table;

    /** The inputs must fit {@link RowKeys#MOST_DIGITS}. */
    OrderedTable(int states, int inputs) {
        this.states = states;
        digits = RowKeys.digits(states, inputs);
        radix = (int) Math.pow(states, RowKeys.perDigit(states));
        table = new byte[(int) Math.pow(states, inputs)];
        Arrays.fill(table, UNKNOWN);
    }

    @Override
    public void lookUp(byte[][] inputs, int lanes, RowKeys keys, byte[] out) {
        byte[] a = keys.digit(inputs, 0, lanes);
        byte[] b = digits > 1 ? keys.digit(inputs, 1, lanes) : a;
        if (digits <= 2) {
            load(a, b, digits > 1 ? radix : 0, out, lanes);
        } else {
            byte[] c = keys.digit(inputs, 2, lanes);
            load(a, b, c, digits > 3 ? keys.digit(inputs, 3, lanes) : c, digits > 3 ? radix : 0, out, lanes);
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

    private void load(byte[] a, byte[] b, byte[] c, byte[] d, long weightOfD, byte[] out, int lanes) {
        byte[] known = table;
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
            loadTwo(known, join(lowEven, highEven, square, EVEN_SHORTS), out, i);
            loadTwo(known, join(lowOdd, highOdd, square, EVEN_SHORTS), out, i + 1);
            loadTwo(known, join(lowEven >>> 16, highEven >>> 16, square, EVEN_SHORTS), out, i + 2);
            loadTwo(known, join(lowOdd >>> 16, highOdd >>> 16, square, EVEN_SHORTS), out, i + 3);
        }
    }

    /** Joins every other field of two longs into fields that are twice as wide. */
    private static long join(long low, long high, long weight, long fields) {
        return (high & fields) * weight + (low & fields);
    }

    private static void loadTwo(byte[] known, long keys, byte[] out, int lane) {
        out[lane] = known[(int) keys];
        out[lane + 4] = known[(int) (keys >>> 32)];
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
        return table[(int) key];
    }

    @Override
    public void put(long key, byte state) {
        table[(int) key] = state;
    }
}
