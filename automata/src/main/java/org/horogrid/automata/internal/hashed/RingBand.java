package org.horogrid.automata.internal.hashed;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A long count for each of {@link #RINGS} consecutive rings. Digits of equal weight stand together and have room to spare,
 * so that adding two bands is one loop without carries, which the compiler turns into vector instructions.
 */
final class RingBand implements CountBand<RingBand> {
    private static final int RINGS = 32;

    private static final int DIGIT_BITS = 48;
    private static final long DIGIT = (1L << DIGIT_BITS) - 1;

    /** No digit may reach this many times its base. */
    private static final int MOST_EXCESS = 1 << (Long.SIZE - 1 - DIGIT_BITS);

    /** A band that is about to be added to others is carried from here on, so that they seldom need it. */
    private static final int TIDY_EXCESS = MOST_EXCESS / 16;

    private final long[] digits;
    private final long[] scratch;
    private int used;

    /** Every digit is below this many times its base. */
    private int excess;

    /** A band of zeros. Bands may share their scratch, which has the {@link #length} for their largest count. */
    RingBand(long[] scratch) {
        this.scratch = scratch;
        digits = new long[scratch.length];
    }

    /** The longs of a band whose counts have at most some bits. */
    static int length(int bits) {
        return (bits / DIGIT_BITS + 2) * RINGS;
    }

    @Override
    public int rings() {
        return RINGS;
    }

    @Override
    public void clear() {
        used = 0;
        excess = 0;
    }

    @Override
    public void add(RingBand other) {
        if (excess + other.excess > MOST_EXCESS) {
            carry();
        }
        int both = Math.min(used, other.used);
        add(digits, other.digits, both);
        System.arraycopy(other.digits, both, digits, both, other.used - both);
        used = Math.max(used, other.used);
        excess += other.excess;
    }

    private static void add(long[] sum, long[] more, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += more[i];
        }
    }

    private static void split(long[] low, long[] high, int length) {
        for (int i = 0; i < length; i++) {
            long digit = low[i];
            high[i] = digit >>> DIGIT_BITS;
            low[i] = digit & DIGIT;
        }
    }

    private void carry() {
        split(digits, scratch, used);
        System.arraycopy(scratch, 0, scratch, RINGS, used);
        Arrays.fill(scratch, 0, RINGS, 0);
        long top = 0;
        for (int ring = 0; ring < RINGS; ring++) {
            top |= scratch[used + ring];
        }
        widen(top == 0 ? used : used + RINGS);
        add(digits, scratch, used);
        excess = 2;
    }

    private void widen(int length) {
        if (length > used) {
            Arrays.fill(digits, used, length, 0);
            used = length;
        }
    }

    /** Between bands, a count is its digits, from the lowest. */
    @Override
    public long[] shift(long[] entering) {
        widen(Math.max(1, entering.length) * RINGS);
        int count = used / RINGS;
        System.arraycopy(digits, 0, digits, 1, used);
        long[] leaving = entering.length == count ? entering : Arrays.copyOf(entering, count);
        long carried = 0;
        for (int i = 0; i < count; i++) {
            digits[i * RINGS] = leaving[i];
            carried += digits[(i + 1) * RINGS];
            leaving[i] = carried & DIGIT;
            carried >>>= DIGIT_BITS;
        }
        excess = Math.max(1, excess);
        if (excess > TIDY_EXCESS) {
            carry();
        }
        if (carried != 0) {
            leaving = Arrays.copyOf(leaving, count + 1);
            leaving[count] = carried;
            return leaving;
        }
        while (count > 0 && leaving[count - 1] == 0) {
            count--;
        }
        return count == leaving.length ? leaving : Arrays.copyOf(leaving, count);
    }

    @Override
    public BigInteger count(int ring) {
        int width = DIGIT_BITS / Byte.SIZE;
        ByteBuffer bytes = ByteBuffer.allocate((used / RINGS + 1) * width);
        long carried = 0;
        for (int i = ring, at = bytes.capacity() - width; at >= 0; i += RINGS, at -= width) {
            carried += i < used ? digits[i] : 0;
            bytes.putShort(at, (short) (carried >>> Integer.SIZE)).putInt(at + Short.BYTES, (int) carried);
            carried >>>= DIGIT_BITS;
        }
        return new BigInteger(1, bytes.array());
    }
}
