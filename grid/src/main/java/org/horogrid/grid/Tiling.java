package org.horogrid.grid;

import java.math.BigInteger;
import org.horogrid.grid.internal.plane.TreeTiling;

/**
 * The regular tiling {p,q} of the hyperbolic plane: p-gons, q round each corner, with one tile chosen as the centre.
 *
 * <p>There is one instance for each p and q. It is immutable and safe to share between threads.
 */
public sealed interface Tiling permits TreeTiling {
    /** The tiling {7,3}. */
    static Tiling heptagrid() {
        return of(7, 3);
    }

    /** The tiling {5,4}. */
    static Tiling pentagrid() {
        return of(5, 4);
    }

    /**
     * The tiling {p,q}, for p up to 26 and q up to 50.
     *
     * @throws BadInputException if it tiles the sphere or the Euclidean plane, or passes those limits
     */
    static Tiling of(int p, int q) {
        return TreeTiling.of(p, q);
    }

    /**
     * The tiling written as {@code heptagrid}, {@code pentagrid}, {@code 7,3} or {@code {7,3}}, in any letter case.
     *
     * @throws BadInputException if the text names no hyperbolic tiling
     */
    static Tiling parse(String name) {
        return TreeTiling.parse(name);
    }

    /** The number of sides of a tile. */
    int p();

    /** The number of tiles round a corner. */
    int q();

    /** {@code heptagrid}, {@code pentagrid}, or for example {@code {4,5}}; {@link #parse} reads it back. */
    String name();

    /** Whether this is the pentagrid or the heptagrid, whose sectors are Fibonacci trees. */
    boolean isFibonacci();

    /** The tile with the address {@code 0}. */
    Tile centre();

    /**
     * The tile that a text names, in any {@link Notation} and any letter case.
     *
     * @throws BadInputException if there is no such tile
     */
    Tile tile(String name);

    /**
     * The tile that holds a point. A point on a side belongs to either tile.
     *
     * @throws BadInputException if the point is not inside the unit disc
     */
    Tile tileAt(Point point);

    /** The number of tiles at exactly this distance, at most 100,000, from any one tile. */
    BigInteger ringSize(int radius);

    /** The number of tiles within this distance, at most 100,000, of any one tile. */
    BigInteger discSize(int radius);

    /**
     * The half-turn that carries the centre tile onto its neighbour over {@code side}, and side 1 onto the side that
     * they share. So {@code tile.frame().compose(step(side))} places a neighbour of any tile.
     */
    Isometry step(int side);
}
