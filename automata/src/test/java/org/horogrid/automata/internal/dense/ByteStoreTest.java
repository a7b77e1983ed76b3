package org.horogrid.automata.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.Naive;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule;
import org.horogrid.automata.Rule.Symmetry;
import org.horogrid.automata.UncoveredException;
import org.horogrid.automata.internal.engine.Extent;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.walk.PatternCells;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ByteStoreTest {
    private static final Tiling GRID = Tiling.heptagrid();

    private static Rule random(int states, Symmetry symmetry, boolean rests) {
        return Rule.of("random", states, symmetry, (state, neighbours) -> {
            int[] seen = symmetry == Symmetry.PERMUTE
                    ? Arrays.stream(neighbours).sorted().toArray()
                    : neighbours;
            long key = Arrays.stream(seen).asLongStream().reduce(state, (sum, next) -> sum * 257 + next);
            return key == 0 && rests ? 0 : new SplittableRandom(key).nextInt(-1, states);
        });
    }

    private static DenseEngine start(Automaton automaton, Pattern first, int radius, int threads, boolean strict) {
        Settings settings =
                new Settings(automaton, new Extent.Disc(radius), threads, Long.MAX_VALUE, strict, 0, () -> false);
        return new DenseEngine(settings, radius / 2 + 1, Optional.empty(), threads).fill(new PatternCells(first));
    }

    @ParameterizedTest
    @CsvSource({
        "7, 3, SIDES, 5", "7, 3, SIDES, 8", "7, 3, SIDES, 14", "7, 3, SIDES, 256", "5, 4, SIDES, 6",
        "5, 4, CORNERS, 5", "4, 5, SIDES, 7", "3, 7, SIDES, 17", "3, 7, SIDES, 200", "4, 7, CORNERS, 3"
    })
    void tablesCachesAndPlainCallsAgreeWithTheDefinition(int p, int q, Neighbourhood neighbourhood, int states) {
        Tiling tiling = Tiling.of(p, q);
        int radius = Naive.radiusFor(tiling, 2000);
        Random random = new Random(states);
        for (Symmetry symmetry : List.of(Symmetry.NONE, Symmetry.PERMUTE)) {
            for (int filled : new int[] {0, radius}) {
                Automaton automaton = new Automaton(tiling, neighbourhood, random(states, symmetry, filled == 0));
                Pattern expected = Naive.random(automaton, tiling.centre(), Math.max(1, filled), random);
                Engine engine = start(automaton, expected, radius, 1 + random.nextInt(3), false);
                for (int generation = 0; generation < 4; generation++) {
                    engine.step();
                    expected = Naive.step(automaton, expected, radius);
                    assertThat(engine.pattern().equals(expected)).isTrue();
                    assertThat(engine.population()).isEqualTo(expected.population());
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"7, NONE", "8, PERMUTE", "14, PERMUTE"})
    void theTablesThatOnlyALargeDiscGetsAgreeWithTheSparseEngine(int states, Symmetry symmetry) {
        Automaton automaton = new Automaton(GRID, Neighbourhood.SIDES, random(states, symmetry, true));
        Pattern first = Naive.random(automaton, GRID.centre(), 6, new Random(1));
        Engine dense = start(automaton, first, 12, 2, false);
        Engine sparse = Engine.of(automaton).type(Engine.Type.SPARSE).radius(12).start(first);
        dense.run(3);
        sparse.run(3);
        assertThat(dense.pattern().equals(sparse.pattern())).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"NONE, 0", "NONE, 3000", "PERMUTE, 0", "PERMUTE, 3000"})
    void theAnswersShrinkToTheRoomThatTheCellsLeave(Symmetry symmetry, int room) {
        Automaton automaton = new Automaton(GRID, Neighbourhood.SIDES, random(14, symmetry, true));
        Settings ample = new Settings(automaton, new Extent.Disc(6), 1, Long.MAX_VALUE, false, 0, () -> false);
        long cap = (long) Math.ceil(Part.fixedBytes(ample, new Wedges(ample, 1))) + room;
        assertThat(DenseEngine.fits(ample.at(0, cap - room - 1))).isFalse();
        Pattern first = Naive.random(automaton, GRID.centre(), 6, new Random(1));
        Engine engine = DenseEngine.start(ample.at(0, cap), new PatternCells(first));
        engine.step();
        assertThat(engine.bytes()).isBetween(cap - 1, cap);
        assertThat(engine.pattern().equals(Naive.step(automaton, first, 6))).isTrue();
    }

    @Test
    void rowsThatFallEmptyStayEmpty() {
        Rule fading = Rule.of("fading", 20, Symmetry.NONE, (state, neighbours) -> Math.max(0, state - 7));
        Automaton automaton = new Automaton(GRID, Neighbourhood.SIDES, fading);
        Engine engine = start(automaton, Naive.random(automaton, GRID.centre(), 5, new Random(1)), 5, 1, false);
        engine.run(2);
        for (int generation = 0; generation < 4; generation++) {
            engine.step();
            assertThat(engine.pattern().population()).isZero();
        }
    }

    @Test
    void aFunctionMeetsOnlyNeighbourhoodsThatOccurAndAFailedStepChangesNothing() {
        Set<List<Integer>> asked = new HashSet<>();
        Rule rule = Rule.of("gap", 14, Symmetry.NONE, (state, neighbours) -> {
            asked.add(IntStream.concat(IntStream.of(state), Arrays.stream(neighbours))
                    .boxed()
                    .toList());
            return state == 13 ? Rule.UNCOVERED : (state + neighbours[0]) % 13;
        });
        Automaton automaton = new Automaton(GRID, Neighbourhood.SIDES, rule);
        Map<Tile, Integer> cells = new HashMap<>();
        GRID.centre().disc(5).forEach(tile -> cells.put(tile, cells.size() % 13));
        Tile gap =
                GRID.centre().sons().get(2).sons().get(1).sons().get(0).sons().get(1);
        cells.put(gap, 13);
        Pattern first = Pattern.of(GRID, cells);
        Engine engine = start(automaton, first, 5, 1, true);
        asked.clear();
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(engine::step).isInstanceOfSatisfying(UncoveredException.class, failure -> {
                assertThat(failure.cell()).isEqualTo(gap);
                assertThat(failure.neighbours())
                        .isEqualTo(gap.neighbours(Neighbourhood.SIDES).stream()
                                .mapToInt(first::state)
                                .toArray());
            });
            assertThat(engine.pattern().equals(first)).isTrue();
        }
        Set<List<Integer>> byEngine = Set.copyOf(asked);
        asked.clear();
        Naive.step(automaton, first, 5);
        assertThat(byEngine).isNotEmpty().isSubsetOf(asked);
    }
}
