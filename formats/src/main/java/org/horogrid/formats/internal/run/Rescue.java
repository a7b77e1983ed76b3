package org.horogrid.formats.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.horogrid.automata.Engine;
import org.horogrid.formats.CheckpointFile;
import org.horogrid.formats.RunLog;
import org.jspecify.annotations.Nullable;

/** Saves a run that would otherwise be lost, under a name that no file has. */
public final class Rescue {
    private Rescue() {}

    /** Saves beside a file if possible, or else with the temporary files. */
    public static Path save(Engine engine, RunLog log, @Nullable Path beside) throws IOException {
        if (beside != null && !isDevice(beside)) {
            Path file = Path.of(beside + ".hgs");
            for (int copy = 2; Files.exists(file); copy++) {
                file = Path.of(beside + "." + copy + ".hgs");
            }
            try {
                CheckpointFile.write(engine, log, file);
                return file;
            } catch (IOException ignored) {
                // The temporary files may be on another disk.
            }
        }
        Path file = Files.createTempFile("horogrid-run-", ".hgs");
        try {
            CheckpointFile.write(engine, log, file);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
        return file;
    }

    private static boolean isDevice(Path file) {
        return Path.of("/dev").equals(file.getParent())
                || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }
}
