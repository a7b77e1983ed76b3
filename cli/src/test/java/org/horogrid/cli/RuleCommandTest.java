package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleCommandTest {
    private static final String WIREWORLD = "../examples/wireworld.rule";

    @Test
    void describesATable() {
        assertThat(Run.of("rule", WIREWORLD, "--json").out())
                .contains("\"grid\":\"heptagrid\"", "\"symmetry\":\"permute\"", "\"rules\":3,\"classes\":3")
                .contains("\"conflicts\":[]", "\"names\":[\"empty\",\"head\",\"tail\",\"wire\"]");
    }

    @Test
    void theExampleSignalMovesOn(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("later.cells");
        assertThat(Run.of("run", "../examples/wireworld.cells", "--steps", 24, "--out", out)
                        .status())
                .isZero();
        assertThat(Files.readAllLines(out)).contains("A1 3", "A2 3", "B1 2").doesNotContain("B2 3");
    }

    @Test
    void describesALifeLikeRule() {
        assertThat(Run.of("rule", "b2s34", "--json").out()).contains("\"B2/S34\"", "\"survivals\":[3,4]");
    }

    @Test
    void aRangeIsNoFile() {
        assertThat(Run.of("rule", "B2/S3..5").out()).contains("B2/S345");
        Run.of("rule", "R2,C0,M1,S6..9,B7..8,NM").assertRefused("Larger than Life");
    }

    @Test
    void describesATreeWithItsNotes(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("still.tree"),
                "num_states=2\nnum_neighbors=4\nnum_nodes=5\n1 0 1\n2 0 0\n3 1 1\n4 2 2\n5 3 3\n@COLORS\nblue\n");
        assertThat(Run.of("rule", file, "--json").out())
                .contains("\"kind\":\"tree\"", "\"nodes\":5", "\"notes\":[\"'blue' on line 10 is passed over");
        Run.of("rule", file, "-g", "pentagrid").assertRefused("it fits {4,5} by sides");
    }

    @Test
    void listsConflicts(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("t.table"), "n_states:2\nsymmetries:rotate\n010001\n001000\n");
        assertThat(Run.of("rule", file).out()).contains("'001000' on line 4 conflicts with '010001' on line 3");
    }

    @Test
    void refusesWhatDoesNotFit() {
        Run.of("rule", WIREWORLD, "-g", "pentagrid").assertRefused("it fits heptagrid by sides");
        Run.of("rule", "B2,10/S3", "-g", "pentagrid").assertRefused("'corners' has 10");
        Run.of("rule", "absent.rule").assertRefused("no such file");
        Run.of("rule", "life").assertRefused("is not a rule");
    }
}
