package org.horogrid.grid.internal.tree;

import java.util.Arrays;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.grid.internal.plane.TreeTile;
import org.horogrid.grid.internal.plane.TreeTiling;

/** The numbers of a disc's tiles in ring order, from the sizes of subtrees alone. */
public final class Numbering {
    private static final double MOST_TILES = 1e17;

    private final Tiling tiling;
    private final Tree tree;
    private final int radius;
    /** By height and kind, the size of a subtree's lowest level. */
    private final long[][] widths;

    private final long[] starts;

    /** Numbers a disc, or refuses one whose counts could overflow. */
    public Numbering(Tiling tiling, int radius) {
        this.tiling = tiling;
        this.radius = radius;
        tree = ((TreeTiling) tiling).tree();
        if (radius < 0) {
            throw new BadInputException("a radius cannot be negative: " + radius);
        }
        if (tree.estimateDisc(radius) > MOST_TILES) {
            throw new TooLargeException(name() + " has more than 10^17 tiles; choose a smaller radius");
        }
        widths = new long[radius + 1][tree.kinds()];
        starts = new long[radius + 2];
        Arrays.fill(widths[0], 1);
        starts[1] = 1;
        for (int height = 1; height <= radius; height++) {
            for (int kind = 0; kind < tree.kinds(); kind++) {
                for (int son : tree.sonKinds(kind)) {
                    widths[height][kind] += widths[height - 1][son];
                }
            }
            starts[height + 1] = starts[height] + widths[height][Tree.CENTRE];
        }
    }

    /** The disc in words, for messages. */
    public String name() {
        return "the " + tiling.name() + " disc of radius " + radius;
    }

    /** The tiling's tree. */
    public Tree tree() {
        return tree;
    }

    /** The number of tiles. */
    public long size() {
        return starts[radius + 1];
    }

    /** The number of the first tile of a ring from 0 to the radius + 1. */
    public long start(int ring) {
        return starts[ring];
    }

    /** The disc's radius. */
    public int radius() {
        return radius;
    }

    /** The number of tiles that lie {@code height} levels below one of a kind. */
    public long width(int kind, int height) {
        return widths[height][kind];
    }

    /** The number of tiles in a ring of the disc. */
    public long ringSize(int ring) {
        return widths[ring][Tree.CENTRE];
    }

    /** The number of sides that two tiles of the disc share. */
    public long edges() {
        long[] below = new long[tree.kinds()];
        for (int height = 0; height < radius; height++) {
            long[] above = new long[below.length];
            for (int kind = 0; kind < below.length; kind++) {
                for (int son : tree.sonKinds(kind)) {
                    Kind shape = tree.kind(son);
                    above[kind] += below[son] + shape.fathers() + (shape.touchesNext() ? 1 : 0);
                }
            }
            below = above;
        }
        return below[Tree.CENTRE];
    }

    /** The number of the tile over a side of where a walk round a ring stands, or -1 outside the disc. */
    public long neighbour(int ring, RingWalk walk, int side) {
        int other = ring + walk.rise(side);
        return other > radius ? -1 : starts[other] + Math.floorMod(walk.place(side), widths[other][Tree.CENTRE]);
    }

    /** The tile that has a number below {@link #size}. */
    public Tile tile(long number) {
        int ring = 0;
        while (starts[ring + 1] <= number) {
            ring++;
        }
        int[] sides = new int[ring];
        long rest = number - starts[ring];
        int kind = Tree.CENTRE;
        for (int level = 0; level < ring; level++) {
            long[] width = widths[ring - level - 1];
            int[] sons = tree.sonKinds(kind);
            int choice = 0;
            while (rest >= width[sons[choice]]) {
                rest -= width[sons[choice++]];
            }
            sides[level] = tree.kind(kind).firstSon() + choice;
            kind = sons[choice];
        }
        return ring == 0 ? tiling.centre() : tiling.centre().walk(sides);
    }

    /** The number of a tile of the disc. */
    public long numberOf(Tile tile) {
        int ring = tile.depth();
        long number = starts[ring];
        int kind = Tree.CENTRE;
        for (int level = 0; level < ring; level++) {
            int[] sons = tree.sonKinds(kind);
            int choice = ((TreeTile) tile).sideAt(level + 1) - tree.kind(kind).firstSon();
            for (int elder = 0; elder < choice; elder++) {
                number += widths[ring - level - 1][sons[elder]];
            }
            kind = sons[choice];
        }
        return number;
    }
}
