package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule;
import org.horogrid.automata.TableRule;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFileTest {
    private static final Path WIREWORLD = Path.of("../examples/wireworld.rule");
    private static final String VERSION_1 = """
            @RULE a "name" # kept
            @TABLE
            format:1
            n_states:3
            neighborhood:6
            symmetries:rotate3reflect
            var a={2,1}
            0,a,0,0,0,0,0,a
            @NAMES
            1 , on #1
            @COLORS
            2 1 2 3
            """;

    @TempDir
    private Path folder;

    /** A slash between spaces stands for a line's end. */
    private RuleFile read(String text) throws IOException {
        return RuleFile.read(
                Files.writeString(folder.resolve("t.txt"), text.replace(" / ", "\n")), TextOptions.defaults());
    }

    @Test
    void aSignalGoesRoundTheWire() {
        RuleFile file = RuleFile.read(WIREWORLD, TextOptions.defaults());
        Tiling grid = file.tiling().orElseThrow();
        List<Tile> ring = grid.centre().ring(2).toList();
        Map<Tile, Integer> cells = new HashMap<>();
        ring.forEach(tile -> cells.put(tile, 3));
        cells.put(ring.get(0), 2);
        cells.put(ring.get(1), 1);
        Engine engine = Engine.of(new Automaton(grid, file.neighbourhood().orElseThrow(), file.rule()))
                .start(Pattern.of(grid, cells));
        engine.run(
                21,
                now -> assertThat(now.state(ring.get((int) (now.generation() + 1) % 21)))
                        .isEqualTo(1));
        assertThat(engine.pattern().cells()).isEqualTo(cells);
    }

    @Test
    void writtenRulesReadBack() {
        assertThat(RuleFile.format(RuleFile.parse(VERSION_1))).isEqualTo(VERSION_1);
        for (Rule rule : List.of(
                RuleFile.read(WIREWORLD, TextOptions.defaults()).rule(),
                TableRule.builder("empty", 256, 26).build(),
                LifeRule.parse("B12,/S3/C5"))) {
            assertThat(RuleFile.parse(RuleFile.format(rule))).isEqualTo(rule);
        }
        assertThatThrownBy(() -> RuleFile.format(Rule.of("f", 2, Rule.Symmetry.NONE, (state, around) -> 0)))
                .hasMessageContaining("Java function");
    }

    @Test
    void readsGollysShorthands() throws IOException {
        TableRule table = (TableRule) read("@RULE g / @TABLE / n_states:4 / neighborhood:vonNeumann"
                        + " / symmetries:reflect_horizontal / 012003 # note / @COLORS / 0 0 255 200 0 55 blue to red"
                        + " / 3 1 2 3 4 legs / 9 0 0 0 / @ICONS / circles")
                .rule();
        assertThat(table.next(0, new int[] {1, 0, 0, 2})).isEqualTo(3);
        assertThat(table.next(0, new int[] {0, 1, 2, 0})).isEqualTo(Rule.UNCOVERED);
        assertThat(table.colours()).isEqualTo(Map.of(1, 0x0000ff, 2, 0x64009b, 3, 0x010203));
    }

    @Test
    void cornersTurnWithTheTile() throws IOException {
        RuleFile file = read("grid: 5,4 / n_states:2 / symmetries:rotate / 010000000001");
        assertThat(file.neighbourhood()).contains(Neighbourhood.CORNERS);
        assertThat(((TableRule) file.rule()).rotations()).isEqualTo(5);
    }

    @Test
    void lettersAreNumberedWhateverTheOrderOfTheWords() throws IOException {
        for (String text : List.of("WRWWWWB BWWWWWR", "My words / 1. bwwwwwr / 2. wwwrwwb # turned")) {
            RuleFile file = read(text);
            assertThat(file.tiling()).contains(Tiling.pentagrid());
            assertThat(((TableRule) file.rule()).stateNames()).isEqualTo(Map.of(0, "W", 1, "B", 2, "R"));
            assertThat(file.rule().next(0, new int[] {0, 0, 0, 0, 2})).isEqualTo(1);
            assertThat(RuleFile.parse(RuleFile.format(file.rule()))).isEqualTo(file.rule());
        }
    }

    @Test
    void aFirstWordWithLettersOfItsOwnIsNoTitle() throws IOException {
        assertThat(read("WGRYOWB / BWWWWWB").rule().states()).isEqualTo(6);
    }

    @Test
    void readsALifeLikeRule() throws IOException {
        assertThat(read("# mine / B 2 S 3 4").rule()).isEqualTo(LifeRule.parse("B2/S34"));
        assertThat(read("grid = {4,5} / rule = B2/S34").tiling()).contains(Tiling.of(4, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            WBWWWWB / WWWWWWW / WWWBWWW            | 'WWWBWWW' on line 3 conflicts with 'WBWWWWB' on line 1
            WBWWWB / WWWWWWW / BWWWWWB             | t.txt:1: 'WBWWWB' is not a word of 7 letters
            @RULE x / @TREE                        | the tree has no line 'num_states
            @TABLE / 0,1,0,0,1                     | t.txt:2: the table does not give its number of states
            n_states:2 / 01001 / 010001            | t.txt:3: a transition has 5 entries
            n_states:2 / 0,2,0,0,1                 | t.txt:2: the table's states run from 0 to 1
            n_states:2 / 0,a,0,0,1                 | t.txt:2: 'a' is neither
            n_states:2 / var a={0,1} / 0,0,0,0,a   | t.txt:3: the next state is a variable
            n_states:11 / 01001                    | t.txt:2: with more than 10 states
            n_states:2 / symmetries:rotate2 / 01001 | t.txt:2: 3 neighbours cannot be turned
            n_states:2 / grid:7,3 / 01001          | t.txt:2: the table t is for 3 neighbours
            n_states:2 / format:2                  | t.txt:2: this version reads tables of format 1
            n_states:2 / symetries:none            | t.txt:2: unknown setting
            "# nothing"                            | holds no rule
            """)
    void namesTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void damagedTextIsReadOrRefused() {
        Random random = new Random(2);
        String noise = "\n ,;:={}@#\"019aW";
        List<String> samples = List.of(VERSION_1, "grid:5,4\n1 WBWWWWB\nBWWWWWW\n", TreeFileTest.VERSION_1);
        int[] read = new int[samples.size()];
        for (int i = 0; i < 4500; i++) {
            StringBuilder text = new StringBuilder(samples.get(i % 3));
            for (int edit = 0; edit < 2; edit++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(6), String.valueOf(noise.charAt(random.nextInt(noise.length()))));
            }
            Rule rule;
            try {
                rule = RuleFile.parse(text.toString());
            } catch (BadInputException refusal) {
                continue;
            }
            read[i % 3]++;
            assertThat(RuleFile.parse(RuleFile.format(rule))).isEqualTo(rule);
        }
        for (int count : read) {
            assertThat(count).isBetween(20, 1400);
        }
    }
}
