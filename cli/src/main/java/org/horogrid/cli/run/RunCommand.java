package org.horogrid.cli.run;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.horogrid.automata.Engine;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.UncoveredException;
import org.horogrid.cli.Subcommand;
import org.horogrid.cli.flags.GifFlags;
import org.horogrid.cli.output.Interruption;
import org.horogrid.cli.output.JsonLines;
import org.horogrid.cli.output.Progress;
import org.horogrid.cli.output.Terminal;
import org.horogrid.grid.BadInputException;
import org.horogrid.render.Animation;
import org.horogrid.render.Film;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a cellular automaton. */
@Command(
        name = "run",
        description = "Run a cellular automaton from a pattern, a random soup or a checkpoint.",
        footer = {
            "%nExamples:",
            "  horogrid run start.cells --rule B2/S34 --steps 10 --out end.cells",
            "  horogrid run --soup 0.3 --radius 12 --rule B3/S23 --steps 1000 --checkpoint run.hgs",
            "  horogrid run glider --steps 40 --gif glider.gif --follow",
            "  horogrid run --resume run.hgs --steps 2000 --populations populations.csv",
            "  horogrid run --soup 0.3 --radius 18 --rule B3/S23 --steps 100 --master 'local[2]' --checkpoint run"
        })
public final class RunCommand extends Subcommand {
    @Mixin
    private RunStart start = new RunStart();

    @Mixin
    private RunFiles files = new RunFiles();

    @Mixin
    private GifFlags gif = new GifFlags();

    @Mixin
    private SplitFlags split = new SplitFlags();

    @Option(names = "--follow", description = "Let the GIF's view travel with the cells.")
    private boolean follow;

    @Override
    public void run(Terminal terminal) throws IOException {
        if (!split.wanted()) {
            run(terminal, null);
            return;
        }
        start.engine.requireFitFor(split.cluster);
        if (gif.file != null) {
            throw new BadInputException("--gif does not go with --master; write the cells with --out, and draw them");
        }
        try (ClusterRun remote = new ClusterRun(split, start.resume, files.checkpoint, terminal)) {
            run(terminal, remote);
        }
    }

    private void run(Terminal terminal, @Nullable ClusterRun remote) throws IOException {
        Checkpoints checkpoints = files.prepare(start, gif, remote);
        if (follow && gif.file == null) {
            throw new BadInputException("--follow needs --gif OUT.gif");
        }
        Film film;
        RunState run;
        RunEnding ending;
        try (Interruption interruption = new Interruption()) {
            run = start.begin(terminal, interruption, remote);
            if (remote != null) {
                remote.headFor(run.log().goal());
            }
            run.warnIfEndless(terminal);
            film = watch(run);
            if (checkpoints != null) {
                checkpoints.begin(run);
                interruption.listen();
            }
            ending = new RunEnding(run, advance(run, film, checkpoints, terminal));
            if (checkpoints != null) {
                ending.save(checkpoints);
                if (interruption.getAsBoolean()) {
                    terminal.note("interrupted; " + ending.afterInterruption());
                    if (remote != null) {
                        // The program ends as soon as the interruption is closed.
                        remote.close();
                    }
                    // The signal's own exit status stands.
                    return;
                }
            }
        }
        ending.write(files);
        if (remote != null) {
            remote.report();
        }
        if (json) {
            JsonLines.print(terminal, RunSummary.fields(run, ending.stopped()));
        } else {
            RunSummary.print(terminal, run, remote == null && start.engine.type == Engine.Type.AUTO);
        }
        if (film != null) {
            gif.write(film, terminal);
        }
        ending.report(
                terminal,
                remote == null || run.logIsFull()
                        ? start.engine.moreMemory()
                        : "add executors, or enlarge them as in --conf spark.executor.memory=8g");
    }

    private @Nullable Film watch(RunState run) {
        Engine engine = run.engine();
        Animation animation = gif.animation(engine.automaton().tiling());
        return animation == null
                ? null
                : animation.follow(follow).watch(engine, run.log().goal() - engine.generation());
    }

    /** Steps until the goal or an interruption, or returns what stopped the run. */
    private static @Nullable BadInputException advance(
            RunState run, @Nullable Film film, @Nullable Checkpoints checkpoints, Terminal terminal) {
        String unit = String.format(Locale.ROOT, "of %,d generations", run.log().goal());
        try (Progress progress = new Progress(terminal, unit)) {
            while (!run.done()) {
                Engine.Type before = run.engine().type();
                run.step();
                if (film != null) {
                    film.update();
                }
                if (run.engine().type() != before) {
                    terminal.note("auto switched from " + before.label() + " to "
                            + run.engine().type().label() + " at generation "
                            + (run.engine().generation() - 1));
                }
                progress.accept(run.engine().generation());
                if (checkpoints != null) {
                    checkpoints.tick(run, terminal);
                }
            }
            return null;
        } catch (CancellationException interrupted) {
            return null;
        } catch (MemoryCapException | UncoveredException stop) {
            return stop;
        }
    }
}
