package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One cell floods the heptagrid, so generation n is the disc of radius n. */
class QueryCommandTest {
    private static final int RADIUS = 1000;

    private Path saved = Path.of("");
    private Run flood = new Run(0, "", "");

    @BeforeEach
    void flood(@TempDir Path folder) {
        saved = folder.resolve("disc.hgs");
        byte[] cell = "rule = B1234567/S01234567\n0\n".getBytes(StandardCharsets.UTF_8);
        flood = Run.fed(cell, "run", "-", "--steps", RADIUS, "--out", saved);
    }

    private static BigInteger ring(int radius) {
        BigInteger before = BigInteger.ZERO;
        BigInteger ring = BigInteger.valueOf(7);
        for (int i = 1; i < radius; i++) {
            BigInteger next = ring.multiply(BigInteger.valueOf(3)).subtract(before);
            before = ring;
            ring = next;
        }
        return ring;
    }

    @Test
    void peopleAreToldOfTheSwitchAndSeeShortNumbers() {
        assertThat(flood.err()).contains("auto switched from sparse to hashed at generation");
        assertThat(flood.out()).containsPattern("1000 +\\d\\.\\de418\n");
    }

    @Test
    void countsAndCellsAreExact() {
        String rim = "C" + "2".repeat(RADIUS - 1);
        assertThat(Run.of("query", saved, "--by-ring", "--cell", rim, "--cell", rim + "2", "--json")
                        .out())
                .contains("\"" + ring(RADIUS) + "\"]", rim + "\":1", rim + "2\":0");
    }

    @Test
    void theCellsNearATileAreAPattern() {
        Path part = saved.resolveSibling("part.cells");
        Run.of("query", saved, "--near", "B3313", "--distance", 2, "--out", part);
        assertThat(Run.of("query", part, "--by-state", "--json").out()).contains("\"byState\":[\"0\",\"29\"]");
        Run.of("query", saved, "--near", "0").assertRefused("--distance");
    }

    @Test
    void aListTooLongIsRefusedAndTheRunIsKept() {
        Path list = saved.resolveSibling("all.cells");
        Run run = Run.of("run", saved, "--steps", 1, "--out", list);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("x 10^419 cells", "compact format", "--out F.hgs");
        assertThat(list).doesNotExist();
        assertThat(Run.of("query", list + ".hgs", "--by-ring", "--json").out()).contains(ring(RADIUS + 1) + "\"]");
    }
}
