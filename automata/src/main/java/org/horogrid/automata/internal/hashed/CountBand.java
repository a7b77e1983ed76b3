package org.horogrid.automata.internal.hashed;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A count for each of some consecutive rings.
 *
 * @param <B> the class itself
 */
interface CountBand<B extends CountBand<B>> {
    int rings();

    void clear();

    void add(B other);

    /**
     * Moves each count one ring out. A count between two bands has a form that only the band reads, except that 0 is no
     * longs and 1 is the long 1.
     *
     * @param entering the first ring's new count; the array may be used again for the result
     * @return the count that has left the last ring
     */
    long[] shift(long[] entering);

    /** Null if the band does not know the count well enough. */
    @Nullable
    BigInteger count(int ring);
}
