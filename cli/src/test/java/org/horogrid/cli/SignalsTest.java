package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignalsTest {
    private static final String SLEEPER = "E" + "2".repeat(39);
    private static final String DETECTOR = "glider --signals ../examples/detector.signals ";

    private Path folder;

    @BeforeEach
    void writeOneCell(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Files.writeString(folder.resolve("one.cells"), "rule = B/S0\n0\n");
    }

    /** A word that starts with {@code @} is a file of the test's folder. */
    private Run run(String line) {
        return Run.of(Stream.of(("run " + line).split(" ", -1))
                .map(word -> word.startsWith("@") ? folder + "/" + word.substring(1) : word)
                .toArray());
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }

    @Test
    void theGliderWakesACellFiftyTilesAway() throws IOException {
        for (int steps = 69; steps <= 70; steps++) {
            Run run = run(DETECTOR + "--out @end.cells --populations @p.csv --json --steps " + steps);
            assertThat(run.out()).contains("\"inFlight\":1", "\"statesSet\":" + (steps - 69));
            assertThat(lines("end.cells").contains(SLEEPER)).isEqualTo(steps == 70);
        }
        assertThat(lines("p.csv")).endsWith("70,11,0");
        run(DETECTOR + "--steps 200 --deliveries @d.csv");
        assertThat(lines("d.csv"))
                .endsWith(
                        "private,B222222232," + SLEEPER + ",20,70,50,wake",
                        "reply," + SLEEPER + ",B222222232,70,120,50,awake")
                .hasSize(3);
    }

    @Test
    void theStepsBoundAPublicSignalOnThePlane() throws IOException {
        Files.writeString(folder.resolve("all.signals"), "on enter 1 send x to *\n");
        String line = "@one.cells --signals @all.signals --deliveries @d.csv --steps ";
        assertThat(run(line + 2).status()).isZero();
        assertThat(lines("d.csv")).hasSize(1 + 7 + 21);

        Run refused = run(line + 100);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("a public message", "an earlier last tick");
        assertThat(lines("d.csv")).hasSize(1 + 7 + 21);
    }

    @Test
    void readsTheSampleOfFormatOne() throws IOException {
        Run run = run("../examples/wireworld.cells --radius 4 --signals src/test/resources/signals/format-1.signals"
                + " --steps 20 --deliveries @d.csv --out @end.cells");
        assertThat(run.status()).isZero();
        assertThat(lines("d.csv"))
                .contains(
                        "private,B1,B,3,4,1,near",
                        "private,B1,D22,2,7,5,\"lap, \"\"one\"\"\"",
                        "reply,D22,B1,7,12,5,got it",
                        "public,D1,D,8,9,1,état",
                        "public,E1,0,11,13,2,");
        assertThat(lines("end.cells")).contains("0 3", "D22 3").noneMatch(line -> line.startsWith("B1 "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "on enter 1 at 0 send \"a b\" to A2\non receive \"a b\" set 1",
                "My wiring\r\nFormat = 1.0\r\ngrid = 7,3\r\nON ENTER 1 SEND “a b” TO a2 # hit\r\nwhen receiving 'a b' set 1",
                "\"on enter 1 send \"\"a b\"\" to A2\";;\n;;\n\"# so, then\"\non;receive;\"a b\";set;1;;"
            })
    void readsAFileAsPeopleSaveIt(String text) throws IOException {
        Files.writeString(folder.resolve("s"), text, StandardCharsets.UTF_16);
        assertThat(run("@one.cells --signals @s --steps 2 --json").out()).contains("[\"1\",\"1\",\"2\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    format = 2 | the file has format 2
                    grid = pentagrid | the signals are for the grid
                    on exit 1 | expected 'on enter STATE'
                    on enter 2 send x to A | has no state 2
                    on enter 1 send two words to A | found 'words'
                    on enter 1 send "x to A | a quotation mark has no partner
                    on enter 1 send x to | the line ends after 'to', which needs a tile
                    on enter 1 send x to A range 2 | only a public message has a range
                    on enter 1 send x to A B | expected the end of the line
                    on receive x | must set a state or reply
                    on receive x set 1 set 0 | says 'set' twice
                    """)
    void namesTheFileTheLineAndTheCause(String line, String cause) throws IOException {
        Files.writeString(folder.resolve("s"), "format = 1\n" + line);
        Run run = run("@one.cells --signals @s --steps 1");
        run.assertRefused(folder.resolve("s") + ":2: ");
        run.assertRefused(cause);
    }

    @Test
    void aScenarioSetsStatesToo() throws IOException {
        Files.writeString(folder.resolve("s"), "on receive go set 1");
        Files.writeString(folder.resolve("m.csv"), "tick,from,to,text\n1,0,C22,go\n");
        assertThat(run("@one.cells --signals @s --scenario @m.csv --protocol tree --steps 4 --json")
                        .out())
                .contains("[\"1\",\"1\",\"1\",\"1\",\"2\"]");
    }

    @Test
    void refusesWhatCannotBeCombined() {
        for (String flag : List.of("--checkpoint @c.hgs", "--resume @c.hgs", "--out @c.hgs")) {
            run(DETECTOR + "--steps 1 " + flag).assertRefused("would lose the messages");
        }
        run(DETECTOR + "--steps 1 --master local").assertRefused("on one machine");
        run(DETECTOR + "--steps 1 --radius 5").assertRefused("outside the disc of radius 5");
        run("glider --steps 1 --report @r.html").assertRefused("--report needs --signals");
        run("glider --steps 1 --deliveries @d.csv").assertRefused("--deliveries needs --signals");
        run("glider --steps 1 --signals @one.cells --out @one.cells").assertRefused("would overwrite the signals");
    }

    @Test
    void aRunPastTheMemoryOverwritesNothing() throws IOException {
        Files.writeString(folder.resolve("s"), "on enter 1 at 0 send x range 1");
        Files.writeString(folder.resolve("d.csv"), "kept");
        Files.writeString(folder.resolve("end.cells"), "kept");
        String line = "@one.cells --signals @s --deliveries @d.csv --out @end.cells ";
        run(line + "--rule B1/S1 --engine sparse --memory 1m --steps 40").assertRefused("memory cap");
        run(line + "--steps 1000000000000").assertRefused("a run of so many ticks");
        assertThat(lines("d.csv")).containsExactly("kept");
        assertThat(lines("end.cells")).containsExactly("kept");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(4);
        }
    }
}
