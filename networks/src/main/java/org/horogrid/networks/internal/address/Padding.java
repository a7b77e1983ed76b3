package org.horogrid.networks.internal.address;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.networks.NoGuaranteeException;

/**
 * The digits that follow a code, with the proof that they keep routing greedy. docs/routing.md has the argument.
 *
 * <p>A code ends on a tile x of one kind, here called white, and the padding repeats a word that leads from that kind to
 * the same kind. The <i>slack</i> is the most that a path from the padding to the leftmost or rightmost branch below x
 * can save by not passing x. The saving never falls as either end goes down. So it is measured once, some way down, and
 * is proved to stay so by showing that one endless walk is a shortest path: up the padding, across, and down the branch.
 */
public final class Padding {
    private static final Map<Tiling, Padding> KNOWN = new ConcurrentHashMap<>();
    private static final int LONGEST_PERIOD = 3;

    private final Tiling tiling;
    private final Tree tree;
    private final int white;
    private final int[] word;
    private final int slack;

    Padding(Tiling tiling, int white, int[] word, int slack) {
        this.tiling = tiling;
        this.white = white;
        this.word = word;
        this.slack = slack;
        tree = Tree.of(tiling);
    }

    /** The padding of a tiling: of those with the shortest period that can be proved, the first with the least slack. */
    public static Padding of(Tiling tiling) {
        return KNOWN.computeIfAbsent(tiling, Padding::derive);
    }

    private static Padding derive(Tiling tiling) {
        Tree tree = Tree.of(tiling);
        for (int period = 1; period <= LONGEST_PERIOD; period++) {
            Padding best = null;
            for (int kind = 1; kind < tree.kinds(); kind++) {
                for (int[] word : loops(tree, Outward.of(tiling).symbolOf(kind), period)) {
                    Padding measured = new Padding(tiling, kind, word, 0).withMeasuredSlack();
                    if ((best == null || measured.slack < best.slack) && measured.isProved()) {
                        best = measured;
                    }
                }
            }
            if (best != null) {
                return best;
            }
        }
        throw new NoGuaranteeException("delivery cannot be proved on " + tiling + ": take another grid");
    }

    /** The words of a length that lead from a symbol to one of the same kind. */
    private static List<int[]> loops(Tree tree, int from, int length) {
        List<int[]> loops = new ArrayList<>();
        int words = 1;
        for (int i = 0; i < length; i++) {
            words *= tree.p();
        }
        for (int number = 0; number < words; number++) {
            int[] word = new int[length];
            int symbol = from;
            for (int i = 0, rest = number; i < length && symbol != 0; i++, rest /= tree.p()) {
                word[i] = rest % tree.p() + 1;
                symbol = tree.son(symbol, word[i]);
            }
            if (tree.kindOf(symbol) == tree.kindOf(from)) {
                loops.add(word);
            }
        }
        return loops;
    }

    Tiling tiling() {
        return tiling;
    }

    /** The kind on which a code must end. */
    int white() {
        return white;
    }

    int slack() {
        return slack;
    }

    int period() {
        return word.length;
    }

    /** The side crossed by a step of the padding, from step 0. */
    int side(int step) {
        return word[step % word.length];
    }

    /** The fewest digits of code and padding together, for a code of some digits. */
    int shortestWord(int code) {
        return 2 * code + slack + 1;
    }

    /** The longest code that a node's word can be read as, followed by enough padding; 0 if there is none. */
    int codeLength(AddressTree addresses, int node) {
        int length = addresses.words.length(node);
        int longest = (length - slack - 1) / 2;
        for (int code = longest; code > 0 && code > longest - period(); code--) {
            int end = code;
            while (end < length && addresses.words.side(node, end) == side(end - code)) {
                end++;
            }
            if (end == length && tree.kindOf(addresses.symbolAlong(node, code)) == white) {
                return code;
            }
        }
        return 0;
    }

    private Padding withMeasuredSlack() {
        return new Padding(tiling, white, word, Math.max(saving(true), saving(false)));
    }

