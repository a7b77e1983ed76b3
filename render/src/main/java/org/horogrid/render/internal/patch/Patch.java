package org.horogrid.render.internal.patch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.horogrid.grid.Isometry;
import org.horogrid.grid.Point;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.grid.internal.tree.Placed;
import org.horogrid.grid.internal.tree.Tree;

/**
 * The tiles nearest the centre in the disc, numbered outwards. A tiling looks the same from every tile, so one patch is
 * the geometry of any view, however far out: only the tiles that it stands for change.
 */
public final class Patch {
    private static final Point ORIGIN = new Point(0, 0);

    /** Nearer the rim than this, a tile is far smaller than any pixel. */
    private static final double SMALLEST_SCALE = 1e-7;

    private final Tiling tiling;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Tile, Integer> numbers = new HashMap<>();

    /** By tile and side, the son in the patch, or 0. */
    private final int[] sons;

    private int depth;

    private record Entry(Tile tile, int father, Isometry frame, double scale) {}

    /** Receives the tiles of a view. */
    public interface Visitor {
        /**
         * Receives one tile, after its father in the patch.
         *
         * @param at stands on the tile that {@code index} stands for; don't move it
         * @param mark that tile's own number for the patch tile's side 1
         */
        void visit(int index, Cursor at, int mark);
    }

    /** The patch of at most this many tiles. */
    public Patch(Tiling tiling, int most) {
        this.tiling = tiling;
        PriorityQueue<Entry> open = new PriorityQueue<>(
                Comparator.comparingDouble(Entry::scale).reversed().thenComparing(Entry::tile));
        open.add(new Entry(this.tiling.centre(), 0, Isometry.identity(), 1));
        while (entries.size() < most && open.element().scale() > SMALLEST_SCALE) {
            Entry entry = open.remove();
            for (Tile son : entry.tile().sons()) {
                Isometry frame = entry.frame().compose(tiling.step(son.output(1)));
                Point at = frame.apply(ORIGIN);
                // Rounded, so that tiles at one distance are ordered by address and not by rounding errors.
                float scale = (float) (1 - at.x() * at.x() - at.y() * at.y());
                open.add(new Entry(son, entries.size(), frame, scale));
            }
            numbers.put(entry.tile(), entries.size());
            entries.add(entry);
            depth = Math.max(depth, entry.tile().depth());
        }
        sons = linkSons();
    }

    /** The patch of the tiles with these relative addresses, and of their ancestors. */
    public Patch(Tiling tiling, Collection<Tile> relatives) {
        this.tiling = tiling;
        numbers.put(tiling.centre(), 0);
        entries.add(new Entry(this.tiling.centre(), 0, Isometry.identity(), 1));
        Deque<Tile> missing = new ArrayDeque<>();
        for (Tile wanted : relatives) {
            Tile known = wanted;
            while (!numbers.containsKey(known)) {
                missing.push(known);
                known = known.father().orElseThrow();
            }
            depth = Math.max(depth, wanted.depth());
            for (int father = indexOf(known); !missing.isEmpty(); father = size() - 1) {
                Tile son = missing.pop();
                numbers.put(son, size());
                entries.add(new Entry(son, father, frame(father).compose(tiling.step(son.output(1))), 0));
            }
        }
        sons = linkSons();
    }

    private int[] linkSons() {
        int[] links = new int[size() * tiling.p()];
        for (int index = 1; index < size(); index++) {
            links[father(index) * tiling.p() + relative(index).output(1) - 1] = index;
        }
        return links;
    }

    /** The tiling. */
    public Tiling tiling() {
        return tiling;
    }

    /** The number of tiles. */
    public int size() {
        return entries.size();
    }

    /** The depth of the deepest tile. */
    public int depth() {
        return depth;
    }

    /** A tile's address relative to the middle of a view. */
    public Tile relative(int index) {
        return entries.get(index).tile();
    }

    /** The number of a tile's father, which is lower; 0 for the middle itself. */
    public int father(int index) {
        return entries.get(index).father();
    }

    /** The motion that carries the middle tile onto a tile. */
    public Isometry frame(int index) {
        return entries.get(index).frame();
    }

    /** The number of the tile with a relative address, or -1. */
    public int indexOf(Tile relative) {
        return relative.depth() > depth ? -1 : numbers.getOrDefault(relative, -1);
    }

    /** Visits the tiles that the patch stands for when its middle is laid on a tile. Each takes constant time. */
    public void visit(Placed middle, Visitor visitor) {
        Tree tree = Tree.of(tiling);
        Cursor cursor = new Cursor(middle.tile());
        int[] marks = new int[size()];
        Arrays.fill(marks, middle.mark());
        visitor.visit(0, cursor, marks[0]);
        int index = 0;
        int side = 1;
        while (index > 0 || side <= tree.p()) {
            if (side > tree.p()) {
                cursor.cross(marks[index]);
                side = relative(index).output(1) + 1;
                index = father(index);
            } else if (sons[index * tree.p() + side - 1] == 0) {
                side++;
            } else {
                int entered = cursor.cross(tree.turn(marks[index], side));
                index = sons[index * tree.p() + side - 1];
                marks[index] = entered;
                visitor.visit(index, cursor, entered);
                side = 1;
            }
        }
    }
}
