package org.horogrid.automata.internal.dense;

/**
 * The loops that do nearly all of the dense engine's work. Each is small, and uses one index for all of its arrays, which
 * is what the JIT compiler needs to turn it into vector code with no flags.
 *
 * <p>A function of three bits is given by eight masks, the coefficients of 1, x, y, xy, z, xz, yz and xyz in its sum of
 * products modulo 2. So one compiled loop serves every rule. The form of that sum matters: nested in Horner's way, JDK 17
 * leaves it scalar and eight times slower. Run the benchmark after any change here.
 */
final class Gates {
    /** Later compilers count a whole vector of words at once. Earlier ones do better with independent sums. */
    private static final boolean COUNTS_VECTORS = Runtime.version().feature() >= 21;

    private Gates() {}

    static void add(long[] a, long[] b, long[] c, long[] sum, long[] carry, int words) {
        for (int i = 0; i < words; i++) {
            long x = a[i];
            long y = b[i];
            long z = c[i];
            sum[i] = x ^ y ^ z;
            carry[i] = (x & y) | (z & (x ^ y));
        }
    }

    static void apply(long[] masks, long[] xs, long[] ys, long[] zs, long[] out, int words) {
        long m0 = masks[0];
        long m1 = masks[1];
        long m2 = masks[2];
        long m3 = masks[3];
        long m4 = masks[4];
        long m5 = masks[5];
        long m6 = masks[6];
        long m7 = masks[7];
        for (int i = 0; i < words; i++) {
            long x = xs[i];
            long y = ys[i];
            long xy = x & y;
            out[i] = m0 ^ (x & m1) ^ (y & m2) ^ (xy & m3) ^ (zs[i] & (m4 ^ (x & m5) ^ (y & m6) ^ (xy & m7)));
        }
    }

    /** Flips {@code out} where the gate and the function are both 1. */
    static void flip(long[] masks, long[] xs, long[] ys, long[] zs, long[] gate, long[] out, int words) {
        long m0 = masks[0];
        long m1 = masks[1];
        long m2 = masks[2];
        long m3 = masks[3];
        long m4 = masks[4];
        long m5 = masks[5];
        long m6 = masks[6];
        long m7 = masks[7];
        for (int i = 0; i < words; i++) {
            long x = xs[i];
            long y = ys[i];
            long xy = x & y;
            out[i] ^=
                    gate[i] & (m0 ^ (x & m1) ^ (y & m2) ^ (xy & m3) ^ (zs[i] & (m4 ^ (x & m5) ^ (y & m6) ^ (xy & m7))));
        }
    }

    /** The number of ones among the first lanes. */
    static int count(long[] row, int lanes) {
        int whole = lanes / Long.SIZE;
        int ones = lanes % Long.SIZE == 0 ? 0 : Long.bitCount(row[whole] << -lanes);
        int paired = COUNTS_VECTORS ? 0 : whole & -4;
        int more = 0;
        for (int i = 0; i < paired - 3; i += 4) {
            ones += Long.bitCount(row[i]) + Long.bitCount(row[i + 1]);
            more += Long.bitCount(row[i + 2]) + Long.bitCount(row[i + 3]);
        }
        for (int i = paired; i < whole; i++) {
            ones += Long.bitCount(row[i]);
        }
        return ones + more;
    }
}
