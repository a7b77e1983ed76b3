package org.horogrid.automata.internal.walk;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.horogrid.automata.Soup;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.grid.internal.tree.Numbering;

/**
 * The cells of a soup. With the tiles numbered in ring order, each 64 of them are drawn together from their own stretch
 * of one {@link SplittableRandom} sequence, so any part of a soup can be made alone.
 */
public final class SoupCells implements CellWalk {
    private static final int PRECISION = 32;

    /** What a {@link SplittableRandom} adds to its seed for each number; a multiple of it jumps ahead. */
    private static final long STRIDE = 0x9e3779b97f4a7c15L;

    private static final long MOST_WALKED = 1L << 33;

    private final Soup soup;
    private final Numbering disc;
    private final long key;
    private final long threshold;

    /** The soup on a tiling. */
    public SoupCells(Tiling tiling, Soup soup) {
        this.soup = soup;
        disc = new Numbering(tiling, soup.radius());
        key = new SplittableRandom(soup.seed()).nextLong();
        threshold = Math.round(Math.scalb(soup.density(), PRECISION));
    }

    /** The soup's radius. */
    public int radius() {
        return soup.radius();
    }

    /** The expected population. */
    public double expected() {
        return soup.density() * (double) disc.size();
    }

    /** The states of the tiles with numbers from {@code 64 * index}, lowest bit first. */
    public long word(long index) {
        if (threshold >>> PRECISION != 0) {
            return -1;
        }
        // Compares 64 random fractions with the density, from the highest digit, until all are decided.
        SplittableRandom random = new SplittableRandom(key + index * PRECISION * STRIDE);
        long alive = 0;
        long undecided = -1;
        for (long digits = threshold << PRECISION; digits != 0 && undecided != 0; digits <<= 1) {
            long ones = random.nextLong();
            long digit = digits >> (Long.SIZE - 1);
            alive |= undecided & ~ones & digit;
            undecided &= ~(ones ^ digit);
        }
        return alive;
    }

    @Override
    public int background() {
        return 0;
    }

    @Override
    public void walk(Visitor visitor) {
        if (disc.size() > MOST_WALKED) {
            throw new TooLargeException("a soup on " + disc.name() + " is too large for any engine but the dense one");
        }
        long[] next = new long[radius() + 1];
        Arrays.setAll(next, disc::start);
        long[] words = new long[next.length];
        Preorder.disc(disc.tree(), radius(), (depth, side) -> {
            long number = next[depth]++;
            if (number % Long.SIZE == 0 || number == disc.start(depth)) {
                words[depth] = word(number / Long.SIZE);
            }
            visitor.visit(depth, side, (int) (words[depth] >>> number) & 1);
        });
    }
}
