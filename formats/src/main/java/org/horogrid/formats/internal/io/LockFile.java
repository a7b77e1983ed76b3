package org.horogrid.formats.internal.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An empty file that one process at a time holds. The system frees it when the process ends, so one that a kill leaves
 * behind stops nobody. A process must not take the same one twice: closing either channel would free both.
 */
public final class LockFile implements AutoCloseable {
    private static final int MOST_TRIES = 10;

    private final Path file;
    private final FileChannel channel;

    private LockFile(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /**
     * Takes the lock, or returns nothing if another process has it.
     *
     * @throws IOException if the file cannot be made, or its file system has no locks
     */
    public static Optional<LockFile> take(Path file) throws IOException {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Object before = identity(file);
            FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            try {
                if (channel.tryLock() == null) {
                    channel.close();
                    return Optional.empty();
                }
                // A holder deletes the file as it leaves, and a lock on a deleted file keeps nobody out.
                if (before != null && before.equals(identity(file))) {
                    return Optional.of(new LockFile(file, channel));
                }
                channel.close();
            } catch (OverlappingFileLockException heldHere) {
                channel.close();
                return Optional.empty();
            } catch (IOException e) {
                new LockFile(file, channel).close();
                throw e;
            }
        }
        return Optional.empty();
    }

    private static @Nullable Object identity(Path file) throws IOException {
        try {
            return Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    @Override
    public void close() {
        try (channel) {
            Files.deleteIfExists(file);
        } catch (IOException ignored) {
            // A file that nobody holds stops nobody.
        }
    }
}
