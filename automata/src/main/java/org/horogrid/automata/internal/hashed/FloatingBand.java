package org.horogrid.automata.internal.hashed;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts in floating point, which is exact below 2^53 and right in its leading digits above. Nothing is subtracted, so an
 * addition errs by one part in 2^53 at most. Each count has its own scale, as they pass the range of a double.
 */
final class FloatingBand implements CountBand<FloatingBand> {
    private static final int RINGS = 512;

    static final int BYTES = RINGS * (Double.BYTES + Integer.BYTES);

    private static final int SCALE_BITS = 900;
    private static final double SCALE = Math.scalb(1.0, SCALE_BITS);
    private static final int MANTISSA_BITS = 52;
    private static final long TIDY_EXCESS = 1 << 16;
    private static final long[] ZERO = {};

    /** Well above what a ring's additions can add to the error, in units of the second digit. */
    private static final double DOUBT_PER_RING = 1e-12;

    private final double doubt;

    /** Each is a whole number in scale 0, and at least 1 in any other. */
    private final double[] values = new double[RINGS];

    private final int[] scales = new int[RINGS];

    /** Every value is below this many times the scale. While it is 0, the arrays are stale and stand for zeros. */
    private long excess;

    /** A band of zeros, for a graph of some depth. */
    FloatingBand(int depth) {
        doubt = DOUBT_PER_RING * depth;
    }

    @Override
    public int rings() {
        return RINGS;
    }

    @Override
    public void clear() {
        excess = 0;
    }

    @Override
    public void add(FloatingBand other) {
        if (excess == 0) {
            System.arraycopy(other.values, 0, values, 0, RINGS);
            System.arraycopy(other.scales, 0, scales, 0, RINGS);
        } else if (other.excess > 0) {
            // Scales seldom differ, and the runs between are added by vector instructions.
            for (int ring = 0; ring < RINGS; ) {
                int alike = Arrays.mismatch(scales, ring, RINGS, other.scales, ring, RINGS);
                int end = alike < 0 ? RINGS : ring + alike;
                add(values, other.values, ring, end);
                for (ring = end; ring < RINGS && scales[ring] != other.scales[ring]; ring++) {
                    addUnlike(ring, other.values[ring], other.scales[ring]);
                }
            }
        }
        excess += other.excess;
    }

    private static void add(double[] sum, double[] more, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += more[i];
        }
    }

    private void addUnlike(int ring, double value, int scale) {
        if (scales[ring] > scale) {
            values[ring] += scaledDown(value, scales[ring] - scale);
        } else {
            values[ring] = scaledDown(values[ring], scale - scales[ring]) + value;
            scales[ring] = scale;
        }
    }

    private void rescale(int ring) {
        if (values[ring] >= SCALE) {
            values[ring] /= SCALE;
            scales[ring]++;
        }
    }

    /** A value that is two scales below another is lost in the rounding. */
    private static double scaledDown(double value, int steps) {
        return steps == 1 ? value * (1 / SCALE) : 0;
    }

    /** Between bands, a count other than 0 and the first 1 is the bits of its value, and its scale. */
    @Override
    public long[] shift(long[] entering) {
        if (excess == 0) {
            Arrays.fill(values, 0);
            Arrays.fill(scales, 0);
            excess = 1;
        }
        if (excess > TIDY_EXCESS) {
            for (int ring = 0; ring < RINGS; ring++) {
                rescale(ring);
            }
            excess = 1;
        }
        rescale(RINGS - 1);
        double value = values[RINGS - 1];
        int scale = scales[RINGS - 1];
        System.arraycopy(values, 0, values, 1, RINGS - 1);
        System.arraycopy(scales, 0, scales, 1, RINGS - 1);
        boolean scaled = entering.length == 2;
        values[0] = scaled ? Double.longBitsToDouble(entering[0]) : entering.length;
        scales[0] = scaled ? (int) entering[1] : 0;
        if (value == 0) {
            return ZERO;
        }
        long[] leaving = scaled ? entering : new long[2];
        leaving[0] = Double.doubleToRawLongBits(value);
        leaving[1] = scale;
        return leaving;
    }

    /** Null if the count is too near to halfway to say how it rounds to two digits. */
    @Override
    public @Nullable BigInteger count(int ring) {
        if (excess == 0) {
            return BigInteger.ZERO;
        }
        double value = values[ring];
        int bits = scales[ring] * SCALE_BITS;
        int shift = Math.max(0, Math.getExponent(value) + bits - MANTISSA_BITS);
        double twoDigits = Math.pow(10, 1 + (Math.log10(value) + bits * Math.log10(2)) % 1);
        return shift > 0 && Math.abs(twoDigits % 1 - 0.5) < doubt
                ? null
                : BigInteger.valueOf((long) Math.scalb(value, bits - shift)).shiftLeft(shift);
    }
}
