package org.horogrid.cli.output;

import java.io.BufferedWriter;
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
import java.util.Optional;
import org.horogrid.formats.internal.io.AtomicFile;
import org.horogrid.formats.internal.io.StandardOutput;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A command's output files. None may be an input or another output, and none changes before {@link #commit}. One that
 * fails, as by a closed pipe or a full disk, does not cost the others.
 *
 * <pre>{@code
 * try (Outputs outputs = new Outputs(terminal)) {
 *     outputs.protect("the input", input);
 *     OutputFile table = outputs.open("--out", out);
 *     Result result = work();
 *     if (table != null) {
 *         table.fill(result::write);
 *     }
 *     outputs.commit(() -> print(result));
 * }
 * }</pre>
 */
public final class Outputs implements Closeable {
    private final Map<String, Path> claimed = new LinkedHashMap<>();
    private final List<AtomicFile> files = new ArrayList<>();
    private final List<OutputFile> outputs = new ArrayList<>();
    private final Terminal terminal;

    public Outputs(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Protects an input, if it was given. Call this before {@link #open}. */
    public void protect(String role, @Nullable Path input) {
        if (input != null) {
            claimed.put(role, input);
        }
    }

    /** Returns the writer for a flag's file, or null if the flag was not given. */
    public @Nullable OutputFile open(String flag, @Nullable Path path) throws IOException {
        return open(flag, path, false);
    }

    /** The same, for a file that may be compressed with gzip. */
    public @Nullable OutputFile open(String flag, @Nullable Path path, boolean compressed) throws IOException {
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
        boolean shared = file.isStandardOutput() && !compressed;
        return add(path.toString(), shared ? new BufferedWriter(terminal.out(), 1 << 16) : file.writer(), file);
    }

    /** Standard output as one of the outputs, for a command that writes files beside what it prints. */
    public OutputFile standardOutput() {
        return add("standard output", terminal.out(), null);
    }

    private OutputFile add(String name, Writer text, @Nullable AtomicFile file) {
        OutputFile output = new OutputFile(this, name, text, file);
        outputs.add(output);
        return output;
    }

    void doing(String what) {
        terminal.progress().doing(what);
    }

    boolean allFailed() {
        return outputs.stream().allMatch(output -> output.failure() != null);
    }

    /** A reader that left must not hide the failure of another output. */
    IOException gravest(IOException own) {
        for (OutputFile output : outputs) {
            if (output.failure() instanceof IOException other && !StandardOutput.readerLeft(other)) {
                return other;
            }
        }
        return own;
    }

    /** Puts each file that is whole in place, and then throws if any is not. */
    public void commit() throws IOException {
        commit(() -> {});
    }

    /** The same, and prints the command's answer before it throws. */
    public void commit(Failures.Writing answer) throws IOException {
        Failures failures = new Failures();
        for (OutputFile output : outputs) {
            if (output.commit()) {
                terminal.wrote(output.name());
            }
            Optional.ofNullable(output.failure()).ifPresent(failures::add);
        }
        doing("working");
        failures.attempt(answer);
        failures.raise(List.of());
    }

    @Override
    public void close() {
        for (AtomicFile file : files) {
            try {
                file.close();
            } catch (IOException ignored) {
                // Only a file that was not committed is still open, and it is being dropped.
            }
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
