package org.horogrid.grid.internal.plane;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.horogrid.grid.Arc;
import org.horogrid.grid.Route;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Cursor;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Route}: a relative address, and the absolute arcs found by following it. */
public final class TreeRoute implements Route {
    private final TreeTile from;
    private final TreeTile to;
    private final TreeTile relative;
    private final Arc[] arcs;

    TreeRoute(TreeTile from, TreeTile to) {
        this.from = from;
        this.to = to;
        relative = to.relativeTo(from);
        arcs = new Arc[relative.depth()];
        TreeTiling tiling = from.tiling();
        Cursor cursor = new Cursor(from);
        int entered = 1;
        for (int i = 0; i < arcs.length; i++) {
            int side = tiling.tree().turn(entered, relative.sideAt(i + 1));
            arcs[i] = tiling.arcs().leaving(cursor.symbol(), side);
            entered = cursor.cross(side);
        }
    }

    @Override
    public Tile from() {
        return from;
    }

    @Override
    public Tile to() {
        return to;
    }

    @Override
    public int length() {
        return arcs.length;
    }

    @Override
    public List<Arc> arcs() {
        return Collections.unmodifiableList(Arrays.asList(arcs));
    }

    @Override
    public Stream<Tile> cells() {
        Cursor cursor = new Cursor(from);
        Iterator<Tile> cells = new Iterator<>() {
            private int given;

            @Override
            public boolean hasNext() {
                return given <= arcs.length;
            }

            @Override
            public Tile next() {
                if (given > 0) {
                    cursor.cross(arcs[given - 1].input());
                }
                given++;
                return cursor.tile();
            }
        };
        return StreamSupport.stream(Spliterators.spliterator(cells, arcs.length + 1L, Spliterator.ORDERED), false);
    }

    @Override
    public Tile relative() {
        return relative;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof TreeRoute other && from.equals(other.from) && to.equals(other.to);
    }

    @Override
    public int hashCode() {
        return 31 * from.hashCode() + to.hashCode();
    }

    @Override
    public String toString() {
        return from + " " + arcs() + " " + to;
    }
}
