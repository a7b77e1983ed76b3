package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Soup;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
    private static final Automaton LIFE = Automaton.life(Tiling.heptagrid(), "B2/S23");
    private static final Soup SOUP = new Soup(0.3, 4, 5);

    @TempDir
    Path folder;

    private static RunBuilder onDisc() {
        return Run.builder().engine(Engine.Type.AUTO, engine -> engine.radius(4));
    }

    private static Pattern after(int steps) {
        Engine engine = Engine.of(LIFE).radius(4).start(SOUP);
        engine.run(steps);
        return engine.pattern();
    }

    private static long generationIn(Path file) {
        try (CheckpointFile saved = CheckpointFile.open(file)) {
            return saved.generation();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void checkpointsFollowTheInterval() throws IOException {
        Map<Duration, List<Long>> expected =
                Map.of(Duration.ZERO, List.of(0L, 1L, 2L), Duration.ofDays(1), List.of(0L, 0L, 0L));
        for (Map.Entry<Duration, List<Long>> entry : expected.entrySet()) {
            Path file = folder.resolve(entry.getKey() + ".hgs");
            List<Long> seen = new ArrayList<>();
            try (Run run = onDisc().checkpoint(file.toString())
                    .checkpointEvery(entry.getKey())
                    .start(LIFE, SOUP, 3)) {
                run.advance(engine -> seen.add(generationIn(file)));
                run.save();
            }
            assertThat(seen).isEqualTo(entry.getValue());
            assertThat(generationIn(file)).isEqualTo(3);
        }
    }

    @Test
    void aCancelledRunIsSavedAndResumes() throws IOException {
        Path file = folder.resolve("run.hgs");
        List<RunLog> logs = new ArrayList<>();
        BooleanSupplier late = () -> logs.stream().anyMatch(log -> log.last() == 4);
        try (Run run = Run.builder()
                .engine(Engine.Type.SPARSE, engine -> engine.radius(4).cancelWhen(late))
                .checkpoint(file)
                .start(LIFE, SOUP, 9)) {
            logs.add(run.log());
            assertThatThrownBy(run::finish).isInstanceOf(CancellationException.class);
        }
        assertThat(generationIn(file)).isEqualTo(4);
        try (Run run = Run.builder().resume(file)) {
            run.finish();
            assertThat(run.engine().pattern()).isEqualTo(after(9));
            assertThat(run.log().rows()).hasSize(10);
        }
        assertThat(generationIn(file)).isEqualTo(9);
    }

    @Test
    void aRescueOverwritesNothing() throws IOException {
        Path taken = Files.writeString(folder.resolve("out.hgs"), "mine");
        try (Run run = onDisc().start(LIFE, SOUP, 2)) {
            run.finish();
            assertThat(run.rescue(folder.resolve("out"))).contains(folder.resolve("out.2.hgs"));
        }
        assertThat(taken).hasContent("mine");
        try (CheckpointFile saved = CheckpointFile.open(folder.resolve("out.2.hgs"))) {
            assertThat(saved.restore().pattern()).isEqualTo(after(2));
        }
    }

    @Test
    void refusalsNameNoFlag() {
        Cluster cluster = Cluster.of("local[1]");
        Map<String, Supplier<Run>> starts = Map.of(
                "no Spark support", () -> onDisc().cluster(cluster).start(LIFE, SOUP, 1),
                "needs a radius", () -> Run.builder().cluster(cluster).start(LIFE, SOUP, 1),
                "need a folder",
                        () -> onDisc().cluster(cluster).checkpoint("a.hgs").start(LIFE, SOUP, 1),
                "needs a cluster", () -> onDisc().checkpoint("test://share/a").start(LIFE, SOUP, 1),
                "steps, not -1", () -> onDisc().start(LIFE, SOUP, -1));
        starts.forEach((cause, start) -> assertThatThrownBy(start::get)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("--"));
    }
}
