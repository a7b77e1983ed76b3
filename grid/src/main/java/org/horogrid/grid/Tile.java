package org.horogrid.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.horogrid.grid.internal.plane.TreeTile;

/**
 * One tile of a {@link Tiling}: an immutable value, exact at any depth.
 *
 * <p>A tile is held as its branch of the tiling's spanning tree, which is a shortest path from the centre. Its sides
 * are numbered 1 to p counter-clockwise, and side 1 faces its father. Side 1 of the centre faces {@code A}.
 *
 * <p>Tiles sort ring by ring, and counter-clockwise from sector A in each ring. Unless it says otherwise, a method takes
 * time linear in the depths of the tiles. A side outside 1 to p, or a tile of another tiling, gets a
 * {@link BadInputException}.
 */
public sealed interface Tile extends Comparable<Tile> permits TreeTile {
    /** The tiling that this tile belongs to. */
    Tiling tiling();

    /** The canonical name, such as {@code C12332}; also what {@code toString} gives. */
    String address();

    /** The distance from the centre, in constant time. */
    int depth();

    /** Whether this is the tile {@code 0}. */
    default boolean isCentre() {
        return depth() == 0;
    }

    /** The status in the centre's tree, in constant time. */
    Status status();

    /** The neighbour over side 1, in constant time; empty for the centre. */
    Optional<Tile> father();

    /** The tiles whose father this is, counter-clockwise. */
    List<Tile> sons();

    /** The tile over a side. */
    Tile neighbour(int side);

    /** The tiles over sides 1 to p. */
    List<Tile> neighbours();

    /** The tiles of a neighbourhood, counter-clockwise from the one over side 1. */
    List<Tile> neighbours(Neighbourhood neighbourhood);

    /** The number that the neighbour over a side gives to that side: the paper's <i>output</i>. Constant time. */
    default int output(int side) {
        return arc(side).output();
    }

    /** The step over a side, in constant time. */
    Arc arc(int side);

    /**
     * The end of a walk from here. The first side is one of this tile's; on each later tile, the side entered by counts
     * as 1. The time is linear in the depth and the walk together, so prefer this to a long chain of {@link #neighbour}.
     */
    Tile walk(int... sides);

    /** The tiles at exactly this distance, lazily, counter-clockwise from side 1. */
    Stream<Tile> ring(int radius);

    /** The tiles within this distance, lazily, ring by ring. */
    Stream<Tile> disc(int radius);

    /** The least number of sides crossed on the way to another tile. */
    int distanceTo(Tile other);

    /** The shortest path that a public message from this tile takes to another. */
    Route routeTo(Tile other);

    /** This tile's relative address: the address that it would have if {@code origin} were the centre. */
    Tile relativeTo(Tile origin);

    /** The tile that has this relative address as seen from here; the inverse of {@link #relativeTo}. */
    Tile resolve(Tile relative);

    /** The tile's centre in the Poincaré disc. Far tiles round to the rim: see {@link #frameFrom}. */
    Point point();

    /** The corners in the Poincaré disc, counter-clockwise. Side i runs from corner i - 1 to corner i mod p. */
    List<Point> corners();

    /** The motion that carries the centre tile onto this one, side 1 onto side 1. */
    Isometry frame();

    /** This tile's frame in a picture that has {@code origin} in the place of the centre. */
    Isometry frameFrom(Tile origin);
}
