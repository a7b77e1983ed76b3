package org.horogrid.networks.internal.address;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.networks.internal.graph.Families;

/**
 * Turns a spanning tree into addresses. The children of each node share out the tiles below it in proportion to their
 * weights, in the order given, so that heavy children get short codes and adjacent ones a common prefix. No code begins
 * another, and some tile is always left free for nodes that join.
 */
public final class Codes {
    private static final int GROWTH_ROUNDS = 60;

    /** The share of the weight by which a cut may move so as to keep one bond. */
    private static final double BOND = 0.15;

    private static final int MOST_BONDS = 3;

    private final Padding padding;
    private final Tree tree;
    private final int[] towardsWhite;
    /** By kind, how many tiles lie far below it, in proportion. */
    private final double[] room;
    /** By kind, the sides of its sons, the roomiest first. */
    private final int[][] sons;

    public Codes(Padding padding) {
        this.padding = padding;
        tree = Tree.of(padding.tiling());
        towardsWhite = padding.sidesTowardsWhite();
        room = new double[tree.kinds()];
        Arrays.fill(room, 1);
        for (int round = 0; round < GROWTH_ROUNDS; round++) {
            double[] below = room.clone();
            Arrays.setAll(
                    room,
                    kind -> Arrays.stream(tree.sonKinds(kind))
                            .mapToDouble(k -> below[k])
                            .sum());
        }
        sons = new int[tree.kinds()][];
        Arrays.setAll(
                sons,
                kind -> IntStream.range(0, tree.sonKinds(kind).length)
                        .boxed()
                        .sorted(Comparator.<Integer>comparingDouble(i -> room[tree.sonKinds(kind)[i]])
                                .thenComparing(i -> i)
                                .reversed())
                        .mapToInt(i -> tree.kind(kind).firstSon() + i)
                        .toArray());
    }

    /**
     * The addresses of a tree with one root, which gets the centre.
     *
     * @param families the children of {@code parent}, in the order in which to place them
     * @param weights positive, by node
     * @param bonds by node, how much it matters that its code shares a prefix with that of the sibling before it
     * @param lengths by node, the least number of digits between it and its parent
     */
    public AddressTree assign(int[] parent, Families families, int[] weights, int[] bonds, int[] lengths) {
        Sharing sharing = new Sharing(families, weights, bonds, lengths);
        for (int node : families.preorder()) {
            if (families.start[node] < families.start[node + 1]) {
                sharing.below(node);
            }
        }
        return new AddressTree(padding.tiling(), parent, sharing.words);
    }

    private final class Sharing {
        private final Families families;
        private final int[] bonds;
        private final int[] lengths;
        private final long[] weightBefore;
        private final SideWords words;
        private final byte[] symbols;
        private int[] code = new int[16];
        private int familyEnd;
        private boolean spare;

        Sharing(Families families, int[] weights, int[] bonds, int[] lengths) {
            this.families = families;
            this.bonds = bonds;
            this.lengths = lengths;
            words = new SideWords(weights.length);
            symbols = new byte[weights.length];
            weightBefore = new long[weights.length + 1];
            for (int i = 0; i < weights.length; i++) {
                weightBefore[i + 1] = weightBefore[i] + weights[families.children[i]];
            }
        }

        void below(int node) {
            spare = false;
            familyEnd = families.start[node + 1];
            share(families.start[node], familyEnd, symbols[node] & 0xFF, 0);
        }

        /** Places some siblings below one tile. It recurses as deep as a code is long: the logarithm of the weights. */
        private void share(int from, int to, int symbol, int digits) {
            int kind = tree.kindOf(symbol);
            if (to - from == 1 && digits > 0 && kind == padding.white()) {
                // The last child of a full family takes a longer code, which frees the tiles beside it.
                finish(families.children[from], symbol, digits, to == familyEnd && !spare ? padding.period() : 0);
                return;
            }
            if (digits == code.length) {
                code = Arrays.copyOf(code, 2 * digits);
            }
            int[] sides = to - from == 1 ? new int[] {towardsWhite[kind]} : sons[kind];
            int used = Math.min(sides.length, to - from);
            spare |= used < sons[kind].length;
            double roomLeft = 0;
            for (int i = 0; i < used; i++) {
                roomLeft += room[tree.kindOf(tree.son(symbol, sides[i]))];
            }
            int first = from;
            for (int i = 0; i < used; i++) {
                int son = tree.son(symbol, sides[i]);
                double part = room[tree.kindOf(son)];
                int end = i == used - 1 ? to : cut(first, to, part / roomLeft, to - (used - 1 - i));
                code[digits] = sides[i];
                share(first, end, son, digits + 1);
                roomLeft -= part;
                first = end;
            }
        }

        /** Where a share of the weight from {@code from} to {@code to} ends, after one sibling at least. */
        private int cut(int from, int to, double share, int latest) {
            double goal = (double) weightBefore[from] + share * (double) (weightBefore[to] - weightBefore[from]);
            double perBond = BOND * (double) (weightBefore[to] - weightBefore[from]);
            int best = from + 1;
            double least = Double.POSITIVE_INFINITY;
            for (int end = from + 1; end <= latest && (double) weightBefore[end] - goal < least; end++) {
                double cost = Math.abs((double) weightBefore[end] - goal)
                        + perBond * Math.min(MOST_BONDS, bonds[families.children[end]]);
                if (cost < least) {
                    least = cost;
                    best = end;
                }
            }
            return best;
        }

        private void finish(int node, int white, int digits, int extra) {
            int length = Math.max(lengths[node], padding.shortestWord(digits + extra));
            int symbol = white;
            for (int i = 0; i < length; i++) {
                int side = i < digits ? code[i] : padding.side(i - digits);
                words.append(node, side);
                symbol = i < digits ? symbol : tree.son(symbol, side);
            }
            symbols[node] = (byte) symbol;
        }
    }
}
