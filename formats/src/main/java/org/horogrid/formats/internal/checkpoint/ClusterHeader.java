package org.horogrid.formats.internal.checkpoint;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.zip.CRC32C;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.grid.BadInputException;

/**
 * All of a cluster's checkpoint but its cells, which lie beside it in a file for each part.
 *
 * @param automaton the rule and the tiling
 * @param radius the radius of the disc
 * @param strict whether the run is strict
 * @param parts the number of parts
 * @param log the populations, which end at the generation of the cells
 */
public record ClusterHeader(Automaton automaton, int radius, boolean strict, int parts, PackedLog log) {
    private static final byte[] MAGIC = {(byte) 0x89, 'H', 'G', 'C', '\r', '\n', 0x1a, '\n'};
    private static final int VERSION = 1;

    /** Writes to a stream, which is left open. */
    public void write(OutputStream target) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(MAGIC);
        out.writeInt(VERSION);
        new CheckpointHeader(automaton, OptionalInt.of(radius), strict, log.last(), Engine.Type.DENSE).write(out);
        out.writeInt(parts);
        log.write(out);
        out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        bytes.writeTo(target);
    }

    /**
     * Reads a stream to its end, and leaves it open. Messages call it {@code name}.
     *
     * @return empty if the header is cut short or damaged
     * @throws BadInputException if it is whole, but cannot be used, as when it is of a later version
     */
    public static Optional<ClusterHeader> read(InputStream source, String name) throws IOException {
        byte[] bytes = source.readAllBytes();
        int end = bytes.length - Integer.BYTES;
        if (end < MAGIC.length + Integer.BYTES
                || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)
                || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    content(new DataInputStream(new ByteArrayInputStream(bytes, MAGIC.length, end - MAGIC.length))));
        } catch (EOFException | UTFDataFormatException e) {
            throw new BadInputException(name + ": its data ends early or is damaged", e);
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    private static ClusterHeader content(DataInputStream in) throws IOException {
        int version = in.readInt();
        if (version != VERSION) {
            throw new BadInputException("it has version " + Integer.toUnsignedString(version)
                    + ", but this Horogrid reads only version " + VERSION + "; use a later Horogrid");
        }
        CheckpointHeader settings = CheckpointHeader.read(in, null);
        int parts = in.readInt();
        PackedLog log = PackedLog.read(in);
        if (settings.radius().isEmpty() || log.last() != settings.generation()) {
            throw new BadInputException("its fields contradict each other");
        }
        return new ClusterHeader(settings.automaton(), settings.radius().getAsInt(), settings.strict(), parts, log);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }
}
