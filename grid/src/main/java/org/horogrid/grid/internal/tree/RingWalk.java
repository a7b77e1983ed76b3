package org.horogrid.grid.internal.tree;

/**
 * Visits one level of a subtree counter-clockwise, and tells where each side leads from three running counters: the
 * places of the tile, of its father and of its first son in their levels. Memory is linear in the depth.
 */
public final class RingWalk {
    private final Tree tree;
    private final int depth;
    private final int[] kinds;
    private final int[] choices;
    private long place;
    private long father;
    private long son;

    /** Starts at the first tile that lies {@code depth} levels below a tile of the kind {@code root}. */
    public RingWalk(Tree tree, int root, int depth) {
        this.tree = tree;
        this.depth = depth;
        kinds = new int[depth + 1];
        choices = new int[depth + 1];
        kinds[0] = root;
        descend(0);
    }

    private void descend(int from) {
        for (int level = from; level < depth; level++) {
            kinds[level + 1] = tree.sonKinds(kinds[level])[choices[level]];
        }
    }

    /** Moves to the next tile; false if there is none, which ends the walk. */
    public boolean next() {
        for (int level = depth - 1; level >= 0; level--) {
            if (++choices[level] < tree.sonKinds(kinds[level]).length) {
                place++;
                father += level < depth - 1 ? 1 : 0;
                son += tree.sonKinds(kind()).length;
                descend(level);
                return true;
            }
            choices[level] = 0;
        }
        return false;
    }

    /** The number of the tile's kind. */
    public int kind() {
        return kinds[depth];
    }

    /** The level that a side leads to: -1 for the one above, 0 for this one and 1 for the one below. */
    public int rise(int side) {
        Kind kind = tree.kind(kind());
        if (side <= kind.fathers()) {
            return -1;
        }
        return side < kind.firstSon() || (side == tree.p() && kind.touchesNext()) ? 0 : 1;
    }

    /** The place of the neighbour over a side in its level, which is -1 or the level's size just off its ends. */
    public long place(int side) {
        int firstSon = tree.kind(kind()).firstSon();
        return switch (rise(side)) {
            case -1 -> father + 1 - side;
            case 0 -> side < firstSon ? place - 1 : place + 1;
            default -> son + side - firstSon;
        };
    }
}
