package org.horogrid.automata.internal.dense;

/** Counts over the rows of a store, a word at a time. */
final class RowCounts {
    private RowCounts() {}

    private interface WordAction {
        /** Receives the lanes of one word that are not in state 0. */
        void accept(Bundle bundle, int level, int row, int word, long occupied);
    }

    private static void forEachWord(Layout layout, Store store, WordAction action) {
        for (Bundle bundle : layout.bundles) {
            int level = 0;
            for (int position = 0; position < bundle.shape.size(); position++) {
                level += position == bundle.shape.levelStart(level + 1) ? 1 : 0;
                int row = bundle.row(position);
                for (int word = 0; word < bundle.words(); word++) {
                    action.accept(bundle, level, row, word, store.occupied(row, word) & bundle.mask(word));
                }
            }
        }
    }

    static long[] byRing(Layout layout, Store store) {
        long[] rings = new long[layout.disc.radius() + 1];
        Bundle trunk = layout.bundles.get(0);
        for (int lane = 0; lane < trunk.owned; lane++) {
            rings[layout.window.ring(trunk.slots[lane])] += Integer.signum(store.get(0, lane));
        }
        forEachWord(layout, store, (bundle, level, row, word, occupied) -> {
            if (row > 0) {
                rings[layout.cut + level] += Long.bitCount(occupied);
            }
        });
        return rings;
    }

    static long[] byState(Layout layout, Store store, int states) {
        long[] counts = new long[states];
        forEachWord(layout, store, (bundle, level, row, word, occupied) -> {
            // Takes the state of the first lane that is left, and counts all lanes in that state at once.
            for (long left = occupied; left != 0; ) {
                int code = store.get(row, word * Long.SIZE + Long.numberOfTrailingZeros(left));
                long same = left;
                for (int plane = 0; plane < store.planes(); plane++) {
                    same &= store.word(plane, row, word) ^ ((code >> plane & 1L) - 1);
                }
                counts[store.decode(code)] += Long.bitCount(same);
                left &= ~same;
            }
        });
        return counts;
    }

    /** By slot, whether anything in its lane is not in state 0. */
    static boolean[] occupiedSlots(Layout layout, Store store) {
        long[][] lanes = new long[layout.rows][];
        layout.bundles.forEach(bundle -> lanes[bundle.firstRow] = new long[bundle.words()]);
        forEachWord(layout, store, (bundle, level, row, word, occupied) -> lanes[bundle.firstRow][word] |= occupied);
        boolean[] slots = new boolean[layout.slots];
        for (int slot = 0; slot < slots.length; slot++) {
            int lane = layout.lane(slot);
            slots[slot] = (lanes[layout.bundle(slot).firstRow][lane >>> 6] >>> lane & 1) != 0;
        }
        return slots;
    }
}
