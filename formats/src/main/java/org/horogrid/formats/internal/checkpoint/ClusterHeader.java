package org.horogrid.formats.internal.checkpoint;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.Optional;
import org.horogrid.automata.Automaton;
import org.horogrid.formats.CheckpointFile;
import org.horogrid.formats.RunLog;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * All of a cluster's checkpoint but its cells, which lie beside it in a file for each part.
 *
 * @param automaton the rule and the tiling
 * @param radius the radius of the disc
 * @param strict whether the run is strict
 * @param parts the number of parts
 * @param log the populations, which end at the generation of the cells
 */
public record ClusterHeader(Automaton automaton, int radius, boolean strict, int parts, RunLog log) {
    private static volatile @Nullable Codec codec;

    /** The stored form. It needs what the exported package keeps to itself, so {@link CheckpointFile} lends it. */
    public interface Codec {
        /** See {@link ClusterHeader#write}. */
        void write(ClusterHeader header, OutputStream target) throws IOException;

        /** See {@link ClusterHeader#read}. */
        Optional<ClusterHeader> read(InputStream source, String name) throws IOException;
    }

    /** Called once, as {@link CheckpointFile} is initialised. */
    public static void lend(Codec lent) {
        codec = lent;
    }

    private static Codec codec() {
        try {
            MethodHandles.lookup().ensureInitialized(CheckpointFile.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return Objects.requireNonNull(codec);
    }

    /** Writes to a stream, which is left open. */
    public void write(OutputStream target) throws IOException {
        codec().write(this, target);
    }

    /**
     * Reads a stream to its end, and leaves it open. Messages call it {@code name}.
     *
     * @return empty if the header is cut short or damaged
     * @throws BadInputException if it is whole, but cannot be used, as when it is of a later version
     */
    public static Optional<ClusterHeader> read(InputStream source, String name) throws IOException {
        return codec().read(source, name);
    }
}
