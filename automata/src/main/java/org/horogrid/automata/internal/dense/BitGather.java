package org.horogrid.automata.internal.dense;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.horogrid.automata.internal.walk.IntList;

/**
 * Gathers one ghost row of bits. Its few source rows are first copied end to end, after a word of zeros, so that one
 * number names any source bit. Then it copies runs of bits, or single bits where the runs are too short to pay.
 */
final class BitGather {
    /** A piece of a run costs about as much as this many single bits. */
    private static final int BITS_PER_PIECE = 4;

    final int row;

    /** The length of the buffer that {@link #gather} needs. */
    final int bufferWords;

    private final int[] sources;
    private final boolean bitByBit;

    /** Each lane's bit in the buffer; or, for each piece of a run, its first bit, its first lane and its length. */
    private final int[] moves;

    BitGather(GatherPlan plan, IntUnaryOperator wordsOfRow) {
        row = plan.row;
        int[] runs = plan.runs;
        Map<Integer, Integer> starts = new LinkedHashMap<>();
        int words = 1;
        int length = 0;
        IntList pieces = new IntList();
        for (int i = 0; i < runs.length; length += runs[i + 2], i += 3) {
            if (runs[i] == GatherPlan.NOWHERE) {
                continue;
            }
            Integer start = starts.get(runs[i]);
            if (start == null) {
                start = words;
                starts.put(runs[i], start);
                words += wordsOfRow.applyAsInt(runs[i]);
            }
            for (int done = 0, count; done < runs[i + 2]; done += count) {
                count = Math.min(runs[i + 2] - done, Long.SIZE - (length + done) % Long.SIZE);
                pieces.add(start * Long.SIZE + runs[i + 1] + done);
                pieces.add(length + done);
                pieces.add(count);
            }
        }
        bufferWords = words + 1;
        sources = starts.keySet().stream().mapToInt(Integer::intValue).toArray();
        bitByBit = pieces.size() / 3 * BITS_PER_PIECE > length;
        moves = bitByBit ? singleBits(pieces, length) : pieces.toArray();
    }

    private static int[] singleBits(IntList pieces, int lanes) {
        int[] bits = new int[(lanes + Long.SIZE - 1) & -Long.SIZE];
        for (int i = 0; i < pieces.size(); i += 3) {
            for (int bit = 0; bit < pieces.get(i + 2); bit++) {
                bits[pieces.get(i + 1) + bit] = pieces.get(i) + bit;
            }
        }
        return bits;
    }

    /** Gathers the plane whose row r is {@code pool[where[first + r]]}. The buffer's first word is and stays 0. */
    void gather(long[][] pool, int[] where, int first, long[] buffer) {
        int filled = 1;
        for (int source : sources) {
            long[] words = pool[where[first + source]];
            System.arraycopy(words, 0, buffer, filled, words.length);
            filled += words.length;
        }
        long[] target = pool[where[first + row]];
        if (bitByBit) {
            for (int word = 0; word < target.length; word++) {
                target[word] = pick(buffer, moves, word * Long.SIZE);
            }
        } else {
            copyPieces(buffer, moves, target);
        }
    }

    private static long pick(long[] buffer, int[] bits, int from) {
        long word = 0;
        for (int i = Long.SIZE - 1; i >= 0; i--) {
            int bit = bits[from + i];
            word = 2 * word + (buffer[bit >>> 6] >>> bit & 1);
        }
        return word;
    }

    private static void copyPieces(long[] buffer, int[] pieces, long[] target) {
        Arrays.fill(target, 0);
        for (int i = 0; i < pieces.length - 2; i += 3) {
            int from = pieces[i];
            int lane = pieces[i + 1];
            long bits = buffer[from >>> 6] >>> from | buffer[(from >>> 6) + 1] << 1 << ~from;
            target[lane >>> 6] |= (bits & -1L >>> -pieces[i + 2]) << lane;
        }
    }
}
