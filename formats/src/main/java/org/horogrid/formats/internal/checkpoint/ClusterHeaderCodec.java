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
import org.horogrid.automata.Engine;
import org.horogrid.formats.RunLog;
import org.horogrid.grid.BadInputException;

/** The stored form of a {@link ClusterHeader}, which shares its fields with a checkpoint. */
public final class ClusterHeaderCodec implements ClusterHeader.Codec {
    private static final byte[] MAGIC = {(byte) 0x89, 'H', 'G', 'C', '\r', '\n', 0x1a, '\n'};
    private static final int VERSION = 1;

    @Override
    public void write(ClusterHeader header, OutputStream target) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(MAGIC);
        out.writeInt(VERSION);
        new CheckpointHeader(
                        header.automaton(),
                        OptionalInt.of(header.radius()),
                        header.strict(),
                        header.log().last(),
                        Engine.Type.DENSE)
                .write(out);
        out.writeInt(header.parts());
        header.log().write(out);
        out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        bytes.writeTo(target);
    }

    @Override
    public Optional<ClusterHeader> read(InputStream source, String name) throws IOException {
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
        RunLog log = RunLog.read(in);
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
