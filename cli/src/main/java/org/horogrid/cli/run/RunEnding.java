package org.horogrid.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.UncoveredException;
import org.horogrid.cli.automata.SearchReport;
import org.horogrid.cli.flags.ClusterFlags;
import org.horogrid.cli.output.Failures;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.Run;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** The end of a run, where nothing may be lost: each file is tried whatever became of the others. */
final class RunEnding {
    private final Run run;
    private final @Nullable BadInputException stop;
    private final Failures failures = new Failures();
    private final Terminal terminal;
    private final ClusterFlags cluster;
    private @Nullable String checkpoint;
    private boolean keptOnCluster;
    private @Nullable Path cells;
    private boolean abandoned;

    private interface Writing<T> {
        void to(T target) throws IOException;
    }

    /** {@code stop} is why the run ended before its goal, if it did. */
    RunEnding(Run run, @Nullable BadInputException stop, ClusterFlags cluster, Terminal terminal) {
        this.terminal = terminal;
        this.run = run;
        this.cluster = cluster;
        this.stop = stop;
        if (stop != null) {
            failures.add(stop);
        }
    }

    /** The cause of an early stop, in a word. */
    @Nullable
    String stopped() {
        return stop == null ? null : stop instanceof MemoryCapException ? "memory" : "strict";
    }

    boolean logIsFull() {
        return run.log().bytes() > Run.mostLogBytes();
    }

    void save() {
        run.checkpoint().ifPresent(name -> terminal.progress().doing("saving " + name));
        checkpoint = attempt(run.checkpoint().orElse(null), name -> run.save());
        keptOnCluster = checkpoint != null && run.split().isPresent();
    }

    void write(RunFiles files) {
        if (checkpoint != null) {
            terminal.wrote(checkpoint);
        }
        attempt(files.populations, file -> RunFiles.writePopulations(run, file, terminal));
        cells = attempt(files.out, file -> files.writeCells(run, file, terminal));
        boolean worked = run.log().last() > run.log().first();
        if (!failures.isEmpty() && worked && checkpoint == null && cells == null) {
            terminal.progress().doing("saving the run");
            failures.attempt(() -> {
                checkpoint = files.rescue(run).map(Path::toString).orElse(null);
                abandoned = checkpoint == null;
            });
        }
    }

    /** Writes something besides the run's own files. */
    void also(Failures.Writing writing) {
        failures.attempt(writing);
    }

    /** What became of the checkpoint that an interruption asked for. */
    String afterInterruption() {
        return checkpoint == null
                ? String.join("; ", failures.lines())
                : "generation " + run.engine().generation() + " is saved; " + howToGoOn(checkpoint);
    }

    /** Returns the file if it was written. */
    private <T> @Nullable T attempt(@Nullable T file, Writing<T> writing) {
        return file != null && failures.attempt(() -> writing.to(file)) ? file : null;
    }

    /** Throws what went wrong, if anything did, with where the run is kept and how to go on. */
    void report(String moreMemory) throws IOException {
        if (failures.isEmpty()) {
            return;
        }

        List<String> lines = new ArrayList<>();

        if (abandoned) {
            lines.add("the disc is too large to save unasked; --checkpoint FOLDER keeps a run on a cluster");
        }
        String kept = checkpoint != null ? checkpoint : cells != null ? cells.toString() : null;
        if (kept != null) {
            lines.add("generation " + run.engine().generation() + " is kept in " + kept);
        }
        if (stop instanceof MemoryCapException) {
            lines.add("to allow more memory, " + moreMemory);
        }
        if (kept != null && stop != null) {
            lines.add(howToGoOn(kept));
        }
        failures.raise(lines);
    }

    private String resumeFlags(String kept) {
        return "--resume " + (keptOnCluster ? SearchReport.quoted(kept) + " " + cluster.typed() : kept);
    }

    private String howToGoOn(String kept) {
        boolean strict = stop instanceof UncoveredException;
        if (checkpoint != null && !strict && !logIsFull()) {
            return "go on with: horogrid run " + resumeFlags(kept);
        }
        if (keptOnCluster) {
            return "get its cells with: horogrid run " + resumeFlags(kept) + " --steps "
                    + (run.log().last() - run.log().first()) + " --out OUT.hgs";
        }
        OptionalInt disc = run.engine().radius();
        String radius = disc.isPresent() ? " --radius " + disc.getAsInt() : "";
        return "go on" + (strict ? ", leaving such cells as they are," : "") + " with: horogrid run " + kept
                + " --steps " + (run.log().goal() - run.log().last())
                + (checkpoint == null ? radius : "");
    }
}
