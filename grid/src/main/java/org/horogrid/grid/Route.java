package org.horogrid.grid;

import java.util.List;
import java.util.stream.Stream;
import org.horogrid.grid.internal.plane.TreeRoute;

/**
 * The branch of one tile's relative tree that leads to another tile. It is a shortest path, and the one that a public
 * message takes. The route back may be a different shortest path.
 */
public sealed interface Route permits TreeRoute {
    /** The first tile. */
    Tile from();

    /** The last tile. */
    Tile to();

    /** The number of steps, which is the distance between the ends. */
    int length();

    /** The steps, in absolute arcs: the address that a public message carries. */
    List<Arc> arcs();

    /** The tiles, both ends included, made one at a time as the stream is read. */
    Stream<Tile> cells();

    /** The last tile's address relative to the first. Its letter is the side by which the route leaves. */
    Tile relative();
}
