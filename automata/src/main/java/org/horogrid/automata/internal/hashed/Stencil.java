package org.horogrid.automata.internal.hashed;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.grid.internal.tree.Tree;

/** Where a tile of one kind finds its neighbours, and what it hands down to its sons. It is read off one example. */
final class Stencil {
    enum Where {
        /** Among the neighbours in earlier rings. */
        ABOVE,
        /** On the right edge of the previous subtree. */
        LEFT,
        /** On the left edge of the next subtree. */
        RIGHT,
        /** In the tile's own subtree. */
        BELOW
    }

    /** A tile near this one: an index among those above, a level of an edge, or the sons to follow. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Source(Where where, int index, int[] path) {}

    /** Counter-clockwise from side 1. */
    final Source[] neighbours;

    /** By son, its neighbours in earlier rings. */
    final Source[][] aboveSons;

    final int[] sonKinds;

    private final Tile example;
    private final List<Tile> above;
    private final Tile previous;

    private Stencil(Tile example, Neighbourhood neighbourhood) {
        this.example = example;
        above = above(example, neighbourhood);
        Cursor cursor = new Cursor(example);
        cursor.slide(false);
        previous = cursor.tile();
        sonKinds = Tree.of(example.tiling()).sonKinds(kind(example));
        neighbours = sources(example.neighbours(neighbourhood));
        aboveSons = example.sons().stream()
                .map(son -> sources(above(son, neighbourhood)))
                .toArray(Source[][]::new);
    }

    /** The stencils by kind. */
    static Stencil[] all(Settings settings) {
        Stencil[] stencils = new Stencil[settings.tree().kinds()];
        Queue<Tile> open = new ArrayDeque<>(List.of(settings.tiling().centre()));
        while (!open.isEmpty()) {
            Tile tile = open.remove();
            if (stencils[kind(tile)] == null) {
                stencils[kind(tile)] = new Stencil(tile, settings.automaton().neighbourhood());
                open.addAll(tile.sons());
            }
        }
        return stencils;
    }

    private static int kind(Tile tile) {
        return Tree.of(tile.tiling()).kindOf(Branches.symbolAt(tile, tile.depth()));
    }

    private static List<Tile> above(Tile tile, Neighbourhood neighbourhood) {
        return tile.neighbours(neighbourhood).stream()
                .filter(neighbour -> neighbour.depth() < tile.depth())
                .toList();
    }

    int above() {
        return above.size();
    }

    private Source[] sources(List<Tile> tiles) {
        return tiles.stream().map(tile -> source(tile)).toArray(Source[]::new);
    }

    private Source source(Tile tile) {
        int top = example.depth();
        if (tile.depth() < top) {
            return new Source(Where.ABOVE, above.indexOf(tile), new int[0]);
        }
        if (Branches.commonDepth(tile, example) < top) {
            return new Source(
                    Branches.ancestor(tile, top).equals(previous) ? Where.LEFT : Where.RIGHT,
                    tile.depth() - top,
                    new int[0]);
        }
        Tree tree = Tree.of(tile.tiling());
        int[] path = new int[tile.depth() - top];
        Arrays.setAll(path, i -> Branches.sideAt(tile, top + i + 1) - tree.firstSon(Branches.symbolAt(tile, top + i)));
        return new Source(Where.BELOW, 0, path);
    }
}
