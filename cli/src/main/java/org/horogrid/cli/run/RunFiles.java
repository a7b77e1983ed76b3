package org.horogrid.cli.run;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.horogrid.cli.flags.GifFlags;
import org.horogrid.cli.flags.Quantities;
import org.horogrid.cli.output.Outputs;
import org.horogrid.formats.PatternFile;
import org.horogrid.formats.PopulationsFile;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that a run writes. */
public final class RunFiles {
    private static final String DEFAULT_INTERVAL = "60s";

    @Option(
            names = "--out",
            paramLabel = "OUT.cells",
            description = "Write the last generation. The ending .hgs writes a checkpoint, which holds any size.")
    @Nullable
    Path out;

    @Option(names = "--populations", paramLabel = "OUT.csv", description = "Write one row a generation.")
    @Nullable
    Path populations;

    @Option(
            names = "--checkpoint",
            paramLabel = "F.hgs",
            description = "Save the run at intervals, on Ctrl-C and at the end. With --master, a folder's path or URL."
                    + " Default: that of --resume.")
    @Nullable
    String checkpoint;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "TIME",
            description = "The interval, such as 30s, 10m or 2h. Default: " + DEFAULT_INTERVAL + ".")
    private @Nullable String interval;

    /**
     * Refuses files that cannot be written, and returns the run's checkpoints if it has any. Nothing stays open, since a
     * run that is killed would leave its temporary files behind.
     */
    @Nullable
    Checkpoints prepare(RunStart start, GifFlags gif, @Nullable ClusterRun remote) throws IOException {
        String named = checkpoint == null ? start.resume : checkpoint;
        Path resumed = remote == null ? localCheckpoint(start.resume) : null;
        Path saved = remote == null ? localCheckpoint(named) : null;
        if (resumed != null && Files.isDirectory(resumed)) {
            throw new BadInputException(
                    resumed + ": this is a folder, not a checkpoint file; a cluster's checkpoints need --master URL");
        }
        if (resumed != null && !Files.exists(resumed)) {
            throw new BadInputException(resumed + ": no such checkpoint; to begin the run, leave out --resume");
        }
        if (named == null && interval != null) {
            throw new BadInputException("--checkpoint-every needs --checkpoint F.hgs");
        }
        long nanoseconds =
                Quantities.nanoseconds("--checkpoint-every", Objects.requireNonNullElse(interval, DEFAULT_INTERVAL));
        requireOrdinary(saved);
        requireOrdinary(outIsCheckpoint() ? out : null);
        try (Outputs trial = new Outputs()) {
            start.protect(trial);
            trial.open("--checkpoint", saved);
            trial.protect("the checkpoint of --resume", resumed);
            if (remote != null && named != null && !CheckpointFolder.isUrl(named)) {
                trial.protect("the folder of the checkpoints", Path.of(named));
            }
            trial.open("--out", Outputs.isSpecial(out) ? null : out);
            trial.open("--populations", Outputs.isSpecial(populations) ? null : populations);
            gif.prepare(trial);
        }
        if (saved != null) {
            return new Checkpoints(new Checkpoints.LocalFile(saved), nanoseconds);
        }
        return remote == null || named == null ? null : new Checkpoints(remote, nanoseconds);
    }

    private static @Nullable Path localCheckpoint(@Nullable String given) {
        if (given != null && CheckpointFolder.isUrl(given)) {
            throw new BadInputException(given + ": a checkpoint at a URL needs --master URL");
        }
        return given == null ? null : Path.of(given);
    }

    private static void requireOrdinary(@Nullable Path file) {
        if (Outputs.isSpecial(file)) {
            throw new BadInputException(file + ": a checkpoint needs an ordinary file; name one with --checkpoint");
        }
    }

    public static boolean namesCheckpoint(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".hgs");
    }

    private boolean outIsCheckpoint() {
        return out != null && namesCheckpoint(out);
    }

    void writeCells(RunState run, Path file) throws IOException {
        if (outIsCheckpoint()) {
            run.save(file);
            return;
        }
        PatternFile.requireRoom(run.engine(), file);
        try (Outputs outputs = new Outputs()) {
            PatternFile.write(run.engine(), Objects.requireNonNull(outputs.open("--out", file)));
            outputs.commit();
        }
    }

    static void writePopulations(RunState run, Path file) throws IOException {
        try (Outputs outputs = new Outputs()) {
            Writer rows = Objects.requireNonNull(outputs.open("--populations", file));
            new PopulationsFile(rows).addAll(run.log());
            outputs.commit();
        }
    }

    /** Saves a run that would otherwise be lost: beside its outputs if possible, or else with the temporary files. */
    Path rescue(RunState run) throws IOException {
        Path beside = out == null ? populations : out;
        if (beside != null && !Outputs.isSpecial(beside) && !Path.of("/dev").equals(beside.getParent())) {
            Path file = Path.of(beside + ".hgs");
            for (int copy = 2; Files.exists(file); copy++) {
                file = Path.of(beside + "." + copy + ".hgs");
            }
            try {
                run.save(file);
                return file;
            } catch (IOException ignored) {
                // The temporary files may be on another disk.
            }
        }
        Path file = Files.createTempFile("horogrid-run-", ".hgs");
        try {
            run.save(file);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
        return file;
    }
}
