package org.horogrid.formats.internal.io;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * An output file that appears whole or not at all. Its content goes to a temporary file beside the target, which
 * {@link #commit} moves into place. Closing without a commit, or an interrupt of the program, removes it.
 *
 * <p>A symbolic link is followed and kept. A device or a pipe, such as {@code /dev/stdout}, is written directly.
 */
public final class AtomicFile implements Closeable {
    private static final int MOST_LINKS = 40;
    private static final Pattern DESCRIPTOR = Pattern.compile("/dev/(stdout|stderr)|/(?:dev|proc/[^/]+)/fd/(\\d+)");

    private final Path target;
    private final @Nullable Path temporary;
    private final OutputStream stream;
    private Writer writer;
    private @Nullable GZIPOutputStream gzip;
    private final boolean borrowed;
    private final Thread cleaner = new Thread(this::discard);

    private AtomicFile(Path target, @Nullable Path temporary, OutputStream stream, boolean borrowed) {
        this.target = target;
        this.temporary = temporary;
        this.stream = stream;
        this.borrowed = borrowed;
        writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    /**
     * Prepares to write a file. Call it before the work that fills the file.
     *
     * @throws BadInputException if the file cannot be written
     */
    public static AtomicFile open(Path file) {
        try {
            Path target = file.toAbsolutePath();
            for (int links = 0; links < MOST_LINKS; links++) {
                Matcher descriptor = DESCRIPTOR.matcher(target.toString());
                if (descriptor.matches()) {
                    return ofDescriptor(target, descriptor.group(descriptor.group(1) == null ? 2 : 1));
                }
                if (!Files.isSymbolicLink(target)) {
                    return ofFile(target);
                }
                target = target.resolveSibling(Files.readSymbolicLink(target));
            }
            throw new IOException("too many symbolic links");
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be written: " + FileErrors.reason(e), e);
        }
    }

    private static AtomicFile ofDescriptor(Path target, String name) throws IOException {
        return switch (name) {
            case "stdout", "1" -> new AtomicFile(target, null, new FileOutputStream(FileDescriptor.out), true);
            case "stderr", "2" -> new AtomicFile(target, null, new FileOutputStream(FileDescriptor.err), true);
            default -> new AtomicFile(target, null, Files.newOutputStream(target, StandardOpenOption.APPEND), false);
        };
    }

    private static AtomicFile ofFile(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            return new AtomicFile(target, null, Files.newOutputStream(target, StandardOpenOption.WRITE), false);
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path temporary = target.resolveSibling(
                ".horogrid-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        AtomicFile result = new AtomicFile(
                target, temporary, Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), false);
        if (exists) {
            keepPermissions(target, temporary);
        }
        return result;
    }

    public static void keepPermissions(Path old, Path replacement) {
        try {
            Files.setPosixFilePermissions(replacement, Files.getPosixFilePermissions(old));
        } catch (IOException | UnsupportedOperationException ignored) {
            // This file system has no such permissions.
        }
    }

    /** Makes the file a gzip file. Call it before {@link #writer}. */
    public void compress() throws IOException {
        gzip = new GZIPOutputStream(stream, 1 << 16);
        writer = new BufferedWriter(new OutputStreamWriter(gzip, StandardCharsets.UTF_8), 1 << 16);
    }

    /** Returns the buffered UTF-8 writer of the file's content. */
    public Writer writer() {
        return writer;
    }

    /** Returns the stream of the file's content, to use in place of {@link #writer}. It has no buffer. */
    public OutputStream bytes() {
        return gzip == null ? stream : gzip;
    }

    /** Puts what was written in place of the target. */
    public void commit() throws IOException {
        if (borrowed) {
            writer.flush();
            if (gzip != null) {
                gzip.finish();
            }
        } else {
            writer.close();
        }
        if (temporary != null) {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Drops whatever was not committed. */
    @Override
    public void close() throws IOException {
        try {
            if (!borrowed) {
                stream.close();
            }
        } finally {
            discard();
            try {
                Runtime.getRuntime().removeShutdownHook(cleaner);
            } catch (IllegalStateException ignored) {
                // The program is already ending.
            }
        }
    }

    private void discard() {
        try {
            if (temporary != null) {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException ignored) {
            // The target is untouched, and an earlier failure matters more than this one.
        }
    }
}
