package org.horogrid.formats.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces a file so that a kill or a power cut at any moment leaves the old content or the new. Unlike an
 * {@link AtomicFile} it works while the program is ending, and it clears away what a killed writer left.
 */
public final class DurableFile {
    private static final int MOST_LINKS = 40;

    /** Writes the new content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private DurableFile() {}

    public static void write(Path file, Content content) throws IOException {
        Path target = target(file);
        Path folder = Objects.requireNonNull(target.getParent());
        String prefix = ".horogrid-"
                + Integer.toHexString(String.valueOf(target.getFileName()).hashCode()) + "-";
        try (DirectoryStream<Path> litter = Files.newDirectoryStream(folder, prefix + "*.part")) {
            for (Path left : litter) {
                Files.deleteIfExists(left);
            }
        }
        // With a name of its own, a second writer of the same target can make this one fail, but never mix with it.
        Path part = folder.resolve(
                prefix + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            try (FileChannel channel =
                    FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                AtomicFile.keepPermissions(target, part);
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
        try (FileChannel names = FileChannel.open(folder)) {
            names.force(true);
        } catch (IOException ignored) {
            // Some systems cannot open a folder; the file itself is safe.
        }
    }

    private static Path target(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        if (Files.isSymbolicLink(target) || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new IOException("it is not an ordinary file");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        return target;
    }
}
