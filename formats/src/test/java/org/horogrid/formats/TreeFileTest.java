package org.horogrid.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.Rule;
import org.horogrid.automata.Rule.Symmetry;
import org.horogrid.automata.Soup;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeFileTest {
    static final String VERSION_1 = """
            @RULE AnyOneSide
            @TREE
            format=1
            num_states=2
            num_neighbors=4
            num_nodes=9
            1 0 1
            1 1 1
            2 0 1
            2 1 1
            3 2 3
            3 3 3
            4 4 5
            4 5 5
            5 6 7
            @NAMES
            1 on
            @COLORS
            1 1 2 3
            """;

    /** A tree as its lines, made and walked by compass points, with nothing of the reader's. */
    private static final class NaiveTree {
        private final List<int[]> nodes = new ArrayList<>();
        private final Map<String, Integer> numbers = new HashMap<>();
        private final List<String> lines = new ArrayList<>();
        private final int states;
        private final int[] asked;

        /** The function takes the neighbours as a table lists them, and then the cell. */
        NaiveTree(int states, int neighbours, ToIntFunction<int[]> function) {
            this.states = states;
            List<String> ring = List.of((neighbours == 4 ? "n e s w c" : "n ne e se s sw w nw c").split(" "));
            asked = Arrays.stream((neighbours == 4 ? "n w e s c" : "nw ne sw se n w e s c").split(" "))
                    .mapToInt(ring::indexOf)
                    .toArray();
            grow(0, new int[asked.length], function);
        }

        private int grow(int depth, int[] inputs, ToIntFunction<int[]> function) {
            if (depth == asked.length) {
                return function.applyAsInt(inputs);
            }
            int[] node = new int[states];
            for (int state = 0; state < states; state++) {
                inputs[asked[depth]] = state;
                node[state] = grow(depth + 1, inputs, function);
            }
            String line = (asked.length - depth)
                    + Arrays.stream(node).mapToObj(entry -> " " + entry).collect(Collectors.joining());
            return numbers.computeIfAbsent(line, key -> {
                nodes.add(node);
                lines.add(line);
                return nodes.size() - 1;
            });
        }

        int walk(int state, int[] around) {
            int at = nodes.size() - 1;
            for (int input : asked) {
                at = nodes.get(at)[input == around.length ? state : around[input]];
            }
            return at;
        }

        Rule read() {
            return RuleFile.parse("num_states=" + states + "\nnum_neighbors=" + (asked.length - 1) + "\nnum_nodes="
                    + nodes.size() + "\n" + String.join("\n", lines));
        }
    }

    @ParameterizedTest
    @CsvSource({"4,5,7", "8,3,3"})
    void everyEngineAndCheckpointAgreesWithANaiveWalk(int p, int q, int states) throws IOException {
        Random random = new Random(p);
        NaiveTree naive = new NaiveTree(states, p, in -> Arrays.stream(in).sum() == 0 ? 0 : random.nextInt(states));
        Tiling grid = Tiling.of(p, q);
        Rule tree = naive.read();
        Soup soup = new Soup(0.5, 2, 1);
        Engine expected = Engine.of(
                        new Automaton(grid, Neighbourhood.SIDES, Rule.of("walk", states, Symmetry.NONE, naive::walk)))
                .radius(3)
                .start(soup);
        expected.run(4, stepped -> {});
        assertThat(expected.population()).isPositive();
        for (Engine.Type type : List.of(Engine.Type.SPARSE, Engine.Type.DENSE, Engine.Type.HASHED)) {
            Engine engine = Engine.of(new Automaton(grid, Neighbourhood.SIDES, tree))
                    .type(type)
                    .radius(3)
                    .start(soup);
            engine.run(2, stepped -> {});
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            CheckpointFile.write(engine, bytes);
            try (CheckpointFile saved = CheckpointFile.open(new ByteArrayInputStream(bytes.toByteArray()), "c")) {
                AtomicLong read = new AtomicLong();
                Engine resumed = saved.restore(type, builder -> {}, read::set);
                assertThat(read).hasValue(bytes.size());
                resumed.run(2, stepped -> {});
                assertThat(resumed.pattern()).isEqualTo(expected.pattern());
            }
        }
        StringWriter text = new StringWriter();
        PatternFile.of(expected.pattern(), tree, Neighbourhood.SIDES, 4).write(text);
        assertThat(PatternFile.parse(text.toString()).rule()).contains(tree);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void provesItsSymmetry(int n) {
        assertThat(new NaiveTree(3, n, in -> Arrays.stream(in).sum() % 3).read().symmetry())
                .isEqualTo(Symmetry.PERMUTE);
        assertThat(new NaiveTree(3, n, in -> in[1]).read().symmetry()).isEqualTo(Symmetry.NONE);
        for (int second = 1; second <= 2; second++) {
            int follower = second;
            NaiveTree pairs = new NaiveTree(
                    3,
                    n,
                    in -> IntStream.range(0, n).anyMatch(i -> in[i] == 1 && in[(i + 1) % n] == follower) ? 1 : in[n]);
            assertThat(pairs.read().symmetry()).isEqualTo(second == 1 ? Symmetry.ROTATE_REFLECT : Symmetry.ROTATE);
        }
    }

    @Test
    void theFirstStoredFormsStillOpen() throws IOException {
        Rule tree = RuleFile.parse(VERSION_1);
        assertThat(RuleFile.format(tree)).isEqualTo(VERSION_1);
        try (CheckpointFile saved = CheckpointFile.open(
                Objects.requireNonNull(getClass().getResourceAsStream("checkpoint-1-tree.hgs")), "sample")) {
            assertThat(saved.automaton().rule()).isEqualTo(tree);
            assertThat(saved.restore(saved.type(), builder -> {}).population())
                    .isEqualTo(Tiling.of(4, 5).discSize(2));
        }
    }

    @Test
    void aTableThatCanBeReadIsTheRuleWhereverTheTreeIs() {
        String table = "@TABLE\nn_states:3\nneighborhood:Moore\n";
        assertThat(RuleFile.parse(table + VERSION_1).states()).isEqualTo(3);
        RuleFile both = read(VERSION_1 + table);
        assertThat(both.rule().states()).isEqualTo(3);
        assertThat(both.notes()).singleElement().asString().contains("Golly would take the tree");
        assertThat(read("@TREE\nnot: a tree\n" + table).rule().states()).isEqualTo(3);
        RuleFile broken = read(VERSION_1 + table.replace("Moore", "Margolus"));
        assertThat(broken.rule()).isEqualTo(RuleFile.parse(VERSION_1));
        assertThat(String.join(" ", broken.notes())).contains("the table cannot be read", "margolus");
    }

    /** Prose and a sketch before the tree, colours of states that it lacks, words after numbers, and icons. */
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void theHabitsOfGollysOwnFilesChangeNothing(String newline) {
        String text = VERSION_1
                        .replace("@TREE\n", """

                                "A title", 1984. Contact: <a@example.org>
                                  c,{s} -> sum(s)%n, where n=2
                                +--+
                                0    empty
                                33

                                @TREE

                                # Made by a script.
                                """)
                        .replace("1 1 2 3\n", "\n# grey\n1   1   2   3   almost black\n104 9 9 9\n")
                + "\n@ICONS\n\nXPM\n/* width height */\n\"7 7 2 1\"\n\". c #000000\"\n\"..B....\"\ncircles";
        RuleFile file = read(text.replace("\n", newline));
        assertThat(file.rule()).isEqualTo(RuleFile.parse(VERSION_1));
        assertThat(file.notes()).isEmpty();
    }

    private static RuleFile read(String text) {
        return RuleFile.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "r.rule");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format=1  | format=2  | rule:3: this version reads trees of format 1
            bors=4    | bors=6    | rule:5: a tree has 4 or 8 neighbours
            nodes=9   | nodes=99  | rule:6: num_nodes is 99, and the tree has 9
            1 0 1     | 1 0 2     | rule:7: the tree's states run from 0 to 1
            2 0 1     | 2 0       | rule:9: a node has 3 numbers
            3 2 3     | 3 2 4     | rule:11: 4 is not the number of an earlier node
            3 2 3     | 3 2 1     | rule:11: 1 is not the number of an earlier node of level 2
            5 6 7     | 4 4 4     | rule:15: the last node is the root
            """)
    void namesTheLineAndTheCause(String sound, String damaged, String message) {
        assertThatThrownBy(() -> RuleFile.parse(VERSION_1.replace(sound, damaged)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
