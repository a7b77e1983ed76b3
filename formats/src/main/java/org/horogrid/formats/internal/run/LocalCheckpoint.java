package org.horogrid.formats.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.horogrid.automata.Engine;
import org.horogrid.formats.CheckpointFile;
import org.horogrid.formats.RunLog;

/** The checkpoint file of a run. */
public record LocalCheckpoint(Path file, Engine engine, RunLog log) implements CheckpointPlace {
    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public void save() throws IOException {
        CheckpointFile.write(engine, log, file);
    }
}
