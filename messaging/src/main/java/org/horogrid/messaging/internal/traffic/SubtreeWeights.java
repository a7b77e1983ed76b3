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

    /** One more than the answer for each band, in a row for each level from the top and each kind. */
    private final short[] answers;

    SubtreeWeights(Tree tree, double lambda, int mostLevels) {
        this.tree = tree;
        this.lambda = lambda;
        kinds = tree.kinds();
        answers = new short[Math.min(MOST_ROWS, mostLevels * kinds) * BANDS];
        totals = new double[mostLevels + 1][tree.kinds()];
        for (int levels = 1; levels <= mostLevels; levels++) {
            for (int kind = 0; kind < tree.kinds(); kind++) {
                for (int son : tree.sonKinds(kind)) {
                    totals[levels][kind] = add(totals[levels][kind], totals[levels - 1][son] - lambda);
                }
            }
        }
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
        int answer = row < MOST_ROWS ? answers[row * BANDS + (int) (number * BANDS)] : MIXED;
        if (answer > 0) {
            return answer - 1;
        }
        if (answer == UNKNOWN) {
            learn(symbol, left, row, (int) (number * BANDS));
        }
        return weigh(symbol, left, number);
    }

    private void learn(int symbol, int left, int row, int band) {
        int lowest = weigh(symbol, left, (double) band / BANDS);
        int highest = weigh(symbol, left, Math.nextDown((band + 1.0) / BANDS));
        answers[row * BANDS + band] = lowest == highest ? (short) (lowest + 1) : MIXED;
    }

    private int weigh(int symbol, int left, double number) {
        int kind = tree.kindOf(symbol);
        int[] sons = tree.sonKinds(kind);
        double rest = number;
        for (int son = 0; son < sons.length; son++) {
            rest -= StrictMath.exp(totals[left - 1][sons[son]] - lambda - totals[left][kind]);
            if (rest < 0) {
                return tree.son(symbol, tree.firstSon(symbol) + son);
            }
        }
        return STOP;
    }
}
