package org.horogrid.grid.internal.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.horogrid.grid.internal.tree.Numbering;
import org.horogrid.grid.internal.tree.RingWalk;
import org.horogrid.grid.internal.tree.Tree;

/**
 * Fills a disc's neighbour table in order, a block of rows at a time.
 *
 * <p>The lowest levels of two subtrees of one kind and height have the same rows, but for three counters: where the
 * subtree starts in that ring, in the one above and in the one below. So a block is a pattern plus masked counters.
 * Those loops have no branch, and they work in a small buffer because the JIT vectorises only loops whose arrays share
 * one index.
 */
public final class NeighbourTable {
    /** Blocks stop growing at about this many entries, to stay in the cache. */
    private static final int BLOCK = 1024;

    private static final Map<Tree, List<Block[]>> BLOCKS = new ConcurrentHashMap<>();

    private NeighbourTable() {}

    private static final class Block {
        final int[] pattern;
        final int[] up;
        final int[] level;
        final int[] down;
        int fathers;
        int tiles;
        int sons;

        Block(Tree tree, int kind, int height) {
            RingWalk walk = new RingWalk(tree, kind, height);
            do {
                tiles++;
                sons += tree.sonKinds(walk.kind()).length;
                fathers = (int) walk.place(1) + 1;
            } while (walk.next());
            pattern = new int[tiles * tree.p()];
            up = new int[pattern.length];
            level = new int[pattern.length];
            down = new int[pattern.length];
            int[][] masks = {up, level, down};
            walk = new RingWalk(tree, kind, height);
            int entry = 0;
            do {
                for (int side = 1; side <= tree.p(); side++, entry++) {
                    pattern[entry] = (int) walk.place(side);
                    masks[walk.rise(side) + 1][entry] = -1;
                }
            } while (walk.next());
        }
    }

    /** The blocks by height, from 1, and by kind. */
    private static List<Block[]> blocks(Tree tree) {
        List<Block[]> heights = new ArrayList<>();
        for (int largest = 0; largest < BLOCK; ) {
            Block[] blocks = new Block[tree.kinds()];
            for (int kind = 0; kind < blocks.length; kind++) {
                blocks[kind] = new Block(tree, kind, heights.size() + 1);
                largest = kind == Tree.CENTRE ? largest : Math.max(largest, blocks[kind].pattern.length);
            }
            heights.add(blocks);
        }
        return heights;
    }

    /** The table of a disc whose entries fit in an array. */
    public static int[] of(Numbering disc, int radius) {
        Tree tree = disc.tree();
        int p = tree.p();
        List<Block[]> heights = BLOCKS.computeIfAbsent(tree, NeighbourTable::blocks);
        int[] table = new int[(int) disc.size() * p];
        for (int side = 1; side <= p; side++) {
            table[side - 1] = radius == 0 ? -1 : side;
        }
        int[] buffer = new int[0];
        for (int ring = 1; ring <= radius; ring++) {
            int height = Math.min(ring, heights.size());
            Block[] blocks = heights.get(height - 1);
            int father = (int) disc.start(ring - 1);
            int tile = (int) disc.start(ring);
            int son = (int) disc.start(ring + 1);
            RingWalk ancestors = new RingWalk(tree, Tree.CENTRE, ring - height);
            do {
                Block block = blocks[ancestors.kind()];
                if (buffer.length < block.pattern.length) {
                    buffer = new int[block.pattern.length];
                }
                add(buffer, block.pattern, block.up, father);
                if (ring == radius) {
                    finishRim(buffer, block.level, tile, block.down);
                } else {
                    finish(buffer, block.level, tile, block.down, son);
                    son += block.sons;
                }
                System.arraycopy(buffer, 0, table, tile * p, block.pattern.length);
                father += block.fathers;
                tile += block.tiles;
            } while (ancestors.next());
            close(table, disc, ring, radius);
        }
        return table;
    }

    private static void add(int[] buffer, int[] pattern, int[] up, int father) {
        for (int i = 0; i < pattern.length; i++) {
            buffer[i] = pattern[i] + (up[i] & father);
        }
    }

    private static void finish(int[] buffer, int[] level, int tile, int[] down, int son) {
        for (int i = 0; i < level.length; i++) {
            buffer[i] += (level[i] & tile) + (down[i] & son);
        }
    }

    private static void finishRim(int[] buffer, int[] level, int tile, int[] down) {
        for (int i = 0; i < level.length; i++) {
            buffer[i] = (buffer[i] + (level[i] & tile)) | down[i];
        }
    }

    /** Joins the two ends of a ring, whose outward places have run one past the ends of their rings. */
    private static void close(int[] table, Numbering disc, int ring, int radius) {
        Tree tree = disc.tree();
        int p = tree.p();
        RingWalk first = new RingWalk(tree, Tree.CENTRE, ring);
        int start = (int) disc.start(ring);
        int end = (int) disc.start(ring + 1);
        for (int side = 1; side <= p; side++) {
            table[start * p + side - 1] = (int) disc.neighbour(ring, first, side);
        }
        int last = Tree.CENTRE;
        for (int level = 0; level < ring; level++) {
            int[] sons = tree.sonKinds(last);
            last = sons[sons.length - 1];
        }
        if (tree.kind(last).touchesNext()) {
            table[end * p - 1] = start;
        }
        if (tree.kind(last).hasNephew() && ring < radius) {
            table[(end - 1) * p + tree.nephewSide() - 1] = end;
        }
    }
}
