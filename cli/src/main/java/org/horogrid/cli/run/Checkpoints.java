package org.horogrid.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.horogrid.cli.output.Terminal;
import org.horogrid.grid.BadInputException;

/** Keeps the checkpoint of a run up to date. */
final class Checkpoints {
    private final Place place;
    private final long interval;
    private long savedAt = System.nanoTime();
    private long savedGeneration = -1;

    /** Where the checkpoints go. */
    interface Place {
        String name();

        /** Whether there is an older checkpoint. */
        boolean exists();

        void save(RunState run) throws IOException;

        /** The flags with which a run goes on from here. */
        String resumeFlags();
    }

    record LocalFile(Path file) implements Place {
        @Override
        public String name() {
            return file.toString();
        }

        @Override
        public boolean exists() {
            return Files.exists(file);
        }

        @Override
        public void save(RunState run) throws IOException {
            run.save(file);
        }

        @Override
        public String resumeFlags() {
            return "--resume " + file;
        }
    }

    Checkpoints(Place place, long nanoseconds) {
        this.place = place;
        interval = nanoseconds;
    }

    Place place() {
        return place;
    }

    /** Saves the present generation, unless that has just been done. */
    void save(RunState run) throws IOException {
        if (run.engine().generation() != savedGeneration) {
            place.save(run);
            savedGeneration = run.engine().generation();
        }
    }

    /** Gives a run that is killed early something to resume from. An older file waits for work worth saving. */
    void begin(RunState run) {
        if (!place.exists() && !run.done()) {
            try {
                save(run);
            } catch (IOException e) {
                throw new BadInputException(String.valueOf(e.getMessage()), e);
            }
        }
        savedAt = System.nanoTime();
    }

    /** Saves if it is time. A full disk may have room later, so a failure does not end the run. */
    void tick(RunState run, Terminal terminal) {
        if (System.nanoTime() - savedAt >= interval && !run.done() && run.atRest()) {
            try {
                save(run);
            } catch (IOException e) {
                terminal.note(e.getMessage() + "; the run goes on, and will try again");
            }
            savedAt = System.nanoTime();
        }
    }
}
