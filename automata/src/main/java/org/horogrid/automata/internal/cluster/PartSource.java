package org.horogrid.automata.internal.cluster;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.Serializable;
import java.util.Locale;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.horogrid.automata.Soup;
import org.horogrid.automata.internal.dense.Part;
import org.horogrid.automata.internal.dense.Wedges;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.walk.SoupCells;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;

/** Where the parts get their cells: at the start, and again whenever one of them has been lost. */
sealed interface PartSource extends Serializable {
    void fill(Part part, int number, Settings settings, Wedges wedges) throws IOException;

    /** Each part makes its own share. */
    record Random(double density, int radius, long seed) implements PartSource {
        @Override
        public void fill(Part part, int number, Settings settings, Wedges wedges) {
            part.fill(new SoupCells(settings.tiling(), new Soup(density, radius, seed)));
        }
    }

    /** Each cell as its number in the disc, shifted left by a byte that holds its state. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Listed(long[] cells) implements PartSource {
        @Override
        public void fill(Part part, int number, Settings settings, Wedges wedges) {
            Wedges.RingRun[] own = wedges.around(number, 0);
            for (long cell : cells) {
                Tile tile = wedges.disc().tile(cell >>> Byte.SIZE);
                long index = (cell >>> Byte.SIZE) - wedges.disc().start(tile.depth());
                if (index >= own[tile.depth()].from() && index < own[tile.depth()].to()) {
                    part.set(tile, (int) cell & 0xFF);
                }
            }
        }
    }

    /**
     * A file for each part: four ints for the mark, the version, the part and the number of parts; a long for the
     * generation; what {@link Part#save} writes; and an int for the CRC-32C of all that.
     */
    record Saved(Storage storage, String folder, long generation) implements PartSource {
        private static final int MARK = 0x48475054;
        private static final int VERSION = 1;
        private static final int BUFFER = 1 << 20;

        private String file(int number) {
            return String.format(Locale.ROOT, "%s/part-%05d", folder, number);
        }

        void write(Part part, int number, int parts) throws IOException {
            CRC32C checksum = new CRC32C();
            try (DataOutputStream out = new DataOutputStream(new CheckedOutputStream(
                    new BufferedOutputStream(storage.create(file(number)), BUFFER), checksum))) {
                for (int field : new int[] {MARK, VERSION, number, parts}) {
                    out.writeInt(field);
                }
                out.writeLong(generation);
                part.save(out);
                out.writeInt((int) checksum.getValue());
            }
        }

        @Override
        public void fill(Part part, int number, Settings settings, Wedges wedges) throws IOException {
            CRC32C checksum = new CRC32C();
            try (DataInputStream in = new DataInputStream(
                    new CheckedInputStream(new BufferedInputStream(storage.open(file(number)), BUFFER), checksum))) {
                require(in.readInt() == MARK, number, "is not a part of a checkpoint");
                require(in.readInt() == VERSION, number, "is damaged, or from a later version of Horogrid");
                require(
                        in.readInt() == number && in.readInt() == wedges.parts() && in.readLong() == generation,
                        number,
                        "belongs to another checkpoint, or other parts are missing");
                part.restore(in);
                int expected = (int) checksum.getValue();
                require(in.readInt() == expected && in.read() < 0, number, "is damaged: its checksum is wrong");
            } catch (EOFException e) {
                throw new BadInputException(file(number) + " is damaged: it ends early", e);
            }
        }

        private void require(boolean holds, int number, String otherwise) {
            if (!holds) {
                throw new BadInputException(file(number) + " " + otherwise);
            }
        }
    }
}
