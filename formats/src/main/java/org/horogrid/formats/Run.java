package org.horogrid.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.horogrid.automata.Engine;
import org.horogrid.automata.EngineBuilder;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.UncoveredException;
import org.horogrid.automata.internal.cluster.ClusterEngine;
import org.horogrid.automata.internal.engine.MemoryForecast;
import org.horogrid.formats.internal.run.CheckpointSchedule;
import org.horogrid.formats.internal.run.ClusterRun;
import org.horogrid.formats.internal.run.Rescue;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * An engine on its way to a goal, with its populations and its checkpoints, on one machine or on a {@link Cluster}.
 *
 * <pre>{@code
 * try (Run run = Run.builder().checkpoint("run.hgs").start(automaton, new Soup(0.3, 6, 1), 1000)) {
 *     run.finish();
 * }
 * }</pre>
 *
 * <p>Whatever stops a run, it holds a whole generation, and its log ends there. It is not thread-safe.
 */
public final class Run implements AutoCloseable {
    /** The populations must fit in the part of the heap that an engine leaves free. */
    private static final long MOST_LOG_BYTES = Runtime.getRuntime().maxMemory() / 16;

    /** The largest disc on a cluster that is brought to the driver unasked, by the memory that it takes. */
    private static final long MOST_RESCUED_BYTES = 1 << 28;

    private final Engine engine;
    private final RunLog log;
    private final @Nullable CheckpointSchedule checkpoints;
    private final @Nullable ClusterRun remote;
    private final Consumer<String> warnings;
    private final MemoryForecast forecast;
    private boolean warned;

    /** How a run's disc lies on a cluster, and what it has asked of the network so far. */
    public static final class Split {
        private final ClusterEngine engine;

        private Split(ClusterEngine engine) {
            this.engine = engine;
        }

        /** The number of parts. */
        public int parts() {
            return engine.plan().parts();
        }

        /** The width of their halos, and so the most generations between two exchanges. */
        public int halo() {
            return engine.plan().halo();
        }

        /** The bytes of all halos in the last exchange. */
        public long haloBytes() {
            return engine.haloBytes();
        }

        /** How often the parts have had to go back because one was lost. */
        public int losses() {
            return engine.losses();
        }
    }

    Run(
            Engine engine,
            RunLog log,
            @Nullable CheckpointSchedule checkpoints,
            @Nullable ClusterRun remote,
            Consumer<String> warnings) {
        this.warnings = warnings;
        forecast = new MemoryForecast(engine);
        this.engine = engine;
        this.log = log;
        this.checkpoints = checkpoints;
        this.remote = remote;
    }

    /** Sets up a run, which by default is local and has no checkpoint. */
    public static RunBuilder builder() {
        return new RunBuilder();
    }

    /** The {@linkplain RunLog#bytes bytes} of a log above which a run stops. A generation takes at least one. */
    public static long mostLogBytes() {
        return MOST_LOG_BYTES;
    }

    /** The cells, to be read. Leave the stepping to the run. */
    public Engine engine() {
        return engine;
    }

    /** The populations and the goal, which {@link RunLog#headFor} moves. */
    public RunLog log() {
        return log;
    }

    /** The file or folder of the checkpoints, if there are any. */
    public Optional<String> checkpoint() {
        return Optional.ofNullable(checkpoints).map(CheckpointSchedule::name);
    }

    /** Empty for a local run. */
    public Optional<Split> split() {
        return engine instanceof ClusterEngine spread ? Optional.of(new Split(spread)) : Optional.empty();
    }

    /**
     * Does {@link #advance} and then {@link #save}. A run that is cancelled, or stops at its memory cap or an uncovered
     * cell, is saved too, before that is thrown; a failure to save it is suppressed there.
     */
    public void finish() throws IOException {
        try {
            advance(stepped -> {});
        } catch (CancellationException | MemoryCapException | UncoveredException stop) {
            try {
                save();
            } catch (IOException | RuntimeException e) {
                stop.addSuppressed(e);
            }
            throw stop;
        }
        save();
    }

    /**
     * Steps to the goal, and reports after each step. The checkpoint is written first if there is none yet, and then at
     * intervals, but not at the end. A save that fails on the way is a {@linkplain RunBuilder#warnings warning}, and
     * so, once, is growth that is bound to reach the memory cap before the goal.
     *
     * @throws BadInputException if the first checkpoint cannot be written, or another run has taken its file
     * @throws MemoryCapException if the next generation or its population does not fit
     * @throws UncoveredException if the run is strict and the rule does not cover a neighbourhood
     * @throws CancellationException if {@link EngineBuilder#cancelWhen} says so
     */
    public void advance(Consumer<Engine> progress) {
        if (checkpoints != null && !done()) {
            checkpoints.during(() -> stepToGoal(progress));
        } else {
            stepToGoal(progress);
        }
    }

    private void stepToGoal(Consumer<Engine> progress) {
        while (!done()) {
            step();
            progress.accept(engine);
            if (checkpoints != null && !done() && atRest()) {
                checkpoints.saveIfDue();
            }
        }
    }

    private boolean done() {
        return engine.generation() >= log.goal();
    }

    /** Whether saving is quick: between two exchanges, a cluster's parts are ahead and would have to go back. */
    private boolean atRest() {
        return !(engine instanceof ClusterEngine spread) || spread.atRest();
    }

    private void step() {
        if (log.bytes() > MOST_LOG_BYTES) {
            throw new MemoryCapException("the list of populations has filled its share of memory at generation "
                    + engine.generation() + "; allow more memory, or go on in a new run, which starts a new list");
        }
        if (engine instanceof ClusterEngine spread) {
            spread.headFor(log.goal());
        }
        engine.step();
        log.record(engine);
        OptionalLong last = warned ? OptionalLong.empty() : forecast.afterStep(log.goal());
        if (last.isPresent()) {
            warned = true;
            warnings.accept("if it keeps growing as it has up to generation " + engine.generation()
                    + ", this run will reach its memory cap at about generation " + last.getAsLong()
                    + ", before its goal of " + log.goal());
        }
    }

    /** Writes the checkpoint, if the run has one and has not yet saved this generation with this goal. */
    public void save() throws IOException {
        if (checkpoints != null) {
            checkpoints.save();
        }
    }

    /**
     * Saves a run that would otherwise be lost in a new checkpoint file, and overwrites nothing.
     *
     * @param beside the file after which the new one is named; if it is null, or its folder cannot be written, the new
     *     one goes among the temporary files
     * @return the file; empty if the disc is on a cluster and takes over 256 MiB
     */
    public Optional<Path> rescue(@Nullable Path beside) throws IOException {
        return engine instanceof ClusterEngine && engine.bytes() > MOST_RESCUED_BYTES
                ? Optional.empty()
                : Optional.of(Rescue.save(engine, log, beside));
    }

    /** Unlocks the checkpoint, and leaves the cluster, if any, after which its cells cannot be read. It saves nothing. */
    @Override
    public void close() {
        try {
            if (remote != null) {
                remote.close();
            }
        } finally {
            if (checkpoints != null) {
                checkpoints.unlock();
            }
        }
    }
}
