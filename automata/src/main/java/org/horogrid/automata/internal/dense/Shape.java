package org.horogrid.automata.internal.dense;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.walk.IntList;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Tree;

/** The positions of a subtree down to the rim, in level order, and their neighbours. It is read off one example. */
final class Shape {
    /** The neighbour that lies outside the disc. */
    static final int OUTSIDE = Integer.MIN_VALUE;

    /** The example's root. */
    final Tile root;

    /** The example's neighbours that lie in the disc but not in the subtree. */
    final List<Tile> ghosts = new ArrayList<>();

    /** By position, its neighbours in order: a position, {@code ~ghost}, or {@link #OUTSIDE}. */
    final int[][] neighbours;

    private final Tree tree;
    private final IntList levelStarts = new IntList();
    private final IntList firstSons = new IntList();

    Shape(Settings settings, Tile root) {
        this.root = root;
        tree = settings.tree();
        List<Tile> tiles = new ArrayList<>(List.of(root));
        for (int position = 0; position < tiles.size(); position++) {
            Tile tile = tiles.get(position);
            if (tile.depth() - root.depth() == levelStarts.size()) {
                levelStarts.add(position);
            }
            if (tile.depth() < settings.radius()) {
                firstSons.add(tiles.size());
                tiles.addAll(tile.sons());
            }
        }
        levelStarts.add(tiles.size());
        Map<Tile, Integer> ghostNumbers = new HashMap<>();
        neighbours = new int[tiles.size()][];
        for (int position = 0; position < tiles.size(); position++) {
            List<Tile> around =
                    tiles.get(position).neighbours(settings.automaton().neighbourhood());
            neighbours[position] = new int[around.size()];
            for (int i = 0; i < around.size(); i++) {
                Tile tile = around.get(i);
                if (tile.depth() > settings.radius()) {
                    neighbours[position][i] = OUTSIDE;
                } else if (Branches.commonDepth(tile, root) == root.depth()) {
                    neighbours[position][i] = positionOf(tile);
                } else {
                    neighbours[position][i] = ~ghostNumbers.computeIfAbsent(tile, fresh -> {
                        ghosts.add(tile);
                        return ghosts.size() - 1;
                    });
                }
            }
        }
    }

    /** The shape of the trunk's lanes: one tile, each of whose neighbours is a ghost. */
    Shape(Settings settings) {
        root = settings.tiling().centre();
        tree = settings.tree();
        levelStarts.add(0);
        levelStarts.add(1);
        neighbours = new int[1][settings.automaton().neighbours()];
        for (Tile tile : root.neighbours(settings.automaton().neighbourhood())) {
            neighbours[0][ghosts.size()] = ~ghosts.size();
            ghosts.add(tile);
        }
    }

    int size() {
        return neighbours.length;
    }

    /** The first position of a level, counted from the root's; one level past the last gives the size. */
    int levelStart(int level) {
        return levelStarts.get(level);
    }

    int width(int level) {
        return levelStart(level + 1) - levelStart(level);
    }

    /** The position of a position's son, counted from 0. */
    int son(int position, int son) {
        return firstSons.get(position) + son;
    }

    /** The position of a tile of any subtree with this shape. */
    int positionOf(Tile tile) {
        int position = 0;
        for (int level = root.depth(); level < tile.depth(); level++) {
            position = son(position, Branches.sideAt(tile, level + 1) - tree.firstSon(Branches.symbolAt(tile, level)));
        }
        return position;
    }

    /** The positions depth first, in which order a position comes soon after most of its neighbours. */
    int[] depthFirst() {
        IntList order = new IntList();
        IntList open = new IntList();
        open.add(0);
        while (open.size() > 0) {
            int position = open.get(open.size() - 1);
            open.truncate(open.size() - 1);
            order.add(position);
            if (position < firstSons.size()) {
                int end = position + 1 < firstSons.size() ? firstSons.get(position + 1) : size();
                for (int son = end - 1; son >= firstSons.get(position); son--) {
                    open.add(son);
                }
            }
        }
        return order.toArray();
    }
}
