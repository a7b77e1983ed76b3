package org.horogrid.internal;

/** Unsigned numbers written seven bits to a byte, lowest first, with the top bit set in all bytes but the last. */
public final class Varints {
    private static final int DIGIT_BITS = 7;
    private static final int MORE = 1 << DIGIT_BITS;

    /** Takes bytes, each in the lowest bits of an int. */
    public interface ByteSink<E extends Exception> {
        void put(int value) throws E;
    }

    /** Gives bytes, each in the lowest bits of an int. */
    public interface ByteSource<E extends Exception> {
        int take() throws E;
    }

    private Varints() {}

    public static <E extends Exception> void write(long number, ByteSink<E> out) throws E {
        long rest = number;
        for (; rest >>> DIGIT_BITS != 0; rest >>>= DIGIT_BITS) {
            out.put((int) rest | MORE);
        }
        out.put((int) rest);
    }

    public static <E extends Exception> long read(ByteSource<E> in) throws E {
        long number = 0;
        int digit = MORE;
        for (int shift = 0; (digit & MORE) != 0; shift += DIGIT_BITS) {
            digit = in.take();
            number |= (long) (digit & (MORE - 1)) << shift;
        }
        return number;
    }
}
