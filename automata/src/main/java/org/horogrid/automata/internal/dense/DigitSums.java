package org.horogrid.automata.internal.dense;

/** Keys that are sums, with one weight for each input's state. A whole row of them costs one load a digit. */
final class DigitSums {
    /** By input and state. */
    private final long[][] weights;

    /** By digit and its value, the sum of its inputs' weights. Digits of no weight make up a multiple of four. */
    private final long[][] sums;

    private final int digits;

    DigitSums(long[][] weights) {
        this.weights = weights;
        int states = weights[0].length;
        int perDigit = RowKeys.perDigit(states);
        digits = RowKeys.digits(states, weights.length);
        sums = new long[(digits + 3) & -4][1 << Byte.SIZE];
        for (int input = 0; input < weights.length; input++) {
            int place = (int) Math.pow(states, input % perDigit);
            long[] sum = sums[input / perDigit];
            for (int value = 0; value < sum.length; value++) {
                sum[value] += weights[input][value / place % states];
            }
        }
    }

    long key(byte[][] inputs, int lane) {
        long key = 0;
        for (int input = 0; input < inputs.length; input++) {
            key += weights[input][inputs[input][lane] & 0xFF];
        }
        return key;
    }

    /** The key of each lane. */
    long[] row(byte[][] inputs, int lanes, RowKeys keys) {
        long[] wide = keys.wide();
        byte[][] four = new byte[RowKeys.MOST_DIGITS][];
        for (int first = 0; first < digits; first += four.length) {
            for (int i = 0; i < four.length; i++) {
                four[i] = first + i < digits ? keys.digit(inputs, first + i, lanes) : four[0];
            }
            add(wide, first, four, lanes);
        }
        return wide;
    }

    private void add(long[] keys, int first, byte[][] four, int lanes) {
        long kept = first == 0 ? 0 : -1;
        long[] sumsA = sums[first];
        long[] sumsB = sums[first + 1];
        long[] sumsC = sums[first + 2];
        long[] sumsD = sums[first + 3];
        byte[] a = four[0];
        byte[] b = four[1];
        byte[] c = four[2];
        byte[] d = four[3];
        for (int i = 0; i < lanes; i++) {
            keys[i] = (keys[i] & kept)
                    + sumsA[a[i] & 0xFF]
                    + sumsB[b[i] & 0xFF]
                    + sumsC[c[i] & 0xFF]
                    + sumsD[d[i] & 0xFF];
        }
    }
}
