package org.horogrid.messaging.internal.traffic;

import java.util.SplittableRandom;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.grid.internal.tree.Tree;

/**
 * Draws a tile of a subtree, where one that lies d levels down weighs exp(-λd). Subtrees of one kind are congruent, so
 * their total weights fit in a small table, and a draw is one descent. Weights are kept as logarithms.
 */
final class SubtreeWeights {
    private final Tree tree;
    private final double lambda;
    private final double[][] totals;

    SubtreeWeights(Tree tree, double lambda, int mostLevels) {
        this.tree = tree;
        this.lambda = lambda;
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
            int symbol = cursor.symbol();
            int kind = tree.kindOf(symbol);
            int[] sons = tree.sonKinds(kind);
            double rest = random.nextDouble();
            int son = -1;
            while (rest >= 0 && ++son < sons.length) {
                rest -= StrictMath.exp(totals[left - 1][sons[son]] - lambda - totals[left][kind]);
            }
            if (son == sons.length) {
                break;
            }
            cursor.descend(tree.firstSon(symbol) + son);
        }
        return cursor.tile();
    }
}
