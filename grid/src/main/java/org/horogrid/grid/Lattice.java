package org.horogrid.grid;

import java.util.Iterator;
import org.horogrid.grid.internal.plane.NeighbourTable;
import org.horogrid.grid.internal.tree.Numbering;
import org.horogrid.internal.Memory;

/**
 * A disc round the centre as primitive arrays. Its tiles are numbered from 0 in the order of {@link Tile#compareTo}:
 * ring by ring, and counter-clockwise from sector A. So a tile has the same number in every disc that holds it.
 *
 * <p>A lattice is safe to share between threads while nobody writes to its table. An index or a ring outside it gets a
 * {@link BadInputException}.
 */
public final class Lattice {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final Tiling tiling;
    private final int radius;
    private final Numbering numbering;
    private final int[] neighbours;

    private Lattice(Tiling tiling, int radius) {
        this.tiling = tiling;
        this.radius = radius;
        numbering = new Numbering(tiling, radius);
        long entries = numbering.size() * tiling.p();
        if (entries > LONGEST_ARRAY) {
            throw new TooLargeException(numbering.name() + " has " + numbering.size()
                    + " tiles, too many for one array of neighbours; choose a smaller radius");
        }
        Memory.require(4.0 * entries, numbering.name(), "choose a smaller radius");
        neighbours = NeighbourTable.of(numbering, radius);
    }

    /**
     * Builds the disc of the tiles within {@code radius} of the centre, in time linear in its size.
     *
     * @throws BadInputException if the radius is negative
     * @throws TooLargeException at once, if the table cannot fit in an array or in the heap
     */
    public static Lattice of(Tiling tiling, int radius) {
        return new Lattice(tiling, radius);
    }

    /** The tiling that this disc is cut from. */
    public Tiling tiling() {
        return tiling;
    }

    /** The depth of the last ring. */
    public int radius() {
        return radius;
    }

    /** The number of tiles. */
    public int size() {
        return (int) numbering.size();
    }

    /** The number of a ring's first tile. The ring after the last is allowed, and starts at {@link #size}. */
    public int ringStart(int ring) {
        check("ring", ring, radius + 1);
        return (int) numbering.start(ring);
    }

    /**
     * The table: entry {@code p * i + side - 1} is the number of the tile over that side of tile i, or -1 outside the
     * disc. Every call returns the same array, not a copy. The lattice never reads it, so its owner may change it.
     */
    public int[] neighbours() {
        return neighbours;
    }

    /** The tile that has a number, in time linear in the radius. */
    public Tile tile(int index) {
        check("tile number", index, size() - 1);
        return numbering.tile(index);
    }

    /**
     * The number of a tile, or -1 outside the disc, in time linear in the radius.
     *
     * @throws BadInputException if the tile belongs to another tiling
     */
    public int indexOf(Tile tile) {
        if (!tile.tiling().equals(tiling)) {
            throw new BadInputException(
                    tile + " is a tile of " + tile.tiling().name() + ", not of " + numbering.name());
        }
        return tile.depth() > radius ? -1 : (int) numbering.numberOf(tile);
    }

    /**
     * Computes a new array that has x and y of tile i's {@link Tile#point} at {@code 2 * i} and {@code 2 * i + 1}.
     *
     * @throws TooLargeException if it cannot fit in the heap beside the table
     */
    public double[] centres() {
        Memory.require(
                16.0 * size() + 4.0 * neighbours.length,
                numbering.name() + " with its centres",
                "choose a smaller radius");
        double[] centres = new double[2 * size()];
        Iterator<Tile> tiles = tiling.centre().disc(radius).iterator();
        for (int i = 0; i < centres.length; i += 2) {
            Point point = tiles.next().point();
            centres[i] = point.x();
            centres[i + 1] = point.y();
        }
        return centres;
    }

    private void check(String what, int value, int most) {
        if (value < 0 || value > most) {
            throw new BadInputException(what + " " + value + " is outside 0 to " + most + " in " + numbering.name());
        }
    }
}
