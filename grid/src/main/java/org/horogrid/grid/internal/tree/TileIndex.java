package org.horogrid.grid.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.grid.internal.plane.TreeTile;
import org.horogrid.grid.internal.plane.TreeTiling;
import org.jspecify.annotations.Nullable;

/**
 * Gives small integers to the tiles that a computation touches, so that a step takes amortised constant time at any
 * depth. The centre is 0, and a tile's ancestors have smaller numbers than it has. Not thread-safe.
 *
 * <p>Each tile has its father, symbol and depth in flat arrays. Its other neighbours are remembered in pages that are
 * allocated on first use, because most tiles of a region lie on its rim and are never left.
 */
public final class TileIndex {
    /** The number of the centre. */
    public static final int CENTRE = 0;

    /** The bytes that every tile takes, with room to grow. */
    public static final int BYTES_PER_TILE = 14;

    /** The most tiles that one index holds. */
    public static final int MOST_TILES = 2_000_000_000;

    private static final int PAGE_BITS = 9;
    private static final int PAGE = 1 << PAGE_BITS;

    private final TreeTiling tiling;
    private final Tree tree;
    private final int stride;

    private int[] fathers = new int[PAGE];
    private int[] depths = new int[PAGE];
    private byte[] symbols = new byte[PAGE];
    private int[] @Nullable [] pages = new int[1][];
    private int size = 1;
    private long pagesUsed;

    /** An index that holds only the centre and {@code A}. */
    public TileIndex(Tiling tiling) {
        this.tiling = (TreeTiling) tiling;
        tree = this.tiling.tree();
        stride = tree.p() - 1;
        // Side 1 is always read from `fathers`, so the centre's entry there is A.
        int sectorA = add(CENTRE, tree.son(Tree.CENTRE, 1));
        fathers[CENTRE] = sectorA;
    }

    /** The number of tiles held. */
    public int size() {
        return size;
    }

    /** The memory in use. */
    public long bytes() {
        return 9L * fathers.length + pagesUsed * PAGE * stride * Integer.BYTES;
    }

    /** A tile's distance from the centre. */
    public int depth(int tile) {
        return depths[tile];
    }

    /** A tile's symbol in the {@link Tree}. */
    public int symbol(int tile) {
        return symbols[tile] & 0xFF;
    }

    /** The number that the neighbour over a side gives to that side. */
    public int output(int tile, int side) {
        return tree.output(symbol(tile), side);
    }

    /** The number of a tile, in time linear in its depth. */
    public int add(Tile tile) {
        TreeTile own = tiling.own(tile);
        int at = CENTRE;
        for (int level = 1; level <= own.depth(); level++) {
            at = neighbour(at, own.sideAt(level));
        }
        return at;
    }

    /** The tile with a number, in time linear in its depth. */
    public Tile tile(int tile) {
        byte[] branch = new byte[depths[tile]];
        int at = tile;
        for (int i = branch.length - 1; i >= 0; i--) {
            branch[i] = symbols[at];
            at = fathers[at];
        }
        return new TreeTile(tiling, branch, branch.length);
    }

    /** The tile over a side. */
    public int neighbour(int tile, int side) {
        if (side == 1) {
            return fathers[tile];
        }
        int known = known(tile, side);
        return known != 0 ? known : discover(tile, side);
    }

    /** The son over a side if the index holds it, and otherwise -1. */
    public int knownSon(int tile, int side) {
        int son = side == 1 ? fathers[tile] : known(tile, side);
        return son == 0 ? -1 : son;
    }

    /** Adds the centre and all ancestors to a set of tiles. */
    public void addAncestors(BitSet tiles) {
        for (int tile = tiles.length() - 1; tile > 0; tile = tiles.previousSetBit(tile - 1)) {
            tiles.set(fathers[tile]);
        }
        tiles.set(CENTRE);
    }

    /** Drops all tiles but these and their ancestors, which are added to the set. Returns the new numbers by the old. */
    public int[] retain(BitSet kept) {
        kept.set(fathers[CENTRE]);
        addAncestors(kept);
        int[] renumbered = new int[size];
        size = 1;
        for (int tile = kept.nextSetBit(1); tile >= 0; tile = kept.nextSetBit(tile + 1)) {
            fathers[size] = renumbered[fathers[tile]];
            depths[size] = depths[tile];
            symbols[size] = symbols[tile];
            renumbered[tile] = size++;
        }
        pages = new int[1][];
        pagesUsed = 0;
        resize(size + PAGE);
        for (int tile = 2; tile < size; tile++) {
            remember(fathers[tile], tree.sideOf(symbol(tile)), tile);
        }
        return renumbered;
    }

