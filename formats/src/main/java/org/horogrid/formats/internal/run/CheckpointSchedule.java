package org.horogrid.formats.internal.run;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.horogrid.formats.RunLog;
import org.horogrid.grid.BadInputException;

/** Keeps the checkpoint of a run up to date. */
public final class CheckpointSchedule {
    private final CheckpointPlace place;
    private final CheckpointLock lock;
    private final RunLog log;
    private final long interval;
    private final Consumer<String> warnings;
    private long savedAt = System.nanoTime();
    private long savedGeneration = -1;
    private long savedGoal = -1;

    public CheckpointSchedule(
            CheckpointPlace place, CheckpointLock lock, RunLog log, Duration interval, Consumer<String> warnings) {
        this.place = place;
        this.lock = lock;
        this.log = log;
        this.interval = TimeUnit.NANOSECONDS.convert(interval);
        this.warnings = warnings;
    }

    public String name() {
        return place.name();
    }

    /** Saves the present generation, unless that has just been done. */
    public void save() throws IOException {
        if (log.last() != savedGeneration || log.goal() != savedGoal) {
            lock.enter();
            try {
                place.makeWay();
                place.save();
            } finally {
                lock.leave();
            }
            savedGeneration = log.last();
            savedGoal = log.goal();
        }
    }

    /** Takes some steps with the checkpoint locked. */
    public void during(Runnable steps) {
        lock.enter();
        try {
            begin();
            steps.run();
        } finally {
            lock.leave();
        }
    }

    /** Gives a run that is killed early something to resume from. A finished run's file waits for work worth saving. */
    private void begin() {
        try {
            place.makeWay();
            if (!place.exists()) {
                save();
            }
        } catch (IOException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
        savedAt = System.nanoTime();
    }

    /** Lets other runs have the checkpoint. */
    public void unlock() {
        lock.close();
    }

    /** Saves if it is time. A full disk may have room later, so a failure does not end the run. */
    public void saveIfDue() {
        if (System.nanoTime() - savedAt >= interval) {
            try {
                save();
            } catch (IOException e) {
                warnings.accept(e.getMessage() + "; the run goes on, and will try again");
            }
            savedAt = System.nanoTime();
        }
    }
}
