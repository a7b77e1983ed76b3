package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.horogrid.formats.CheckpointFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ends a real process in the middle of a run. */
class KilledRunTest {
    private static final List<String> SOUP = List.of("run --soup 0.3 --radius 6 --rule B2/S34 --json".split(" "));

    @Test
    void aKilledSparseRunResumes(@TempDir Path folder) throws Exception {
        endAndResume(folder, "sparse", true);
    }

    @Test
    void aKilledDenseRunResumes(@TempDir Path folder) throws Exception {
        endAndResume(folder, "dense", true);
    }

    @Test
    void aRunThatIsAskedToEndSavesFirst(@TempDir Path folder) throws Exception {
        endAndResume(folder, "dense", false);
    }

    private static void endAndResume(Path folder, String engine, boolean forcibly) throws Exception {
        Path checkpoint = folder.resolve("run.hgs");
        Path resumedCells = folder.resolve("resumed.cells");
        Path unbrokenCells = folder.resolve("unbroken.cells");
        Path log = folder.resolve("log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("jdk.module.path", "") + File.pathSeparator + System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(SOUP);
        command.addAll(List.of("--engine", engine, "--steps", "999999999999", "--checkpoint-every", "0"));
        command.addAll(List.of("--checkpoint", checkpoint.toString(), "--out", resumedCells.toString()));
        Process child = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            // Every version of the file that is seen on the way must be whole.
            while (child.isAlive() && (!Files.exists(checkpoint) || generation(checkpoint) < 5)) {
                Thread.sleep(5);
            }
            assertThat(child.isAlive()).as(Files.readString(log)).isTrue();
            run("--steps", 1, "--checkpoint", checkpoint).assertRefused("another run is using");
            run("--steps", 1, "--out", checkpoint).assertRefused("another run is using");
            run("--resume", checkpoint).assertRefused("another run is using");
            if (!forcibly) {
                child.destroy();
                assertThat(child.waitFor()).isNotZero();
                assertThat(log).content().contains("generation " + generation(checkpoint) + " is saved");
            }
        } finally {
            child.destroyForcibly().waitFor();
        }
        long steps = generation(checkpoint) + 20;
        Run resumed = run("--engine", engine, "--steps", steps, "--resume", checkpoint, "--out", resumedCells);
        assertThat(resumed.status()).isZero();
        assertThat(resumed).isEqualTo(run("--engine", engine, "--steps", steps, "--out", unbrokenCells));
        assertThat(resumedCells).hasSameTextualContentAs(unbrokenCells);
        assertThat(folder.toFile().list()).containsOnly("run.hgs", "resumed.cells", "unbroken.cells", "log");
    }

    private static Run run(Object... flags) {
        return Run.of(Stream.concat(SOUP.stream(), Stream.of(flags)).toArray());
    }

    private static long generation(Path file) throws IOException {
        try (CheckpointFile saved = CheckpointFile.open(file)) {
            return saved.generation();
        }
    }
}
