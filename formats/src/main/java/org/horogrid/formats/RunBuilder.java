package org.horogrid.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.EngineBuilder;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Soup;
import org.horogrid.automata.internal.cluster.SplitPlan;
import org.horogrid.automata.internal.engine.Engines;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.formats.internal.checkpoint.ClusterHeader;
import org.horogrid.formats.internal.run.CheckpointNames;
import org.horogrid.formats.internal.run.CheckpointPlace;
import org.horogrid.formats.internal.run.CheckpointSchedule;
import org.horogrid.formats.internal.run.ClusterRun;
import org.horogrid.formats.internal.run.LocalCheckpoint;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link Run}. */
public final class RunBuilder {
    private Engine.Type type = Engine.Type.AUTO;
    private Consumer<EngineBuilder> options = builder -> {};
    private String origin = "";
    private @Nullable String checkpoint;
    private Duration interval = Duration.ofMinutes(1);
    private Consumer<String> warnings = warning -> {};
    private @Nullable Cluster cluster;
    private OptionalInt parts = OptionalInt.empty();
    private OptionalInt halo = OptionalInt.empty();

    RunBuilder() {}

    /**
     * Sets up the engine. A cluster always runs the dense one, and sizes its own threads and memory.
     *
     * @param chosen the engine; {@link Engine.Type#AUTO} by default
     * @param settings sets the rest; for a resumed run, only what {@link CheckpointFile#restore(Engine.Type, Consumer)}
     *     allows
     */
    public RunBuilder engine(Engine.Type chosen, Consumer<EngineBuilder> settings) {
        type = chosen;
        options = settings;
        return this;
    }

    /** Sets the {@linkplain RunLog#origin text} by which a new run remembers its start; empty by default. */
    public RunBuilder origin(String text) {
        origin = text;
        return this;
    }

    /**
     * Keeps the run in a file, or on a cluster in a folder that every machine reaches by this path or URL. By default a
     * resumed run is kept where it came from, and a new one nowhere.
     */
    public RunBuilder checkpoint(String location) {
        checkpoint = location;
        return this;
    }

    /** The same for a path. */
    public RunBuilder checkpoint(Path location) {
        return checkpoint(location.toString());
    }

    /** Sets the time between two checkpoints; a minute by default. */
    public RunBuilder checkpointEvery(Duration time) {
        if (time.isNegative()) {
            throw new BadInputException("the time between checkpoints cannot be negative: " + time);
        }
        interval = time;
        return this;
    }

    /** Sets who is told of troubles that do not stop the run, such as a save that failed; by default nobody. */
    public RunBuilder warnings(Consumer<String> listener) {
        warnings = listener;
        return this;
    }

    /** Runs on a cluster. That needs a disc, the background 0, and a rule that is not a Java function. */
    public RunBuilder cluster(Cluster machines) {
        cluster = machines;
        return this;
    }

    /** Splits a cluster's disc into 1 to 65,536 parts. The default is one for each core, or more for a huge disc. */
    public RunBuilder parts(int count) {
        parts = OptionalInt.of(SplitPlan.checkedParts(count));
        return this;
    }

    /** Lets a cluster take 1 to 32 generations between exchanges. The default is the most that add little work. */
    public RunBuilder halo(int width) {
        halo = OptionalInt.of(SplitPlan.checkedHalo(width));
        return this;
    }

    /** Builds the first generation of a run of some steps from a soup. */
    public Run start(Automaton automaton, Soup soup, long steps) {
        return start(
                automaton,
                steps,
                builder -> builder.start(soup),
                (remote, builder) -> remote.start(Engines.settingsOf(builder, automaton.tiling()), soup));
    }

    /** Builds the first generation of a run of some steps from a pattern. */
    public Run start(Automaton automaton, Pattern pattern, long steps) {
        return start(
                automaton,
                steps,
                builder -> builder.start(pattern),
                (remote, builder) -> remote.start(builder, pattern));
    }

