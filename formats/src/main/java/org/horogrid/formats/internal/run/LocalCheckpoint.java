package org.horogrid.formats.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.horogrid.automata.Engine;
import org.horogrid.formats.CheckpointFile;
import org.horogrid.formats.RunLog;

/** The checkpoint file of a run. */
public final class LocalCheckpoint implements CheckpointPlace {
    private final Path file;
    private final Engine engine;
    private final RunLog log;
    private final Consumer<String> warnings;
    private boolean own;

    /** {@code own} says that the run was resumed from this file, and so may replace it. */
    public LocalCheckpoint(Path file, Engine engine, RunLog log, boolean own, Consumer<String> warnings) {
        this.file = file;
        this.engine = engine;
        this.log = log;
        this.own = own;
        this.warnings = warnings;
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public void makeWay() throws IOException {
        if (!own) {
            SetAside.unlessFinished(file, engine, warnings);
            own = true;
        }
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
