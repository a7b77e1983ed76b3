package org.horogrid.formats.internal.io;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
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
 * {@link #writeDurably} is for files that must also outlast a kill or a power cut.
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

    /** Writes the new content of a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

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
            Path target = followLinks(
                    file, link -> DESCRIPTOR.matcher(link.toString()).matches());
            Matcher descriptor = DESCRIPTOR.matcher(target.toString());
            return descriptor.matches()
                    ? ofDescriptor(target, descriptor.group(descriptor.group(1) == null ? 2 : 1))
                    : ofFile(target);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be written: " + FileErrors.reason(e), e);
        }
    }

    /** Replaces an ordinary file in one call. Unlike {@link #open} it works while the program is ending. */
    public static void write(Path file, Content content) throws IOException {
        try {
            Path target = ordinaryTarget(file);
            replace(target, temporaryBeside(target), content, false);
        } catch (IOException e) {
            throw new UnwritableException(file, e);
        }
    }

    /**
     * Replaces an ordinary file so that a kill or a power cut at any moment leaves the old content or the new. Unlike
     * {@link #open} it works while the program is ending, and it clears away what a killed writer left.
     */
    public static void writeDurably(Path file, Content content) throws IOException {
        try {
            replaceDurably(ordinaryTarget(file), content);
        } catch (IOException e) {
            throw new UnwritableException(file, e);
        }
    }

    private static void replaceDurably(Path target, Content content) throws IOException {
        Path folder = Objects.requireNonNull(target.getParent());
        String prefix = ".horogrid-"
                + Integer.toHexString(String.valueOf(target.getFileName()).hashCode()) + "-";
        try (DirectoryStream<Path> litter = Files.newDirectoryStream(folder, prefix + "*.part")) {
            for (Path left : litter) {
                Files.deleteIfExists(left);
            }
        }
        // With a name of its own, a second writer of the same target can make this one fail, but never mix with it.
        Path part = folder.resolve(prefix + randomName() + ".part");
        replace(target, part, content, true);
        try (FileChannel names = FileChannel.open(folder)) {
            names.force(true);
        } catch (IOException ignored) {
            // Some systems cannot open a folder; the file itself is safe.
        }
    }

    private static void replace(Path target, Path part, Content content, boolean sync) throws IOException {
        try {
            try (FileChannel channel =
                    FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                keepPermissions(target, part);
                content.writeTo(Channels.newOutputStream(channel));
                if (sync) {
                    channel.force(true);
                }
            }
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static Path ordinaryTarget(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not an ordinary file");
        }
        Path target = followLinks(file, link -> false);
        requireWritable(target);
        return target;
    }

    /** The one name of the file that a write would replace, whatever links lead to it. Its folder must exist. */
    public static Path realTarget(Path file) throws IOException {
        Path target = followLinks(file, link -> false);
        Path folder = target.getParent();
        return folder == null ? target : folder.toRealPath().resolve(target.getFileName());
    }

    private static Path temporaryBeside(Path target) {
        return target.resolveSibling(".horogrid-" + randomName() + ".tmp");
    }

    /** Follows symbolic links to their end, or to the first one that is to be written as it is. */
    private static Path followLinks(Path file, Predicate<Path> isEnd) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target) && !isEnd.test(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("too many symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void requireWritable(Path target) throws AccessDeniedException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
    }

    private static String randomName() {
        return Long.toHexString(ThreadLocalRandom.current().nextLong());
    }

    private static AtomicFile ofDescriptor(Path target, String name) throws IOException {
        return switch (name) {
            case "stdout", "1" -> new AtomicFile(target, null, new StandardOutput(), true);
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
        requireWritable(target);
        Path temporary = temporaryBeside(target);
        AtomicFile result = new AtomicFile(
                target, temporary, Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), false);
        if (exists) {
            keepPermissions(target, temporary);
        }
        return result;
    }

    private static void keepPermissions(Path old, Path replacement) {
        try {
            Files.setPosixFilePermissions(replacement, Files.getPosixFilePermissions(old));
        } catch (IOException | UnsupportedOperationException ignored) {
            // This file system has no such permissions.
        }
    }

    /** Whether this is the standard output of the process, by one of its names. */
    public boolean isStandardOutput() {
        return stream instanceof StandardOutput;
    }

    /** Whether this is an ordinary file, and no device or pipe. */
    public boolean isOrdinary() {
        return temporary != null;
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
