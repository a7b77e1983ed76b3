package org.horogrid.formats;

import java.math.BigInteger;
import org.horogrid.automata.Engine;
import org.horogrid.formats.internal.checkpoint.PackedLog;

/**
 * What a run knows beyond its cells: where it began, where it is heading, and its populations so far. A population is
 * held as its difference from the one before, which for a small pattern takes a byte. It is not thread-safe.
 */
public final class RunLog {
    /**
     * One generation of a run.
     *
     * @param generation its number
     * @param population the number of cells that differ from the background
     * @param background the state of all other cells
     */
    public record Row(long generation, BigInteger population, int background) {}

    private final PackedLog packed;

    RunLog(PackedLog packed) {
        this.packed = packed;
    }

    PackedLog packed() {
        return packed;
    }

    /** A log that begins with an engine's present generation. {@code origin} is any text that identifies the start. */
    public static RunLog of(Engine engine, String origin) {
        return new RunLog(PackedLog.of(engine, origin));
    }

    /** Adds an engine's population. Call it after every step. */
    public void record(Engine engine) {
        packed.record(engine);
    }

    /** The text that identifies the start. */
    public String origin() {
        return packed.origin();
    }

    /** The generation of the first population. */
    public long first() {
        return packed.first();
    }

    /** The generation of the last population. */
    public long last() {
        return packed.last();
    }

    /** The generation that the run is heading for, which is never before {@link #last}. */
    public long goal() {
        return packed.goal();
    }

    /** Sets the generation that the run is heading for. */
    public void headFor(long generation) {
        packed.headFor(generation);
    }

    /** The memory in use, in bytes. */
    public long bytes() {
        return packed.bytes();
    }

    /** The generations from {@link #first} to {@link #last}. Each row is made as it is read. */
    public Iterable<Row> rows() {
        return packed.rows();
    }
}
