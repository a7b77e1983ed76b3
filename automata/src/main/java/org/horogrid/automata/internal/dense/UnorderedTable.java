package org.horogrid.automata.internal.dense;

import java.util.Arrays;

/**
 * A byte for every own state and multiset of neighbours, for a rule that ignores their order. Fourteen states on seven
 * neighbours take a megabyte, not 14^8 bytes.
 *
 * <p>Field j of a sum counts the neighbours in the j + 1 highest states. These counts c never fall, so adding the
 * binomials C(c + j, j + 1) numbers the multisets without gaps. Each quarter of the fields looks up its share of that.
 */
final class UnorderedTable implements Answers {
    private static final int QUARTERS = 4;
    private static final int QUARTER_BITS = 12;
    private static final int QUARTER = 1 << QUARTER_BITS;
    private static final int MASK = QUARTER - 1;

    private final DigitSums sums;
    private final int[] shares = new int[QUARTERS * QUARTER];
    private final byte[] table;

    /** The {@link #bytes} must fit an array. */
    UnorderedTable(int states, int neighbours) {
        int width = Store.bits(neighbours);
        int perQuarter = QUARTER_BITS / width;
        int multisets = (int) binomial(neighbours + states - 1, neighbours);
        long[] neighbour = new long[states];
        for (int field = 0; field < states - 1; field++) {
            int quarter = field / perQuarter;
            int shift = field % perQuarter * width;
            for (int state = states - 1 - field; state < states; state++) {
                neighbour[state] += 1L << (quarter * QUARTER_BITS + shift);
            }
            int[] byCount = new int[1 << width];
            for (int count = 0; count <= neighbours; count++) {
                byCount[count] = (int) binomial(count + field, field + 1);
            }
            for (int value = 0; value < QUARTER; value++) {
                shares[quarter * QUARTER + value] += byCount[(value >> shift) & (byCount.length - 1)] * states;
            }
        }
        long[][] weights = new long[neighbours + 1][];
        Arrays.fill(weights, neighbour);
        weights[0] = new long[states];
        Arrays.setAll(weights[0], state -> (long) state << (QUARTERS * QUARTER_BITS));
        sums = new DigitSums(weights);
        table = new byte[multisets * states];
        Arrays.fill(table, UNKNOWN);
    }

    /** The size of a table, which is infinite if the counts do not fit a sum. */
    static double bytes(int states, int neighbours) {
        return neighbours == 0 || states - 1 > QUARTERS * (QUARTER_BITS / Store.bits(neighbours))
                ? Double.POSITIVE_INFINITY
                : states * binomial(neighbours + states - 1, states - 1) + QUARTERS * QUARTER * Integer.BYTES;
    }

    private static double binomial(int n, int k) {
        double ways = 1;
        for (int i = 1; i <= Math.min(k, n - k); i++) {
            ways = ways * (n - i + 1) / i;
        }
        return k > n ? 0 : ways;
    }

    private static int index(int[] shares, long sum) {
        return shares[(int) sum & MASK]
                + shares[QUARTER + ((int) (sum >>> QUARTER_BITS) & MASK)]
                + shares[2 * QUARTER + ((int) (sum >>> (2 * QUARTER_BITS)) & MASK)]
                + shares[3 * QUARTER + ((int) (sum >>> (3 * QUARTER_BITS)) & MASK)]
                + (int) (sum >>> (QUARTERS * QUARTER_BITS));
    }

    @Override
    public void lookUp(byte[][] inputs, int lanes, RowKeys keys, byte[] out) {
        load(table, shares, sums.row(inputs, lanes, keys), out, lanes);
    }

    private static void load(byte[] table, int[] shares, long[] sums, byte[] out, int lanes) {
        for (int i = 0; i < lanes; i++) {
            out[i] = table[index(shares, sums[i])];
        }
    }

    @Override
    public long key(byte[][] inputs, int lane) {
        return index(shares, sums.key(inputs, lane));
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
