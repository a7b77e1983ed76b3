package org.horogrid.automata.internal.dense;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.horogrid.internal.Workers;

/**
 * Moves one plane of a ring between ring order and the rows. A level of a subtree is a run of tiles in ring order, and a
 * lane in the rows, so the move is a transposition, done in squares of 64 bits.
 */
final class RingTransfer {
    /** A cache line of each row belongs to one task. */
    private static final int WORDS_PER_TASK = 8;

    private final Layout layout;
    private final Store store;
    private final int ring;
    private final int level;
    private final Wedges.RingRun own;

    /** By owned slot on the cut, the number of its first tile in the ring. */
    private final long[] starts;

    RingTransfer(Layout layout, Store store, int ring) {
        this.layout = layout;
        this.store = store;
        this.ring = ring;
        level = ring - layout.cut;
        starts = new long[level < 0 ? 0 : layout.slots];
        own = layout.window.own(ring);
        long start = layout.disc.start(ring) + own.from();
        for (long i = 0; level >= 0 && i < layout.window.own(layout.cut).size(); i++) {
            int slot =
                    layout.window.slot(layout.cut, layout.window.own(layout.cut).from() + i);
            starts[slot] = start;
            start += layout.bundle(slot).shape.width(level);
        }
    }

    /** Fills the ring from words as {@link Bits} numbers them. */
    void load(int plane, LongUnaryOperator source, Workers workers) {
        if (level < 0) {
            for (long index = own.from(); index < own.to(); index++) {
                long number = layout.disc.start(ring) + index;
                int bit = (int) (source.applyAsLong(number >>> 6) >>> number) & 1;
                int lane = layout.lane(layout.window.slot(ring, index));
                store.set(0, lane, store.get(0, lane) | bit << plane);
            }
            return;
        }
        forEachWord(workers, (bundle, word) -> load(plane, source, bundle, word));
    }

    private void forEachWord(Workers workers, ObjIntConsumer<Bundle> action) {
        for (Bundle bundle : layout.bundles.subList(1, layout.bundles.size())) {
            workers.run((bundle.words() + WORDS_PER_TASK - 1) / WORDS_PER_TASK, (worker, task) -> {
                int end = Math.min(bundle.words(), (task + 1) * WORDS_PER_TASK);
                for (int word = task * WORDS_PER_TASK; word < end; word++) {
                    action.accept(bundle, word);
                }
            });
        }
    }

    private void load(int plane, LongUnaryOperator source, Bundle bundle, int word) {
        int lanes = Long.bitCount(bundle.mask(word));
        int width = bundle.shape.width(level);
        int firstRow = bundle.row(bundle.shape.levelStart(level));
        long[] square = new long[Long.SIZE];
        long[] first = firstTiles(bundle, word);
        long[] carried = new long[lanes];
        for (int i = 0; i < lanes; i++) {
            carried[i] = source.applyAsLong(first[i] >>> 6);
        }
        for (int done = 0; done < width; done += Long.SIZE) {
            for (int i = 0; i < lanes; i++) {
                long number = first[i] + done;
                long following = (number | (Long.SIZE - 1)) + 1;
                long more = following < first[i] + width ? source.applyAsLong(following >>> 6) : 0;
                square[i] = carried[i] >>> number | more << 1 << ~number;
                carried[i] = more;
            }
            transpose(square);
            for (int i = 0; i < Math.min(Long.SIZE, width - done); i++) {
                store.setWord(plane, firstRow + done + i, word, square[i] & bundle.mask(word));
            }
        }
    }

    Bits emptyBits() {
        return new Bits(layout.disc.start(ring) + own.from(), layout.disc.start(ring) + own.to());
    }

    Bits dump(int plane, Workers workers) {
        Bits bits = emptyBits();
        if (level < 0) {
            for (long index = own.from(); index < own.to(); index++) {
                int code = store.get(0, layout.lane(layout.window.slot(ring, index)));
                bits.or(layout.disc.start(ring) + index, code >> plane & 1, false);
            }
            return bits;
        }
        forEachWord(workers, (bundle, word) -> dump(plane, bits, bundle, word));
        return bits;
    }

    private void dump(int plane, Bits bits, Bundle bundle, int word) {
        int width = bundle.shape.width(level);
        int firstRow = bundle.row(bundle.shape.levelStart(level));
        long[] square = new long[Long.SIZE];
        long[] first = firstTiles(bundle, word);
        for (int done = 0; done < width; done += Long.SIZE) {
            for (int i = 0; i < Long.SIZE; i++) {
                square[i] = done + i < width ? store.word(plane, firstRow + done + i, word) : 0;
            }
            transpose(square);
            boolean nearAnEnd = done == 0 || done + 2 * Long.SIZE > width;
            for (int i = 0; i < first.length; i++) {
                bits.or(first[i] + done, square[i], nearAnEnd);
            }
        }
    }

    private long[] firstTiles(Bundle bundle, int word) {
        long[] first = new long[Long.bitCount(bundle.mask(word))];
        Arrays.setAll(first, i -> starts[bundle.slots[word * Long.SIZE + i]]);
        return first;
    }

    /** Swaps bit j of word i with bit i of word j, by swapping ever smaller off-diagonal blocks. */
    private static void transpose(long[] square) {
        long low = 0xFFFF_FFFFL;
        for (int block = Long.SIZE / 2; block > 0; block /= 2, low ^= low << block) {
            for (int i = 0; i < Long.SIZE; i = (i + block + 1) & ~block) {
                long differ = (square[i] >>> block ^ square[i + block]) & low;
                square[i] ^= differ << block;
                square[i + block] ^= differ;
            }
        }
    }
}
