package org.horogrid.messaging;

import org.horogrid.grid.Tile;
import org.horogrid.internal.Excerpt;
import org.jspecify.annotations.Nullable;

/**
 * Names the cell and the tick in which users' code failed. What a {@link Program} throws is its cause. What a
 * {@link Handler} throws is passed on as it is, with one of these among its {@linkplain #getSuppressed suppressed}.
 */
public final class ProgramException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The cell's address. */
    private final String address;

    /** The tick of the failure. */
    private final long tick;

    ProgramException(Tile cell, long tick, @Nullable Throwable cause) {
        super(
                "in tick " + tick + ", cell " + Excerpt.of(cell) + " failed" + (cause == null ? "" : ": " + cause),
                cause);
        address = cell.address();
        this.tick = tick;
    }

    /** The address of the cell. */
    public String address() {
        return address;
    }

    /** The tick in which it failed. */
    public long tick() {
        return tick;
    }
}
