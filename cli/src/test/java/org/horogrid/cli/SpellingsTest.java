package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Things that people type, which mean the same as what the manual shows. */
class SpellingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            help                                       | --help
            help run                                   | run --help
            --help run                                 | run --help
            help analyze                               | analyse --help
            run --soup 30% @ --steps 2 --radius 3      | run --soup 0.3 @ --steps 2 --radius 3
            search @ --soups 2 --json --density 33.3%  | search @ --soups 2 --json --density 0.333
            simulate --radius 1 --traffic 7% --public 5% | simulate --radius 1 --traffic 0.07 --public 0.05
            sweep --radius 1 --ticks 9 --rates 1%:8%:2 | sweep --radius 1 --ticks 9 --rates 0.01,0.08
            """)
    void meanTheSame(String typed, String usual) {
        assertThat(run(typed).status()).isZero();
        assertThat(run(typed)).isEqualTo(run(usual));
    }

    @Test
    void nonsenseIsRefused() {
        run("help rnu").assertRefused("rnu");
        run("run --soup many% @").assertRefused("0.3 or 30%");
        run("explore glidr --port 0 --no-browser").assertRefused("try glider");
    }

    @Test
    void exploreOpensAPatternOfTheLibrary(@TempDir Path folder) throws IOException {
        Run run = new ReleaseCommand("explore glider --port 0 --no-browser").run(folder, folder);
        assertThat(run.out()).contains("opened=1");
    }

    private static Run run(String line) {
        return Run.of((Object[]) line.replace("@", "--rule B2/S34").split(" +"));
    }
}
