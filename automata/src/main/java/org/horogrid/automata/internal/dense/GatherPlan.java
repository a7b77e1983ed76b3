package org.horogrid.automata.internal.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.horogrid.automata.internal.walk.IntList;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.internal.Workers;

/** How one ghost row is gathered: its lanes in order, as runs of lanes of other rows. */
final class GatherPlan {
    /** The source row of lanes that are always 0. */
    static final int NOWHERE = -1;

    final int row;

    /** Three numbers for each run: the source's row, its first lane, and the length. */
    final int[] runs;

    private GatherPlan(int row, int lanes, IntToLongFunction source) {
        this.row = row;
        IntList found = new IntList();
        long last = 0;
        int length = 0;
        for (int lane = 0; lane < lanes; lane++) {
            long place = source.applyAsLong(lane);
            if (lane > 0 && place == (last < 0 ? last : last + 1)) {
                found.setLast(found.size() - 1, ++length);
            } else {
                found.add(Layout.rowOf(place));
                found.add(Layout.laneOf(place));
                found.add(1);
                length = 1;
            }
            last = place;
        }
        runs = found.toArray();
    }

    /** All ghost rows of a layout. */
    static List<GatherPlan> all(Layout layout, Workers workers) {
        List<GatherPlan> ghosts = new ArrayList<>();
        for (Bundle bundle : layout.bundles) {
            Tile[] roots = new Tile[bundle.lanes()];
            Arrays.setAll(roots, lane -> layout.root(bundle.slots[lane]));
            GatherPlan[] made = new GatherPlan[bundle.shape.ghosts.size()];
            workers.run(made.length, (worker, ghost) -> {
                IntToLongFunction source = source(layout, bundle, roots, bundle.shape.ghosts.get(ghost));
                made[ghost] = new GatherPlan(bundle.ghostRow(ghost), bundle.lanes(), source);
            });
            ghosts.addAll(List.of(made));
        }
        return ghosts;
    }

    private static IntToLongFunction source(Layout layout, Bundle bundle, Tile[] roots, Tile example) {
        Tile root = bundle.shape.root;
        if (root.isCentre() || example.depth() < layout.cut) {
            Tile relative = example.relativeTo(root);
            int[] sides = new int[relative.depth()];
            Arrays.setAll(sides, i -> Branches.sideAt(relative, i + 1));
            return lane -> {
                Tile tile = roots[lane].walk(sides);
                return tile.depth() > layout.disc.radius() ? NOWHERE : layout.place(tile);
            };
        }
        // Below the cut, a subtree touches only the first tile of each level of the next, and the last of the previous.
        long offset = layout.disc.numberOf(Branches.ancestor(example, layout.cut)) - layout.disc.numberOf(root);
        boolean next = Math.floorMod(offset, layout.disc.ringSize(layout.cut)) == 1;
        int level = example.depth() - layout.cut;
        return lane -> {
            int slot = layout.beside(bundle.slots[lane], next);
            if (slot == Window.ABSENT) {
                return NOWHERE;
            }
            Shape shape = layout.bundle(slot).shape;
            return layout.place(slot, next ? shape.levelStart(level) : shape.levelStart(level + 1) - 1);
        };
    }

    void gather(byte[][] rows) {
        for (int i = 0, at = 0; i < runs.length; at += runs[i + 2], i += 3) {
            if (runs[i] != NOWHERE) {
                System.arraycopy(rows[runs[i]], runs[i + 1], rows[row], at, runs[i + 2]);
            }
        }
    }
}