    /** The tile over a side from 2 to p, or 0 if it was never asked for. */
    private int known(int tile, int side) {
        int[] page = pages[tile >>> PAGE_BITS];
        return page == null ? 0 : page[(tile & (PAGE - 1)) * stride + side - 2];
    }

    private void remember(int tile, int side, int neighbour) {
        int[] page = pages[tile >>> PAGE_BITS];
        if (page == null) {
            page = new int[PAGE * stride];
            pages[tile >>> PAGE_BITS] = page;
            pagesUsed++;
        }
        page[(tile & (PAGE - 1)) * stride + side - 2] = neighbour;
    }

    private int discover(int tile, int side) {
        int symbol = symbol(tile);
        int son = tree.son(symbol, side);
        int found;
        if (son != 0) {
            found = add(tile, son);
        } else if (side < tree.firstSon(symbol)) {
            found = previous(tree.isSecondFather(symbol, side) ? fathers[tile] : tile);
        } else {
            found = tree.isNephew(symbol, side) ? firstSon(next(tile)) : next(tile);
        }
        remember(tile, side, found);
        return found;
    }

    private int add(int father, int symbol) {
        if (size == fathers.length) {
            grow();
        }
        fathers[size] = father;
        depths[size] = depths[father] + 1;
        symbols[size] = (byte) symbol;
        return size++;
    }

    private void grow() {
        if (size == MOST_TILES) {
            throw new TooLargeException("more than 2,000,000,000 tiles are in use at once");
        }
        resize((int) Math.min(MOST_TILES, size + (long) size / 2));
    }

    private void resize(int capacity) {
        fathers = Arrays.copyOf(fathers, capacity);
        depths = Arrays.copyOf(depths, capacity);
        symbols = Arrays.copyOf(symbols, capacity);
        pages = Arrays.copyOf(pages, (capacity >>> PAGE_BITS) + 1);
    }

    /** The next tile of the ring. Climbs to the nearest known crossing, and remembers each one on the way down. */
    private int next(int tile) {
        int left = tile;
        int right = 0;
        while (right == 0) {
            int father = fathers[left];
            int side = tree.sideOf(symbol(left));
            if (father == CENTRE || side < tree.lastSon(symbol(father))) {
                right = son(father, tree.turn(side, 2));
            } else if (kind(father).hasNephew() && known(father, tree.nephewSide()) != 0) {
                right = known(father, tree.nephewSide());
            } else {
                left = father;
                right = kind(left).touchesNext() ? known(left, tree.p()) : 0;
            }
        }
        while (left != tile) {
            if (kind(left).touchesNext()) {
                remember(left, tree.p(), right);
            }
            right = firstSon(right);
            if (kind(left).hasNephew()) {
                remember(left, tree.nephewSide(), right);
            }
            left = lastSon(left);
        }
        return right;
    }

    /** The previous tile of the ring; the mirror image of {@link #next}. */
    private int previous(int tile) {
        int right = tile;
        int left = 0;
        while (left == 0) {
            int father = fathers[right];
            int side = tree.sideOf(symbol(right));
            if (father == CENTRE || side > tree.firstSon(symbol(father))) {
                left = son(father, tree.turn(side, tree.p()));
            } else if (kind(right).fathers() == 2 && known(right, 2) != 0) {
                left = lastSon(known(right, 2));
            } else {
                right = father;
                left = kind(right).touchesPrevious() ? known(right, kind(right).firstSon() - 1) : 0;
            }
        }
        while (right != tile) {
            if (kind(right).touchesPrevious()) {
                remember(right, kind(right).firstSon() - 1, left);
            }
            right = firstSon(right);
            if (kind(right).fathers() == 2) {
                remember(right, 2, left);
            }
            left = lastSon(left);
        }
        return left;
    }

    /** The son over a side. Calling {@link #neighbour} here would be a recursion, which the JIT takes long to inline. */
    private int son(int tile, int side) {
        int son = knownSon(tile, side);
        if (son < 0) {
            son = add(tile, tree.son(symbol(tile), side));
            remember(tile, side, son);
        }
        return son;
    }

    private int firstSon(int tile) {
        return son(tile, tree.firstSon(symbol(tile)));
    }

    private int lastSon(int tile) {
        return son(tile, tree.lastSon(symbol(tile)));
    }

    /** A tile's kind. */
    public Kind kind(int tile) {
        return tree.kind(tree.kindOf(symbol(tile)));
    }
}
