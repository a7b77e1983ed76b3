package org.horogrid.grid.internal.plane;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.TooLargeException;
import org.horogrid.grid.internal.splitting.Basis;
import org.horogrid.grid.internal.splitting.Recurrence;
import org.horogrid.grid.internal.splitting.SectorBasis;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.internal.Memory;

/** Counts and lists the tiles of rings and discs. */
public final class Rings {
    private static final int LARGEST_COUNTED = 100_000;
    private static final int LARGEST_LISTED = 100_000_000;

    /** Up to this radius, adding level by level is quicker than finding the recurrence. */
    private static final int LARGEST_ADDED = 256;

    private static final String PASSED = "passed";

    private Rings() {}

    static BigInteger size(TreeTiling tiling, int radius, boolean disc) {
        check(radius, LARGEST_COUNTED);
        if (radius <= LARGEST_ADDED) {
            return added(tiling.tree(), radius, disc);
        }
        Map<String, List<String>> rules = SectorBasis.rules(tiling);
        if (disc) {
            // Each tile leaves one mark on every later level, so a level counts all the tiles down to it.
            rules.put(PASSED, new ArrayList<>());
            rules.values().forEach(parts -> parts.add(PASSED));
        }
        BigInteger sector = new Recurrence(new Basis(rules)).termAtAnyCost(radius - 1);
        return sector.multiply(BigInteger.valueOf(tiling.p())).add(disc ? BigInteger.ONE : BigInteger.ZERO);
    }

    private static BigInteger added(Tree tree, int radius, boolean disc) {
        // The size of a subtree's lowest level, or of the whole subtree, by the kind of its root.
        BigInteger[] sizes = new BigInteger[tree.kinds()];
        Arrays.fill(sizes, BigInteger.ONE);
        for (int level = 0; level < radius; level++) {
            BigInteger[] below = sizes.clone();
            for (int kind = 0; kind < sizes.length; kind++) {
                sizes[kind] = disc ? BigInteger.ONE : BigInteger.ZERO;
                for (int son : tree.sonKinds(kind)) {
                    sizes[kind] = sizes[kind].add(below[son]);
                }
            }
        }
        return sizes[Tree.CENTRE];
    }

    private static void check(int radius, int largest) {
        if (radius < 0) {
            throw new BadInputException("a radius cannot be negative: " + radius);
        }
        if (radius > largest) {
            throw new TooLargeException(
                    "the radius " + radius + " is past the limit of " + largest + "; choose a smaller one");
        }
    }

    /** The tiles at distances {@code first} to {@code last} from the centre. */
    static Stream<Tile> between(TreeTiling tiling, int first, int last) {
        check(first, LARGEST_LISTED);
        check(last, Integer.MAX_VALUE);
        // The cursor and the tile that it gives each hold a byte a level.
        Memory.require(2.0 * first, "a tile of ring " + first, "choose a smaller radius, or allow more memory");
        Cursor cursor = new Cursor(tiling.centre());
        int traits = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<Tile>(Long.MAX_VALUE, traits) {
                    private int ring = first;

                    @Override
                    public boolean tryAdvance(Consumer<? super Tile> action) {
                        if (ring > last) {
                            return false;
                        }
                        while (cursor.depth() < ring) {
                            cursor.descend(tiling.tree().firstSon(cursor.symbol()));
                        }
                        action.accept(cursor.tile());
                        if (!cursor.slide(true)) {
                            ring++;
                        }
                        return true;
                    }
                },
                false);
    }
}
