package org.horogrid.automata.internal.stored;

import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.internal.engine.AbstractEngine;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Numbering;

/** Answers questions about a dense disc from its {@link StoredForm}. Only a list of many cells builds the engine. */
public final class StoredDisc extends AbstractEngine {
    private static final int WORDS_AT_A_TIME = 1 << 13;
    private static final double MOST_SINGLE_READS = 1e6;

    private final FileChannel file;
    private final Supplier<AbstractEngine> whole;
    private final Numbering disc;
    private final StoredForm form;
    private final int planes;
    private final long begin;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(WORDS_AT_A_TIME * Long.BYTES);
    private long[] byRing = new long[0];

    private interface Stretch {
        /** Receives some words of each plane, in which the bits of other rings are 0. */
        void accept(int ring, long[][] words, int count);
    }

    /** The disc whose words begin at a position of a file. {@code whole} builds its engine. */
    public StoredDisc(Settings settings, FileChannel file, long position, Supplier<AbstractEngine> whole) {
        super(settings);
        this.file = file;
        this.whole = whole;
        form = new StoredForm(settings);
        disc = form.disc;
        planes = form.planes;
        begin = position;
    }

    /** The position in the file after the last word. */
    public long end() {
        return begin + form.bytes();
    }

    private ByteBuffer fetch(int ring, int plane, long word, int count) {
        long position = begin + (form.firstBit(ring, plane) / Long.SIZE + word) * Long.BYTES;
        buffer.clear().limit(count * Long.BYTES);
        try {
            while (buffer.hasRemaining()) {
                if (file.read(buffer, position + buffer.position()) < 0) {
                    throw new EOFException("the checkpoint was cut short while it was being read");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return buffer.flip();
    }

    @Override
    protected int read(Tile tile) {
        long number = disc.numberOf(tile);
        long word = number / Long.SIZE - disc.start(tile.depth()) / Long.SIZE;
        int code = 0;
        for (int plane = 0; plane < planes; plane++) {
            code |= (int) (fetch(tile.depth(), plane, word, 1).getLong() >>> number & 1) << plane;
        }
        return form.state(code);
    }

    private void scan(Stretch action) {
        long[][] words = new long[planes][WORDS_AT_A_TIME];
        for (int ring = 0; ring <= disc.radius(); ring++) {
            for (long done = 0; done < form.words(ring); done += WORDS_AT_A_TIME) {
                int count = (int) Math.min(WORDS_AT_A_TIME, form.words(ring) - done);
                for (int plane = 0; plane < planes; plane++) {
                    fetch(ring, plane, done, count).asLongBuffer().get(words[plane], 0, count);
                    words[plane][0] &= done == 0 ? -1L << disc.start(ring) : -1L;
                    words[plane][count - 1] &= done + count == form.words(ring) ? -1L >>> -disc.start(ring + 1) : -1L;
                }
                action.accept(ring, words, count);
            }
        }
    }

    private static long occupied(long[][] words, int word) {
        long any = 0;
        for (long[] plane : words) {
            any |= plane[word];
        }
        return any;
    }

    private long[] byRing() {
        if (byRing.length == 0) {
            long[] rings = new long[disc.radius() + 1];
            scan((ring, words, count) -> {
                for (int word = 0; word < count; word++) {
                    rings[ring] += Long.bitCount(occupied(words, word));
                }
            });
            byRing = rings;
        }
        return byRing;
    }

    @Override
    public BigInteger population() {
        return BigInteger.valueOf(Arrays.stream(byRing()).sum());
    }

    @Override
    public List<BigInteger> populationByRing() {
        return upToLastOccupied(byRing());
    }

    @Override
    public List<BigInteger> populationByState() {
        if (planes == 1) {
            return List.of(BigInteger.ZERO, population());
        }
        long[] counts = new long[automaton().rule().states()];
        scan((ring, words, count) -> {
            for (int word = 0; word < count; word++) {
                countStates(words, word, counts);
            }
        });
        return big(counts);
    }

    /** Each round counts the cells that agree in all planes with the first one that is left. */
    private void countStates(long[][] words, int word, long[] counts) {
        for (long left = occupied(words, word); left != 0; ) {
            int first = Long.numberOfTrailingZeros(left);
            long alike = left;
            int code = 0;
            for (int plane = 0; plane < planes; plane++) {
                long bit = words[plane][word] >>> first & 1;
                alike &= words[plane][word] ^ (bit - 1);
                code |= (int) bit << plane;
            }
            counts[form.state(code)] += Long.bitCount(alike);
            left ^= alike;
        }
    }

    @Override
    public Pattern near(Tile tile, int distance) {
        if (distance < 0 || settings.tree().estimateDisc(distance) > MOST_SINGLE_READS) {
            return super.near(tile, distance);
        }
        Map<Tile, Integer> cells = new HashMap<>();
        Branches.own(settings.tiling(), tile).disc(distance).forEach(cell -> {
            int state = state(cell);
            if (state != 0) {
                cells.put(cell, state);
            }
        });
        return Pattern.of(settings.tiling(), cells);
    }

    @Override
    public void walk(Visitor visitor) {
        whole.get().walk(visitor);
    }

    @Override
    public void save(DataOutput out) throws IOException {
        whole.get().save(out);
    }

    @Override
    public Type type() {
        return Type.DENSE;
    }

    @Override
    public int background() {
        return 0;
    }

    @Override
    public long bytes() {
        return buffer.capacity();
    }

    @Override
    protected void advance() {
        throw readOnly();
    }

    @Override
    protected void write(Tile tile, int state) {
        throw readOnly();
    }

    private static UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException("a view of a checkpoint can only be read; restore it to change it");
    }
}
