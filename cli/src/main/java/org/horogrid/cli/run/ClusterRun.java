package org.horogrid.cli.run;

import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.EngineBuilder;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Soup;
import org.horogrid.automata.internal.AbstractEngine;
import org.horogrid.automata.internal.BuilderAccess;
import org.horogrid.automata.internal.Settings;
import org.horogrid.automata.internal.cluster.Cluster;
import org.horogrid.automata.internal.cluster.ClusterEngine;
import org.horogrid.automata.internal.cluster.Plan;
import org.horogrid.cli.automata.SearchReport;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.RuleFile;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/** What a run has on a cluster: the connection, which is made as late as possible, the engine and the checkpoints. */
final class ClusterRun implements Checkpoints.Place, AutoCloseable {
    private final SplitFlags flags;
    private final Terminal terminal;
    private final @Nullable String resumed;
    private final @Nullable String saved;
    private @Nullable Cluster cluster;
    private @Nullable ClusterEngine engine;

    /** The generation and the goal of the checkpoint that the run was resumed from. */
    private long resumedGeneration = -1;

    private long resumedGoal = -1;

    ClusterRun(SplitFlags flags, @Nullable String resume, @Nullable String checkpoint, Terminal terminal) {
        this.flags = flags;
        this.terminal = terminal;
        resumed = resume == null ? null : CheckpointFolder.locate("--resume", resume);
        saved = checkpoint == null ? resumed : CheckpointFolder.locate("--checkpoint", checkpoint);
    }

    private Cluster cluster() {
        if (cluster == null) {
            cluster = flags.cluster.connect();
        }
        return cluster;
    }

    Engine start(EngineBuilder builder, Soup soup) {
        Settings settings = BuilderAccess.settings(builder);
        if (soup.radius() > settings.radius()) {
            throw new BadInputException(
                    "a soup of radius " + soup.radius() + " does not fit in a disc of radius " + settings.radius());
        }
        Plan plan = prepare(settings, flags.parts);
        return started(ClusterEngine.start(cluster(), plan, settings, soup));
    }

    Engine start(EngineBuilder builder, Pattern pattern) {
        if (pattern.background() != 0) {
            throw new BadInputException("a pattern for --master needs the background 0, not " + pattern.background());
        }
        AbstractEngine first = (AbstractEngine) builder.type(Engine.Type.SPARSE).start(pattern);
        Plan plan = prepare(first.settings(), flags.parts);
        return started(ClusterEngine.start(cluster(), plan, first));
    }

    /** The checkpoint to resume from. */
    CheckpointFolder.Saved newest() {
        CheckpointFolder.Saved newest = new CheckpointFolder(cluster(), Objects.requireNonNull(resumed))
                .newest()
                .orElseThrow(() -> new BadInputException(
                        resumed + ": no complete checkpoint is there; to begin the run, leave out --resume"));
        resumedGeneration = newest.header().log().last();
        resumedGoal = newest.header().log().goal();
        return newest;
    }

    Engine resume(EngineBuilder builder, CheckpointFolder.Saved from, ResumeCheck agreement) {
        int parts = from.header().parts();
        agreement.require(flags.parts == null || flags.parts == parts, "--parts", "has " + parts + " parts");
        Settings settings = BuilderAccess.settings(builder);
        Plan plan = prepare(settings, parts);
        return started(ClusterEngine.resume(cluster(), plan, settings, from.subfolder()));
    }

    /** Tries the folder and splits the disc. */
    private Plan prepare(Settings settings, @Nullable Integer givenParts) {
        // This refuses a disc that no cluster can hold, and needs no connection.
        Plan.partsFor(settings, 1);
        if (saved != null) {
            CheckpointFolder folder = new CheckpointFolder(cluster(), saved);
            if (!exists() && folder.newest().isPresent()) {
                throw new BadInputException(saved + " holds the checkpoint of another run; go on with that one by"
                        + " --resume, or give --checkpoint another folder");
            }
            folder.rehearse();
        }
        int parts = givenParts == null ? Plan.partsFor(settings, cluster().cores()) : givenParts;
        int halo = flags.halo == null ? Plan.haloFor(settings, parts) : flags.halo;
        return new Plan(travelling(settings.automaton()), settings.radius(), settings.strict(), parts, halo);
    }

    private static Cluster.Job<Automaton> travelling(Automaton automaton) {
        int p = automaton.tiling().p();
        int q = automaton.tiling().q();
        Neighbourhood neighbourhood = automaton.neighbourhood();
        String rule = RuleFile.format(automaton.rule());
        return () -> new Automaton(Tiling.of(p, q), neighbourhood, RuleFile.parse(rule));
    }

    private Engine started(ClusterEngine begun) {
        engine = begun;
        terminal.note("the disc is in " + SearchReport.count(begun.plan().parts(), "part") + ", with a halo of "
                + begun.plan().halo());
        return begun;
    }

    void headFor(long goal) {
        Objects.requireNonNull(engine).headFor(goal);
    }

    /** Says what the run asked of the network. */
    void report() {
        ClusterEngine own = Objects.requireNonNull(engine);
        terminal.note(String.format(
                Locale.ROOT, "halo bytes in each exchange: %d; losses of a part: %d", own.haloBytes(), own.losses()));
    }

    @Override
    public String name() {
        return Objects.requireNonNull(saved);
    }

    @Override
    public boolean exists() {
        return saved != null && saved.equals(resumed);
    }

    @Override
    public void save(RunState run) throws IOException {
        if (!exists() || run.log().last() != resumedGeneration || run.log().goal() != resumedGoal) {
            new CheckpointFolder(cluster(), name()).save(Objects.requireNonNull(engine), run.log(), terminal);
        }
    }

    @Override
    public String resumeFlags() {
        return "--resume " + SearchReport.quoted(name()) + " " + flags.cluster.typed();
    }

    @Override
    public void close() {
        ClusterEngine open = engine;
        Cluster connected = cluster;
        engine = null;
        cluster = null;
        try {
            if (open != null) {
                open.close();
            }
        } finally {
            if (connected != null) {
                connected.close();
            }
        }
    }
}
