package org.horogrid.messaging.internal.traffic;

import java.util.SplittableRandom;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.grid.internal.tree.Tree;

/**
 * Draws a tile of a subtree, where one that lies d levels down weighs exp(-λd). Subtrees of one kind are congruent, so
 * their total weights fit in a small table, and a draw is one descent. Weights are kept as logarithms.
 *
 * <p>A step of a descent turns one random number into a son, and a greater number never gives an earlier son. So where
 * both ends of a band of numbers give the same son, all between do, and the band's answer is remembered. Not
 * thread-safe.
 */
final class SubtreeWeights {
    /** In place of a son's symbol: the descent ends here. No son has the centre's symbol. */
    static final int STOP = Tree.CENTRE;

    private static final int BANDS = 256;
    private static final int MOST_ROWS = 2048;
    private static final short UNKNOWN = 0;
    private static final short MIXED = -1;

    private final Tree tree;
    private final int kinds;
    private final double lambda;
    private final double[][] totals;

    /** The sons' shares of a subtree's weight, in a row for each level from the top and each kind. */
    private final double[][] shares;

    /** One more than the answer for each band, in the same rows. */
    private final short[] answers;

    SubtreeWeights(Tree tree, double lambda, int mostLevels) {
        this.tree = tree;
        this.lambda = lambda;
        kinds = tree.kinds();
        totals = new double[mostLevels + 1][tree.kinds()];
        for (int levels = 1; levels <= mostLevels; levels++) {
            for (int kind = 0; kind < tree.kinds(); kind++) {
                for (int son : tree.sonKinds(kind)) {
                    totals[levels][kind] = add(totals[levels][kind], totals[levels - 1][son] - lambda);
                }
            }
        }
        shares = new double[Math.min(MOST_ROWS, mostLevels * kinds)][];
        for (int row = 0; row < shares.length; row++) {
            shares[row] = shares(row % kinds, mostLevels - row / kinds);
        }
        answers = new short[shares.length * BANDS];
    }

    private double[] shares(int kind, int left) {
        int[] sons = tree.sonKinds(kind);
        double[] row = new double[sons.length];
        for (int son = 0; son < sons.length; son++) {
            row[son] = StrictMath.exp(totals[left - 1][sons[son]] - lambda - totals[left][kind]);
        }
        return row;
    }

    /** The logarithm of a sum, from the logarithms of its terms. */
    static double add(double a, double b) {
        return Math.max(a, b) + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
    }

    /** The logarithm of the weight of a tile of a kind and its descendants down to some levels. */
    double total(int kind, int levels) {
        return totals[levels][kind];
    }

    /** The root or one of its descendants, at most {@code levels} further down. */
    Tile draw(Tile root, int levels, SplittableRandom random) {
        Cursor cursor = new Cursor(root);
        for (int left = levels; left > 0; left--) {
            int son = step(cursor.symbol(), left, random.nextDouble());
            if (son == STOP) {
                break;
            }
            cursor.descend(tree.sideOf(son));
        }
        return cursor.tile();
    }

    /** The symbol of the son that a number from 0 to 1 chooses with some levels left, or {@link #STOP}. */
    int step(int symbol, int left, double number) {
        int row = (totals.length - 1 - left) * kinds + tree.kindOf(symbol);
        if (row >= MOST_ROWS) {
            return weigh(symbol, shares(tree.kindOf(symbol), left), number);
        }
        int band = (int) (number * BANDS);
        int answer = answers[row * BANDS + band];
        if (answer > 0) {
            return answer - 1;
        }
        if (answer == UNKNOWN) {
            int lowest = weigh(symbol, shares[row], (double) band / BANDS);
            int highest = weigh(symbol, shares[row], (band + 1.0) / BANDS);
            answers[row * BANDS + band] = lowest == highest ? (short) (lowest + 1) : MIXED;
        }
        return weigh(symbol, shares[row], number);
    }

    private int weigh(int symbol, double[] sons, double number) {
        double rest = number;
        int son = -1;
        while (rest >= 0 && ++son < sons.length) {
            rest -= sons[son];
        }
        return son == sons.length ? STOP : tree.son(symbol, tree.firstSon(symbol) + son);
    }
}