    /** Whether no path to either outer branch, from any depth of the padding, saves more than the slack. */
    boolean isProved() {
        return saving(true) <= slack && saving(false) <= slack && isShortest(true) && isShortest(false);
    }

    /** How far down the saving is measured: a whole number of periods, past the longest cycle round a corner. */
    private int reach() {
        return period() * (tree.q() + 2);
    }

    private int saving(boolean left) {
        return 2 * reach() - onPadding().distanceTo(onBranch(left));
    }

    private Tile onPadding() {
        Cursor cursor = whiteTile();
        for (int step = 0; step < reach(); step++) {
            cursor.descend(side(step));
        }
        return cursor.tile();
    }

    private Tile onBranch(boolean left) {
        Cursor cursor = whiteTile();
        for (int step = 0; step < reach(); step++) {
            cursor.descend(outerSon(cursor.symbol(), left));
        }
        return cursor.tile();
    }

    private int outerSon(int symbol, boolean left) {
        return left ? tree.firstSon(symbol) : tree.lastSon(symbol);
    }

    private Cursor whiteTile() {
        int[] towards = sidesTowardsWhite();
        Cursor cursor = new Cursor(tiling.centre());
        while (tree.kindOf(cursor.symbol()) != white) {
            cursor.descend(towards[tree.kindOf(cursor.symbol())]);
        }
        return cursor;
    }

    /** By kind, the side of the son that is nearest to a white tile or is one; 0 if no descendant is white. */
    int[] sidesTowardsWhite() {
        int[] sides = new int[tree.kinds()];
        BitSet reached = new BitSet();
        reached.set(white);
        for (int round = 0; round < tree.kinds(); round++) {
            BitSet before = (BitSet) reached.clone();
            for (int kind = 0; kind < sides.length; kind++) {
                int[] sons = tree.sonKinds(kind);
                for (int i = 0; i < sons.length && sides[kind] == 0; i++) {
                    if (before.get(sons[i])) {
                        sides[kind] = tree.kind(kind).firstSon() + i;
                        reached.set(kind);
                    }
                }
            }
        }
        return sides;
    }

    /** Whether the walk up the padding from any whole period, across, and down an outer branch is always outwards. */
    private boolean isShortest(boolean left) {
        // The walker arrives at the measured tile from below, having begun any positive number of periods down.
        BitSet arrivals = new BitSet();
        BitSet headings = new BitSet();
        headings.set(Outward.heading(tree.kindOf(tree.son(Tree.CENTRE, 1)), 1));
        for (int step = period() - 1; ; step = Math.floorMod(step - 1, period())) {
            if (step == 0) {
                headings.andNot(arrivals);
                if (headings.isEmpty()) {
                    break;
                }
                arrivals.or(headings);
            }
            if (!turn(headings, tree.countFrom(side(step), 1))) {
                return false;
            }
        }
        Tile from = onPadding();
        Cursor cursor = new Cursor(from);
        int entered = side(0);
        for (var arc : from.routeTo(onBranch(left)).arcs()) {
            if (!turn(arrivals, tree.countFrom(entered, arc.input()))) {
                return false;
            }
            entered = cursor.cross(arc.input());
        }
        return staysOutward(arrivals, cursor.symbol(), entered, left);
    }

    private boolean staysOutward(BitSet headings, int firstSymbol, int firstEntered, boolean left) {
        Set<List<Object>> seen = new HashSet<>();
        int symbol = firstSymbol;
        for (int entered = firstEntered; seen.add(List.of(headings.clone(), symbol, entered)); entered = 1) {
            int side = outerSon(symbol, left);
            if (!turn(headings, tree.countFrom(entered, side))) {
                return false;
            }
            symbol = tree.son(symbol, side);
        }
        return true;
    }

    /** Replaces headings by those after a turn. False if it may fail to lead outwards. */
    private boolean turn(BitSet headings, int turn) {
        Outward outward = Outward.of(tiling);
        int[] before = headings.stream().toArray();
        headings.clear();
        return Arrays.stream(before).allMatch(heading -> outward.step(heading, turn, headings));
    }
}
