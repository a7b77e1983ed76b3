package org.horogrid.automata.internal.dense;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * One thread's spare rows, in which the states of several rows are packed into one <i>digit</i> a lane. The packing loop
 * uses one index and only bytes, so that the JIT vectorises it.
 */
final class RowKeys {
    /** The digits that can be held at once. */
    static final int MOST_DIGITS = 4;

    static final long LOW_BITS = 0x0101010101010101L;
    static final long HIGH_BITS = 0x8080808080808080L;

    private static final int DIGIT_VALUES = 256;
    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final int states;
    private final int perDigit;
    private final byte[][] digits;
    private long[] wide = {};

    RowKeys(int states, int lanes) {
        this.states = states;
        perDigit = perDigit(states);
        digits = new byte[MOST_DIGITS][lanes];
    }

    /** Eight lanes of a row, the first in the lowest byte. */
    static long eight(byte[] row, int lane) {
        return (long) EIGHT.get(row, lane);
    }

    static void setEight(byte[] row, int lane, long bytes) {
        EIGHT.set(row, lane, bytes);
    }

    /** The states that fit one digit. */
    static int perDigit(int states) {
        int count = 0;
        for (int values = states; values <= DIGIT_VALUES; values *= states) {
            count++;
        }
        return count;
    }

    /** The digits that hold the states of some rows. */
    static int digits(int states, int rows) {
        return (rows - 1) / perDigit(states) + 1;
    }

    /** A digit of each lane, whose first row counts least. It lasts until {@link #MOST_DIGITS} more are asked for. */
    byte[] digit(byte[][] inputs, int digit, int lanes) {
        int first = digit * perDigit;
        int input = Math.min(inputs.length, first + perDigit) - 1;
        byte[] packed = inputs[input];
        while (--input >= first) {
            byte[] target = digits[digit % MOST_DIGITS];
            pack(target, packed, (byte) states, inputs[input], lanes);
            packed = target;
        }
        return packed;
    }

    private static void pack(byte[] target, byte[] high, byte radix, byte[] low, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            target[lane] = (byte) (high[lane] * radix + low[lane]);
        }
    }

    /** Room for a whole key in each lane. */
    long[] wide() {
        if (wide.length == 0) {
            wide = new long[digits[0].length];
        }
        return wide;
    }
}
