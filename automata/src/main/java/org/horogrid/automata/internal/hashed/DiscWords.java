package org.horogrid.automata.internal.hashed;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.horogrid.automata.internal.stored.StoredForm;
import org.horogrid.grid.internal.tree.Tree;

/**
 * Writes a graph in the dense engine's {@link StoredForm}, up to a word at a time: the deepest level of a subtree that fits
 * in a word is worked out once for each node. The recursion is no deeper than a dense disc's few dozen rings.
 */
final class DiscWords {
    private final StoredForm form;
    private final Nodes nodes;
    private final Tree tree;
    private final ByteBuffer out;
    private final long[] words;
    private final BitSet known = new BitSet();
    private final int wordLevel;
    private int plane;

    DiscWords(StoredForm form, Nodes nodes) {
        this.form = form;
        this.nodes = nodes;
        tree = form.disc.tree();
        out = ByteBuffer.allocate(Math.toIntExact(form.bytes()));
        words = new long[nodes.indices()];
        int level = 0;
        while (level + 1 < form.disc.radius() && fitsInAWord(level + 1)) {
            level++;
        }
        wordLevel = level;
    }

    private boolean fitsInAWord(int level) {
        return IntStream.range(0, tree.kinds())
                .allMatch(kind -> kind == Tree.CENTRE || form.disc.width(kind, level) <= Long.SIZE);
    }

    byte[] write(int root) {
        for (plane = 0; plane < form.planes; plane++) {
            known.clear();
            for (int ring = 0; ring <= form.disc.radius(); ring++) {
                write(root, ring, form.firstBit(ring, plane));
            }
        }
        return out.array();
    }

    private void write(int node, int level, long bit) {
        if (node == Nodes.EMPTY) {
            return;
        }
        if (level == 0 || (level == wordLevel && nodes.kind(node) != Tree.CENTRE)) {
            long word = level == 0 ? word(node, 0) : remembered(node);
            or(bit / Long.SIZE, word << bit);
            or(bit / Long.SIZE + 1, word >>> 1 >>> ~bit);
            return;
        }
        int[] kinds = tree.sonKinds(nodes.kind(node));
        long at = bit;
        for (int k = 0; k < kinds.length; k++) {
            write(nodes.son(node, k), level - 1, at);
            at += form.disc.width(kinds[k], level - 1);
        }
    }

    private void or(long word, long bits) {
        if (bits != 0) {
            int at = (int) (word * Long.BYTES);
            out.putLong(at, out.getLong(at) | bits);
        }
    }

    private long remembered(int node) {
        int index = Nodes.index(node);
        if (!known.get(index)) {
            known.set(index);
            words[index] = word(node, wordLevel);
        }
        return words[index];
    }

    private long word(int node, int level) {
        if (level == 0 || node == Nodes.EMPTY) {
            return form.code(nodes.state(node)) >> plane & 1;
        }
        int[] kinds = tree.sonKinds(nodes.kind(node));
        long word = 0;
        long at = 0;
        for (int k = 0; k < kinds.length; k++) {
            word |= word(nodes.son(node, k), level - 1) << at;
            at += form.disc.width(kinds[k], level - 1);
        }
        return word;
    }
}
