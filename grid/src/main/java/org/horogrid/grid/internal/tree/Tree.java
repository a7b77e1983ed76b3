package org.horogrid.grid.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.plane.TreeTiling;

/**
 * The spanning tree of {p,q} as a finite automaton, derived from p and q by the rules of {@link Kind}.
 *
 * <p>A <i>symbol</i> is a tile's kind together with the side of its father that leads to it. It fits in a byte, and a
 * branch is an array of symbols. Symbol 0 and kind 0 are the centre's, and symbols 1 to p are the sector roots.
 */
public final class Tree {
    /** The symbol and the kind of the centre. */
    public static final int CENTRE = 0;

    /** The most sides that a tile may have: one for each letter. */
    public static final int MOST_SIDES = 26;

    /** Tables by symbol and side have rows of {@code 1 << ROW} entries. */
    private static final int ROW = 5;

    private static final int MOST_SYMBOLS = 256;

    private final int p;
    private final int q;
    private final List<Kind> kinds = new ArrayList<>();
    private final int[] kindOf = new int[MOST_SYMBOLS];
    private final byte[] sideOf = new byte[MOST_SYMBOLS];
    private final byte[] firstSon = new byte[MOST_SYMBOLS];
    private final byte[] lastSon = new byte[MOST_SYMBOLS];
    private final byte[] sons = new byte[MOST_SYMBOLS << ROW];
    private final byte[] outputs = new byte[MOST_SYMBOLS << ROW];
    private final int symbols;
    private final int[][] sonKinds;

    private record Symbol(Kind kind, int side, boolean root) {}

    public Tree(int p, int q) {
        this.p = p;
        this.q = q;
        List<Symbol> found = new ArrayList<>(List.of(new Symbol(Kind.centre(q), 0, false)));
        for (int symbol = 0; symbol < found.size(); symbol++) {
            Kind kind = found.get(symbol).kind();
            kindOf[symbol] = indexOrAdd(kinds, kind);
            sideOf[symbol] = (byte) found.get(symbol).side();
            firstSon[symbol] = (byte) kind.firstSon();
            lastSon[symbol] = (byte) kind.lastSon(p);
            int side = kind.firstSon();
            for (Kind son : kind.sons(p, q)) {
                sons[symbol << ROW | side] = (byte) indexOrAdd(found, new Symbol(son, side, symbol == CENTRE));
                side++;
            }
            for (side = 1; side <= p; side++) {
                outputs[symbol << ROW | side] = (byte) deriveOutput(found.get(symbol), side);
            }
        }
        symbols = found.size();
        sonKinds = kinds.stream()
                .map(kind -> kind.sons(p, q).stream().mapToInt(kinds::indexOf).toArray())
                .toArray(int[][]::new);
    }

    /** The tree of a tiling. */
    public static Tree of(Tiling tiling) {
        return ((TreeTiling) tiling).tree();
    }

    /** The size of a disc for estimates: quick for any radius, and infinite past the range of a double. */
    public double estimateDisc(long radius) {
        double[] sizes = new double[kinds()];
        Arrays.fill(sizes, 1);
        for (long level = 0; level < radius && Double.isFinite(sizes[CENTRE]); level++) {
            double[] below = sizes.clone();
            for (int kind = 0; kind < sizes.length; kind++) {
                sizes[kind] = 1;
                for (int son : sonKinds(kind)) {
                    sizes[kind] += below[son];
                }
            }
        }
        return sizes[CENTRE];
    }

    private static <T> int indexOrAdd(List<T> list, T item) {
        if (!list.contains(item)) {
            list.add(item);
        }
        return list.indexOf(item);
    }

    private int deriveOutput(Symbol symbol, int side) {
        Kind kind = symbol.kind();
        if (side <= kind.fathers()) {
            return side == 1 ? symbol.side() : nephewSide();
        }
        if (side < kind.firstSon()) {
            return p;
        }
        if (side <= kind.lastSon(p)) {
            return 1;
        }
        // Only with q = 3 does a black tile touch its previous, which is then a last son.
        boolean nextIsBlack = q == 3 && !symbol.root() && symbol.side() == p - 2;
        return side == p && nextIsBlack ? 3 : 2;
    }

    /** The number of sides of a tile. */
    public int p() {
        return p;
    }

    /** The number of tiles round a corner. */
    public int q() {
        return q;
    }

    /** The number of symbols. */
    public int symbols() {
        return symbols;
    }

    /** The number of kinds, the centre's included. */
    public int kinds() {
        return kinds.size();
    }

    /** A kind by its number. */
    public Kind kind(int kind) {
        return kinds.get(kind);
    }

    /** The number of a symbol's kind. */
    public int kindOf(int symbol) {
        return kindOf[symbol];
    }

    /** The kinds of a kind's sons, counter-clockwise. The array is shared: don't change it. */
    public int[] sonKinds(int kind) {
        return sonKinds[kind];
    }

    /** The father's side that leads to a tile with this symbol. */
    public int sideOf(int symbol) {
        return sideOf[symbol];
    }

    /** The side of the first son of a tile with this symbol. */
    public int firstSon(int symbol) {
        return firstSon[symbol];
    }

    /** The side of the last son of a tile with this symbol. */
    public int lastSon(int symbol) {
        return lastSon[symbol];
    }

    /** The symbol of the son over a side from 0 to 31, or 0 if the side leads to no son. */
    public int son(int symbol, int side) {
        return sons[symbol << ROW | side] & 0xFF;
    }

    /** The number that the neighbour over a side gives to that side. */
    public int output(int symbol, int side) {
        return outputs[symbol << ROW | side];
    }

    /** The side of the nephew, on any tile that has one. */
    public int nephewSide() {
        return q == 3 ? p - 1 : p;
    }

    /** Whether a side of a tile with this symbol leads to its second father. */
    public boolean isSecondFather(int symbol, int side) {
        return side == 2 && kind(kindOf[symbol]).fathers() == 2;
    }

    /** Whether a side of a tile with this symbol leads to its nephew. */
    public boolean isNephew(int symbol, int side) {
        return side == nephewSide() && kind(kindOf[symbol]).hasNephew();
    }

    /** The side that has the number {@code side} when counting from {@code first} as 1. */
    public int turn(int first, int side) {
        int turned = first + side - 1;
        return turned > p ? turned - p : turned;
    }

    /** The number that {@code side} has when counting from {@code first} as 1; the inverse of {@link #turn}. */
    public int countFrom(int first, int side) {
        int counted = side - first + 1;
        return counted < 1 ? counted + p : counted;
    }
}
