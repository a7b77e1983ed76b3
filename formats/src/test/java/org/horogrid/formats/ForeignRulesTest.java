package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.horogrid.automata.Engine;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule;
import org.horogrid.automata.TableRule;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules and patterns as other programs and papers have them. */
class ForeignRulesTest {
    private static final Path FOLDER = Path.of("src/test/resources/org/horogrid/formats/rules");

    private static RuleFile sample(String name) {
        return RuleFile.read(FOLDER.resolve(name));
    }

    /** The next state, given the digits of the state and the neighbours. */
    private static int next(Rule rule, String digits) {
        return rule.next(
                digits.charAt(0) - '0',
                digits.chars().skip(1).map(digit -> digit - '0').toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "golly-constant-output.rule, 00100, 2",
        "golly-redefined-variable.rule, 01000, 1",
        "golly-redefined-variable.rule, 02000, -1",
        "golly-redefined-variable.rule, 12000, 0",
        "golly-prose-in-colours.rule, 01000, 2",
        "golly-moore-rotate4.rule, 000100000, 1",
        "golly-moore-rotate4.rule, 001000000, -1",
        "words-no-rotation.txt, 010000, 1",
        "words-no-rotation.txt, 001000, 0",
        "words-spaced.txt, 000100, 1",
        "words-spaced.txt, 100000, 0",
        "words-sides-then-corners-bare.txt, 00010000000, 1",
        "words-sides-then-corners-bare.txt, 00100000000, 0",
        "words-sides-then-corners.txt, 01000000000, 1"
    })
    void samplesGiveTheirNextStates(String name, String digits, int expected) {
        Rule rule = sample(name).rule();
        assertThat(next(rule, digits)).isEqualTo(expected);
        assertThat(RuleFile.parse(RuleFile.format(rule))).isEqualTo(rule);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vonNeumann     | none               | 0,1,0,0,0,2,1 and so on                 | 01000     | 2
            vonNeumann     | none               | 010002 grows                            | 01000     | 2
            vonNeumann     | none               | 0,1,0,0,0,2//grows                      | 01000     | 2
            vonNeumann     | none               | var * = 1 2 ~ var b+={*,0 ~ 0,*,b+,0,0,* | 02100     | 2
            vonNeumann     | none               | var 7={1,2} ~ 0,7,0,0,0,7               | 02000     | 2
            vonNeumann     | none               | symmetries:rotate4 ~ 010002             | 00010     | 2
            vonNeumann     | reflect_horizontal | var a={1,2} ~ var b={a} ~ 0,0,a,0,b,a   | 00201     | 1
            vonNeumann     | none               | var Ns={1,2} ~ var S=Ns ~ 0,Ns,S,0,0,S  # a remark | 01200 | 2
            Moore          | rotate4reflect     | 0120000002 ~ 0120000002 ~ 0120000001    | 010000002 | 2
            hexagonal      | rotate2            | 01000002                                | 0000100   | 2
            hexagonal      | rotate3            | 01000002                                | 0000100   | -1
            hexagonal      | rotate3            | 01000002                                | 0000010   | 2
            hexagonal      | rotate2            | var a={1,2} ~ var b={a} ~ 0,a,0,0,b,0,0,a | 0200100 | 1
            Moore          | rotate4reflect     | 0120000002                              | 002100000 | 2
            oneDimensional | none               | 0102                                    | 02021     | 2
            oneDimensional | none               | 0102                                    | 00100     | -1
            oneDimensional | permute            | 0102                                    | 00100     | 2
            """)
    void readsWhatGollyReads(String shape, String symmetry, String body, String digits, int expected) {
        Rule rule = RuleFile.parse("@RULE r\n@TREE is not used\n@TABLE\nn_states:3 states\nneighborhood:" + shape
                + "\nsymmetries:" + symmetry + "\n" + body.replace(" ~ ", "\n") + "\n@NAMES\nthe names\n");
        rule.check(Tiling.of(digits.length() - 1, 5), Neighbourhood.SIDES);
        assertThat(next(rule, digits)).isEqualTo(expected);
        assertThat(RuleFile.parse(RuleFile.format(rule))).isEqualTo(rule);
    }

    /** The earliest value wins in either image, and a transition that leaves no choice stays two rules. */
    @Test
    void aMirrorImageIsWrittenOutByValueOnlyIfThatMatters() {
        String head = "n_states:3\nneighborhood:vonNeumann\nsymmetries:reflect\n";
        Map<String, String> values = Map.of("a", "21", "b", "12", "c", "01", "0", "0", "1", "1");
        String variables = "var a={2,1}\nvar b={1,2}\nvar c={0,1}\n";
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            char[] row = new char[5];
            for (int place = 0; place < row.length; place++) {
                row[place] = "abbcc01".charAt(random.nextInt(7));
            }
            row[1 + random.nextInt(4)] = 'a';
            String written = new String(row).replaceAll(".", "$0,") + "a";
            TableRule rule = (TableRule) RuleFile.parse(head + variables + written);
            boolean choice = false;
            for (int number = 243; number < 486; number++) {
                String digits = Integer.toString(number, 3).substring(1);
                int plain = bound(row, digits, values);
                int mirrored = bound(row, digits.replaceAll("(..)(.)(.)(.)", "$1$4$3$2"), values);
                choice |= plain > 0 && mirrored > 0 && plain != mirrored;
                assertThat(next(rule, digits)).as(written).isEqualTo(Math.max(plain, mirrored));
            }
            assertThat(rule.transitions().size() > 2).as(written).isEqualTo(choice);
        }
    }

    /** The value of the variable a if a row fits some states, or else -1. */
    private static int bound(char[] row, String digits, Map<String, String> values) {
        String entries = new String(row);
        boolean fits = IntStream.range(0, row.length)
                .allMatch(place ->
                        values.getOrDefault(String.valueOf(row[place]), "").indexOf(digits.charAt(place)) >= 0
                                && digits.charAt(place) == digits.charAt(entries.indexOf(row[place])));
        return fits ? digits.charAt(entries.indexOf('a')) - '0' : -1;
    }

    @Test
    void theSampleTreeIsLifeLike() {
        Rule tree = sample("golly-tree.rule").rule();
        IntStream.range(32, 64)
                .mapToObj(bits -> Integer.toBinaryString(bits).substring(1))
                .forEach(digits ->
                        assertThat(next(tree, digits)).isEqualTo(next(LifeRule.parse("B1234/S01234"), digits)));
    }

    @Test
    void samplesHaveTheirSizesAndNotes() {
        TableRule turned = (TableRule) sample("golly-moore-rotate4.rule").rule();
        assertThat(turned.transitions()).hasSize(4);
        assertThat(turned.symmetry()).isEqualTo(Rule.Symmetry.NONE);
        assertThat(((TableRule) sample("words-spaced.txt").rule()).transitions())
                .hasSize(3);
        RuleFile bare = sample("words-sides-then-corners-bare.txt");
        assertThat(((TableRule) bare.rule()).rotationClasses()).isEqualTo(3);
        assertThat(bare.tiling()).contains(Tiling.pentagrid());
        assertThat(sample("words-sides-then-corners.txt").notes().get(0)).contains("order: sides-then-corners");
        assertThat(sample("golly-prose-in-colours.rule").notes().get(0)).contains("line 8 is passed over");
        assertThat(sample("golly-redefined-variable.rule").notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"ring, 01000010000", "sides-then-corners, 01100000000", "sides-then-corners 5, 01000000001"})
    void theOrderSaysWhichCornerIsFirst(String order, String digits) {
        assertThat(next(RuleFile.parse("order: " + order + "\nW BWWWW BWWWW B\n"), digits))
                .isEqualTo(1);
    }

    @Test
    void aChoiceThatGollyMakesOtherwiseIsPointedOut() {
        RuleFile file = sample("golly-two-bound-choices.rule");
        assertThat(file.notes().get(0)).contains("line 8 leaves a choice", "Horogrid takes 1");
        PatternFile cells = PatternFile.read(
                FOLDER.resolve("two-and-two.cells"), PatternOptions.defaults().withRuleFile(file));
        Engine engine = Engine.of(cells.automaton()).start(cells.pattern());
        engine.run(1, stepped -> {});
        assertThat(engine.state(Tiling.of(4, 5).centre())).isEqualTo(1);
    }

    @Test
    void anExportStringMayLackItsGrid() throws IOException {
        String text = Files.readString(FOLDER.resolve("shintyakov-bare.txt"));
        PatternFile file = PatternFile.parse(text, PatternOptions.defaults().withTiling(Tiling.heptagrid()));
        assertThat(file.pattern().cells().keySet().stream().map(Tile::address)).containsExactly("0", "A", "C");
    }

    @Test
    void aPatternHasOnlyItsRulesStates() {
        Tiling grid = Tiling.heptagrid();
        Rule rule = LifeRule.parse("B2/S34");
        Pattern high = Pattern.of(grid, Map.of(grid.centre(), 2));
        Pattern ground = Pattern.of(grid, Map.of(), 2);
        assertThatThrownBy(() -> PatternFile.of(high, rule, Neighbourhood.SIDES, 0))
                .hasMessageContaining("no state 2");
        PatternFile sound = PatternFile.of(Pattern.of(grid, Map.of()), rule, Neighbourhood.SIDES, 0);
        assertThatThrownBy(() -> sound.withPattern(ground)).hasMessageContaining("no state 2");
    }
}
