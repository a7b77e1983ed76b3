package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyseCommandTest {
    private static Run analyse(String cells, String rule, Object... flags) {
        return Run.fed(
                cells.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("analyze", "-", "--rule", rule), Stream.of(flags))
                        .toArray());
    }

    @Test
    void theGliderTravels() {
        assertThat(Run.of("analyse", "glider", "--json").out())
                .contains("\"fate\":\"travels\",\"generation\":0,\"period\":\"4\",\"displacement\":2.0");
    }

    @Test
    void eachFateIsPutInWords() {
        assertThat(analyse("format = 1\n", "B2/S34").out()).contains("is empty");
        assertThat(analyse("generation = 7\n0\n", "B2/S34").out()).contains("dies: generation 8 is empty");
        assertThat(analyse("0\n", "B3/S0").out()).contains("is still", "1 x 1-cell still life");
        assertThat(analyse("0\nA\n", "B2/S34").out()).contains("oscillates with period 2");
        assertThat(analyse("0\n", "B1234567/S01234567").out()).contains("grows by a factor of about 2.6");
    }

    @Test
    void aReplicatorGrowsInBursts() {
        String cells = "grid = pentagrid\nneighbourhood = corners\n0\nA\n";
        assertThat(analyse(cells, "B2/S3").out()).contains("grows in bursts, with peaks about as t^1 ");
        assertThat(analyse(cells, "B2/S3", "--generations", 64, "--json").out()).contains("\"bursts\":true");
    }

    @Test
    void eachObjectGetsAFileThatRunsAlone(@TempDir Path folder) {
        String cells = "0\nA\nC222222222\n";
        assertThat(analyse(cells, "B3/S01", "--objects", folder).status()).isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("1-still-p1.cells", "2-still-p1.cells");
        assertThat(Run.of("analyse", folder.resolve("1-still-p1.cells")).out()).contains("1 x 2-cell still life");
        analyse(cells, "B3/S01", "--objects", folder).assertRefused("new or empty folder");
    }

    @Test
    void congruenceIgnoresThePlaceButNotTheShape(@TempDir Path folder) throws IOException {
        Path pair = Files.writeString(folder.resolve("pair.cells"), "C22\nC222\n");
        assertThat(analyse("0\nA\n", "B2/S34", "--same-as", pair, "--json").out())
                .contains("\"same\":true");
        assertThat(analyse("0\nA2\n", "B2/S34", "--same-as", pair, "--json").out())
                .contains("\"same\":false");
    }
}