    /** Takes over a local engine as it is, with a log that ends at its generation and holds the goal. */
    public Run start(Engine engine, RunLog log) {
        if (cluster != null) {
            throw new BadInputException("a cluster starts from a soup or a pattern, not from an engine");
        }
        CheckpointFile.requireSameGeneration(log, engine.generation());
        return local(engine, log, checkpointFile());
    }

    private Run start(
            Automaton automaton,
            long steps,
            Function<EngineBuilder, Engine> here,
            BiFunction<ClusterRun, EngineBuilder, Engine> there) {
        if (steps < 0 || steps > Settings.LAST_FIRST_GENERATION) {
            throw new BadInputException("a run takes 0 to 10^15 steps, not " + steps);
        }
        EngineBuilder builder = Engine.of(automaton);
        options.accept(builder);
        if (cluster == null) {
            Path file = checkpointFile();
            Engine engine = here.apply(builder.type(type));
            return local(engine, newLog(engine, steps), file);
        }
        ClusterRun remote = new ClusterRun(cluster.master(), parts, halo, null, checkpoint);
        return closingOnFailure(remote, () -> {
            Engine engine = there.apply(remote, builder);
            return spread(engine, newLog(engine, steps), remote);
        });
    }

    private RunLog newLog(Engine engine, long steps) {
        RunLog log = RunLog.of(engine, origin);
        log.headFor(engine.generation() + steps);
        return log;
    }

    /** Does {@link #resume(String)} for a path. */
    public Run resume(Path location) throws IOException {
        return resume(location.toString());
    }

    /**
     * Goes on with the run in a checkpoint file, or on a cluster in a folder, towards the goal that it had. If its rule
     * is a Java function, restore it with {@link CheckpointFile#open(Path, Automaton)} instead, and hand it to
     * {@link #start(Engine, RunLog)}.
     */
    public Run resume(String location) throws IOException {
        return resume(location, saved -> {});
    }

    /** The same, after a look at what is saved and before any cell is built. To refuse the run, throw from the check. */
    public Run resume(String location, Consumer<SavedRun> check) throws IOException {
        if (cluster != null) {
            ClusterRun remote = new ClusterRun(cluster.master(), parts, halo, location, checkpoint);
            return closingOnFailure(remote, () -> resume(remote, check));
        }
        Path file = CheckpointNames.file(location);
        Path target = Objects.requireNonNullElse(checkpointFile(), file);
        try (CheckpointFile saved = CheckpointFile.open(file)) {
            check.accept(
                    new SavedRun(saved.automaton(), saved.radius(), saved.strict(), OptionalInt.empty(), saved.log()));
            return local(saved.restore(type, options), saved.log(), target);
        }
    }

    private Run resume(ClusterRun remote, Consumer<SavedRun> check) {
        ClusterHeader header = remote.newest();
        Automaton automaton = header.automaton();
        RunLog log = new RunLog(header.log());
        check.accept(new SavedRun(
                automaton, OptionalInt.of(header.radius()), header.strict(), OptionalInt.of(header.parts()), log));
        EngineBuilder builder = Engine.of(automaton).radius(header.radius()).strict(header.strict());
        options.accept(builder);
        Settings settings = Engines.settingsOf(builder.generation(log.last()), automaton.tiling());
        return spread(remote.resume(settings), log, remote);
    }

    private @Nullable Path checkpointFile() {
        return checkpoint == null ? null : CheckpointNames.file(checkpoint);
    }

    private Run local(Engine engine, RunLog log, @Nullable Path file) {
        return new Run(engine, log, file == null ? null : schedule(new LocalCheckpoint(file, engine, log), log), null);
    }

    private Run spread(Engine engine, RunLog log, ClusterRun remote) {
        Optional<CheckpointPlace> folder = remote.place(log.packed(), warnings);
        return new Run(engine, log, folder.map(place -> schedule(place, log)).orElse(null), remote);
    }

    private CheckpointSchedule schedule(CheckpointPlace place, RunLog log) {
        return new CheckpointSchedule(place, log, interval, warnings);
    }

    private static Run closingOnFailure(ClusterRun remote, Supplier<Run> start) {
        Run run = null;
        try {
            run = start.get();
            return run;
        } finally {
            if (run == null) {
                remote.close();
            }
        }
    }
}
