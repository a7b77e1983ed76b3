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

    @Test
    void anUnfinishedRunIsSetAsideAndAFinishedOneIsReplaced() throws IOException {
        Path file = folder.resolve("c.hgs");
        List<String> warnings = new ArrayList<>();
        for (int round = 0; round < 2; round++) {
            try (Run run = onDisc().checkpoint(file).warnings(warnings::add).start(LIFE, SOUP, 4)) {
                run.finish();
                run.log().headFor(9);
                run.save();
            }
        }
        for (int round = 0; round < 2; round++) {
            try (Run run = onDisc().checkpoint(file).warnings(warnings::add).start(LIFE, SOUP, 2)) {
                run.finish();
            }
        }
        assertThat(folder.toFile().list()).containsOnly("c.hgs", "c.unfinished-4.hgs", "c.unfinished-4.2.hgs");
        assertThat(warnings).hasSize(2).last().asString().contains("4 of 9", "c.unfinished-4.2.hgs");
        try (Run run = Run.builder().resume(folder.resolve("c.unfinished-4.hgs"))) {
            run.finish();
            assertThat(run.engine().pattern()).isEqualTo(after(9));
        }
        Path restored = folder.resolve("c.unfinished-4.2.hgs");
        try (CheckpointFile saved = CheckpointFile.open(restored);
                Run run = Run.builder().checkpoint(restored).start(saved.restore(), saved.log())) {
            run.finish();
        }
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void whatIsNoCheckpointIsKeptToo() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "mine");
        try (Run run = onDisc().checkpoint(file).start(LIFE, SOUP, 0)) {
            run.finish();
        }
        assertThat(folder.resolve("notes.old.txt")).hasContent("mine");
    }

    @Test
    void aCheckpointInUseIsLockedButARestingRunGivesWay() throws IOException {
        Path file = folder.resolve("c.hgs");
        try (Run first = onDisc().checkpoint(file).start(LIFE, SOUP, 2)) {
            assertThatThrownBy(
                            () -> onDisc().checkpoint(folder.resolve("./c.hgs")).start(LIFE, SOUP, 2))
                    .hasMessageContaining("another run is using");
            first.advance(engine ->
                    assertThatThrownBy(() -> Run.builder().resume(file)).hasMessageContaining("another run is using"));
            first.save();
            try (Run second = Run.builder().resume(file)) {
                assertThat(second.engine().generation()).isEqualTo(2);
            }
        }
        assertThat(folder.toFile().list()).containsOnly("c.hgs");
    }
}
