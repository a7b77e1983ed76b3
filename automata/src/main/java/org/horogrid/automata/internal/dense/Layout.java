package org.horogrid.automata.internal.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.walk.IntList;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.grid.internal.tree.Numbering;

/**
 * Where each cell of a {@link Window} is stored. Each slot has a lane in one bundle, and a <i>place</i> is a row and a
 * lane packed into a long.
 */
final class Layout {
    static final int SLOT_BITS = 27;
    static final int MOST_SLOTS = 1 << SLOT_BITS;

    private static final long MIX = 0x9E3779B97F4A7C15L;

    final Window window;
    final Numbering disc;
    final int cut;

    /** The trunk's bundle, and then one for each kind on the cut. */
    final List<Bundle> bundles = new ArrayList<>();

    final int trunkSlots;
    final int slots;
    final int rows;

    private final byte[] bundleOf;
    private final int[] laneOf;

    Layout(Settings settings, Window window) {
        this.window = window;
        disc = window.disc;
        cut = window.cut;
        trunkSlots = window.trunkSlots();
        slots = window.slots();
        bundleOf = new byte[slots];
        laneOf = new int[slots];
        add(new Shape(settings), IntStream.range(0, trunkSlots).toArray());
        int[] kinds = new int[slots - trunkSlots];
        if (kinds.length > 0) {
            Cursor cursor = new Cursor(root(trunkSlots));
            for (int i = 0; i < kinds.length; i++) {
                kinds[i] = disc.tree().kindOf(cursor.symbol());
                cursor.slide(true);
            }
        }
        int[] order = byContext(kinds);
        for (int kind : IntStream.of(kinds).distinct().toArray()) {
            IntList members = new IntList();
            for (int i : order) {
                if (kinds[i] == kind) {
                    members.add(trunkSlots + i);
                }
            }
            add(new Shape(settings, root(members.get(0))), members.toArray());
        }
        rows = nextRow();
    }

    private void add(Shape shape, int[] inOrder) {
        int[] owned = Arrays.stream(inOrder).filter(window::owns).toArray();
        int[] members = IntStream.concat(
                        Arrays.stream(owned), Arrays.stream(inOrder).filter(slot -> !window.owns(slot)))
                .toArray();
        for (int lane = 0; lane < members.length; lane++) {
            bundleOf[members[lane]] = (byte) bundles.size();
            laneOf[members[lane]] = lane;
        }
        bundles.add(new Bundle(shape, nextRow(), members, owned.length));
    }

    private int nextRow() {
        return bundles.stream().mapToInt(Bundle::rows).sum();
    }

    /**
     * Orders the roots so that those followed by the same long sequence of kinds stand together. A ring has few such
     * sequences, and nearly always one of them fixes the next. So the subtrees beside a block of lanes are a block too,
     * and a ghost row is gathered by copying a few runs of bits. Any other order would be right, only slower.
     */
    private static int[] byContext(int[] kinds) {
        int context = 1 + (int) Math.sqrt(kinds.length);
        long hash = 0;
        long dropped = 1;
        for (int i = 0; i < context && kinds.length > 0; i++) {
            hash = hash * MIX + kinds[i % kinds.length];
            dropped *= MIX;
        }
        long[] keys = new long[kinds.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (hash * MIX & -MOST_SLOTS) | i;
            hash = hash * MIX + kinds[(i + context) % kinds.length] - dropped * kinds[i];
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key & (MOST_SLOTS - 1)).toArray();
    }

    Tile root(int slot) {
        return disc.tile(disc.start(window.ring(slot)) + window.index(slot));
    }

    Bundle bundle(int slot) {
        return bundles.get(bundleOf[slot] & 0xFF);
    }

    int lane(int slot) {
        return laneOf[slot];
    }

    /** The slot of the next root on the cut, or of the previous one; it may be {@link Window#ABSENT}. */
    int beside(int slot, boolean next) {
        return window.slot(cut, window.index(slot) + (next ? 1 : -1));
    }

    /** The slot of a tile of the trunk, or of the root above any other tile. */
    int slotOf(Tile tile) {
        int ring = Math.min(cut, tile.depth());
        return window.slot(ring, disc.numberOf(Branches.ancestor(tile, ring)) - disc.start(ring));
    }

    long place(int slot, int position) {
        return (long) (bundle(slot).firstRow + position) << Integer.SIZE | laneOf[slot];
    }

    /** The place of a tile of the disc, or {@link GatherPlan#NOWHERE} if it is not held. */
    long place(Tile tile) {
        int slot = slotOf(tile);
        if (slot == Window.ABSENT) {
            return GatherPlan.NOWHERE;
        }
        return place(slot, slot < trunkSlots ? 0 : bundle(slot).shape.positionOf(tile));
    }

    static int rowOf(long place) {
        return (int) (place >>> Integer.SIZE);
    }

    static int laneOf(long place) {
        return (int) place;
    }

    /** The tile in a lane at a position. */
    Tile tile(Bundle bundle, int position, int lane) {
        int level = 0;
        while (bundle.shape.levelStart(level + 1) <= position) {
            level++;
        }
        Cursor cursor = new Cursor(root(bundle.slots[lane]));
        for (int i = 0; i < level; i++) {
            cursor.descend(disc.tree().firstSon(cursor.symbol()));
        }
        return disc.tile(disc.numberOf(cursor.tile()) + position - bundle.shape.levelStart(level));
    }
}
