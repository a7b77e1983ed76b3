package org.horogrid.cli.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.horogrid.formats.internal.io.AtomicFile;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** A command's output files. None may be an input or another output, and none changes before {@link #commit}. */
public final class Outputs implements Closeable {
    private final Map<String, Path> claimed = new LinkedHashMap<>();
    private final List<AtomicFile> files = new ArrayList<>();

    /** Protects an input, if it was given. Call this before {@link #open}. */
    public void protect(String role, @Nullable Path input) {
        if (input != null) {
            claimed.put(role, input);
        }
    }

    /** Returns the writer for a flag's file, or null if the flag was not given. */
    public @Nullable Writer open(String flag, @Nullable Path path) throws IOException {
        return open(flag, path, false);
    }

    /** The same, for a file that may be compressed with gzip. */
    public @Nullable Writer open(String flag, @Nullable Path path, boolean compressed) throws IOException {
        if (path == null) {
            return null;
        }
        AtomicFile file = AtomicFile.open(path);
        files.add(file);
        for (Map.Entry<String, Path> other : claimed.entrySet()) {
            if (same(path, other.getValue())) {
                throw new BadInputException(
                        path + ": " + flag + " would overwrite " + other.getKey() + "; choose another name");
            }
        }
        claimed.put("the output of " + flag, path);
        if (compressed) {
            file.compress();
        }
        return file.writer();
    }

    /** Puts the files in place, once all of them have been written out. */
    public void commit() throws IOException {
        for (AtomicFile file : files) {
            file.writer().flush();
        }
        for (AtomicFile file : files) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        for (AtomicFile file : files) {
            file.close();
        }
    }

    /** Whether a file is a pipe or a device. A pipe cannot be tried, since closing it would end its reader. */
    public static boolean isSpecial(@Nullable Path file) {
        return file != null && Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static boolean same(Path a, Path b) throws IOException {
        if (Files.exists(a) || Files.exists(b)) {
            return Files.isRegularFile(a) && Files.isRegularFile(b) && Files.isSameFile(a, b);
        }
        Path folder = a.toAbsolutePath().resolveSibling(".");
        Path other = b.toAbsolutePath().resolveSibling(".");
        return Objects.equals(a.getFileName(), b.getFileName())
                && Files.exists(other)
                && Files.isSameFile(folder, other);
    }
}
