package org.horogrid.formats.internal.checkpoint;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.horogrid.automata.Engine;
import org.horogrid.formats.RunLog;
import org.horogrid.formats.RunLog.Row;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Memory;
import org.horogrid.internal.Varints;

/**
 * The content of a {@link RunLog}, as it is held and stored. A population is held as its difference from the one before,
 * which for a small pattern takes a byte.
 */
public final class PackedLog {
    private static final int PAGE = 1 << 14;
    private static final int SMALL_BITS = 59;

    // An entry is a number whose lowest bits say what the others are.
    private static final int KIND_BITS = 2;
    private static final int KIND = (1 << KIND_BITS) - 1;
    private static final int DIFFERENCE = 0;
    private static final int WHOLE = 1;
    private static final int BACKGROUND = 2;

    private final String origin;
    private final long first;
    private final List<byte[]> pages = new ArrayList<>();
    private long goal;
    private long count;
    private long bytes;
    private int background;
    private BigInteger latest = BigInteger.ZERO;

    private PackedLog(String origin, long first) {
        this.origin = origin;
        this.first = first;
        goal = first;
    }

    /** A log that begins with an engine's present generation. {@code origin} is any text that identifies the start. */
    public static PackedLog of(Engine engine, String origin) {
        PackedLog log = new PackedLog(origin, engine.generation());
        log.record(engine);
        return log;
    }

    /** Adds an engine's population. Call it after every step. */
    public void record(Engine engine) {
        if (engine.generation() != first + count) {
            throw new BadInputException(
                    "the log expects generation " + (first + count) + ", not " + engine.generation());
        }
        BigInteger population = engine.population();
        if (engine.background() != background) {
            background = engine.background();
            putEntry(BACKGROUND, background);
        }
        if (population.bitLength() <= SMALL_BITS && latest.bitLength() <= SMALL_BITS) {
            long change = population.longValue() - latest.longValue();
            putEntry(DIFFERENCE, (change << 1) ^ (change >> (Long.SIZE - 1)));
        } else {
            byte[] whole = population.toByteArray();
            putEntry(WHOLE, whole.length);
            for (byte part : whole) {
                put(part);
            }
        }
        latest = population;
        count++;
    }

    private void putEntry(int kind, long number) {
        Varints.write((number << KIND_BITS) | kind, value -> put((byte) value));
    }

    private void put(byte value) {
        if (bytes == (long) pages.size() * PAGE) {
            pages.add(new byte[PAGE]);
        }
        pages.get(pages.size() - 1)[(int) (bytes++ % PAGE)] = value;
    }

    /** The text that identifies the start. */
    public String origin() {
        return origin;
    }

    /** The generation of the first population. */
    public long first() {
        return first;
    }

    /** The generation of the last population. */
    public long last() {
        return first + count - 1;
    }

    /** The generation that the run is heading for, which is never before {@link #last}. */
    public long goal() {
        return Math.max(goal, last());
    }

    /** Sets the generation that the run is heading for. */
    public void headFor(long generation) {
        goal = generation;
    }

    /** The memory in use, in bytes. */
    public long bytes() {
        return bytes;
    }

    /** The generations from {@link #first} to {@link #last}. Each row is made as it is read. */
    public Iterable<Row> rows() {
        return Rows::new;
    }

    public void write(DataOutput out) throws IOException {
        out.writeUTF(origin);
        out.writeLong(first);
        out.writeLong(goal());
        out.writeLong(bytes);
        for (int page = 0; page < pages.size(); page++) {
            out.write(pages.get(page), 0, lengthOf(page));
        }
    }

    private int lengthOf(int page) {
        return (int) Math.min(PAGE, bytes - (long) page * PAGE);
    }

    public static PackedLog read(DataInput in) throws IOException {
        PackedLog log = new PackedLog(in.readUTF(), in.readLong());
        log.goal = in.readLong();
        log.bytes = in.readLong();
        Memory.require((double) log.bytes, "its list of populations", "allow more memory");
        for (int page = 0; (long) page * PAGE < log.bytes; page++) {
            log.pages.add(new byte[PAGE]);
            in.readFully(log.pages.get(page), 0, log.lengthOf(page));
        }
        for (Row row : log.rows()) {
            log.latest = row.population();
            log.background = row.background();
            log.count++;
        }
        return log;
    }

    private final class Rows implements Iterator<Row> {
        private long at;
        private Row row = new Row(first - 1, BigInteger.ZERO, 0);

        @Override
        public boolean hasNext() {
            return at < bytes;
        }

        @Override
        public Row next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            int state = row.background();
            long entry = Varints.read(this::take);
            if ((entry & KIND) == BACKGROUND) {
                state = (int) (entry >>> KIND_BITS);
                entry = Varints.read(this::take);
            }
            long value = entry >>> KIND_BITS;
            BigInteger population = (entry & KIND) == DIFFERENCE
                    ? BigInteger.valueOf(row.population().longValue() + ((value >>> 1) ^ -(value & 1)))
                    : whole(value);
            row = new Row(row.generation() + 1, population, state);
            return row;
        }

        private BigInteger whole(long length) {
            require(length);
            byte[] whole = new byte[(int) length];
            for (int done = 0, part; done < whole.length; done += part, at += part) {
                part = (int) Math.min(whole.length - done, PAGE - at % PAGE);
                System.arraycopy(pages.get((int) (at / PAGE)), (int) (at % PAGE), whole, done, part);
            }
            return new BigInteger(1, whole);
        }

        private byte take() {
            require(1);
            return pages.get((int) (at / PAGE))[(int) (at++ % PAGE)];
        }

        private void require(long more) {
            if (more > Math.min(bytes - at, Integer.MAX_VALUE)) {
                throw new BadInputException("its list of populations ends early");
            }
        }
    }
}
