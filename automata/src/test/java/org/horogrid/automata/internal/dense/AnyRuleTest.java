package org.horogrid.automata.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.EngineBuilder;
import org.horogrid.automata.Naive;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule;
import org.horogrid.automata.UncoveredException;
import org.horogrid.automata.internal.engine.Extent;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.logic.RandomRules;
import org.horogrid.automata.internal.walk.PatternCells;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random tables, trees and functions against the naive engine, with the disc cut so that most cells are in subtrees. */
class AnyRuleTest {
    private static final int STEPS = 2;

    @ParameterizedTest
    @CsvSource({
        "7,3,SIDES",
        "5,4,SIDES",
        "4,5,SIDES",
        "3,7,SIDES",
        "8,3,SIDES",
        "5,4,CORNERS",
        "4,5,CORNERS",
        "3,8,CORNERS"
    })
    void runsAsTheNaiveEngineDoes(int p, int q, Neighbourhood neighbourhood) {
        Tiling tiling = Tiling.of(p, q);
        Random random = new Random(1000L * p + q);
        int radius = Naive.radiusFor(tiling, 700);
        List<Tile> disc = tiling.centre().disc(radius).toList();
        for (Automaton automaton : RandomRules.automata(tiling, neighbourhood, random)) {
            Pattern pattern = Naive.random(automaton, tiling.centre(), radius, random);
            DenseEngine lax = engine(automaton, pattern, radius, false);
            DenseEngine strict = engine(automaton, pattern, radius, true);
            boolean stopped = false;
            for (int step = 0; step < STEPS; step++) {
                Pattern before = pattern;
                pattern = Naive.step(automaton, before, radius);
                assertSteps(lax, pattern);
                if (!stopped && disc.stream().anyMatch(tile -> isUncovered(automaton, before, tile))) {
                    assertStops(strict, before);
                    stopped = true;
                } else if (!stopped) {
                    assertSteps(strict, pattern);
                }
            }
        }
    }

    @Test
    void aStrictRunMindsOnlyTheNeighbourhoodsThatOccur() {
        Tiling tiling = Tiling.heptagrid();
        Automaton automaton =
                onHeptagrid((state, around) -> state == 2 ? Rule.UNCOVERED : (state ^ around[0] ^ around[4]) & 1);
        Pattern first = Pattern.of(tiling, Map.of(tiling.centre(), 1));
        DenseEngine engine = engine(automaton, first, 5, true);
        assertSteps(engine, Naive.step(automaton, first, 5));
        engine.set(tiling.centre().ring(5).findFirst().orElseThrow(), 2);
        assertStops(engine, engine.pattern());
    }

    @Test
    void aFunctionFailsOnlyWhereARunMeetsItsFault() {
        Rule.Transition throwing = (state, around) -> {
            if (state == 2) {
                throw new IllegalStateException("no rule for 2");
            }
            return around[0] & 1;
        };
        assertThatThrownBy(afterAGoodStep(throwing)::step)
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("no rule for 2");
        assertThatThrownBy(afterAGoodStep((state, around) -> state == 2 ? 9 : around[0] & 1)::step)
                .isInstanceOf(BadInputException.class)
                .hasMessage("the rule function gave state 9, but its states run from 0 to 2");
    }

    @Test
    void aFunctionIsCompiledOnceForEachRun() {
        AtomicInteger side = new AtomicInteger();
        AtomicInteger calls = new AtomicInteger();
        Automaton automaton = onHeptagrid((state, around) -> {
            calls.incrementAndGet();
            return around[side.get()];
        });
        Pattern first = Naive.random(automaton, automaton.tiling().centre(), 4, new Random(1));
        EngineBuilder builder = Engine.of(automaton).radius(4);
        for (int run = 0; run < 2; run++) {
            side.set(3 * run);
            calls.set(0);
            Engine engine = builder.start(first);
            engine.step();
            assertThat(calls.get()).isBetween(6561, 2 * 6561 - 1);
            assertThat(engine.pattern()).isEqualTo(Naive.step(automaton, first, 4));
        }
    }

    /** An engine that has made a step without state 2, and now holds it. */
    private static DenseEngine afterAGoodStep(Rule.Transition function) {
        Automaton automaton = onHeptagrid(function);
        Tile centre = automaton.tiling().centre();
        Pattern first = Pattern.of(automaton.tiling(), Map.of(centre, 1));
        DenseEngine engine = engine(automaton, first, 4, false);
        assertSteps(engine, Naive.step(automaton, first, 4));
        engine.set(centre, 2);
        return engine;
    }

    private static Automaton onHeptagrid(Rule.Transition function) {
        return new Automaton(
                Tiling.heptagrid(), Neighbourhood.SIDES, Rule.of("function", 3, Rule.Symmetry.NONE, function));
    }

    private static DenseEngine engine(Automaton automaton, Pattern first, int radius, boolean strict) {
        Settings settings = new Settings(automaton, new Extent.Disc(radius), 1, Long.MAX_VALUE, strict, 0, () -> false);
        return new DenseEngine(settings, (radius + 1) / 2, RuleCircuits.of(settings), 1).fill(new PatternCells(first));
    }

    private static void assertSteps(DenseEngine engine, Pattern expected) {
        engine.step();
        assertThat(engine.pattern().equals(expected))
                .as("%s, generation %d", engine.automaton(), engine.generation())
                .isTrue();
        assertThat(engine.population()).isEqualTo(expected.population());
    }

    private static void assertStops(DenseEngine engine, Pattern now) {
        long generation = engine.generation();
        assertThatThrownBy(engine::step).isInstanceOfSatisfying(UncoveredException.class, stop -> {
            assertThat(isUncovered(engine.automaton(), now, stop.cell())).isTrue();
            assertThat(stop.generation()).isEqualTo(generation);
            assertThat(stop.state()).isEqualTo(now.state(stop.cell()));
            assertThat(stop.neighbours()).isEqualTo(around(engine.automaton(), now, stop.cell()));
        });
    }

    private static boolean isUncovered(Automaton automaton, Pattern pattern, Tile tile) {
        return automaton.rule().next(pattern.state(tile), around(automaton, pattern, tile)) == Rule.UNCOVERED;
    }

    private static int[] around(Automaton automaton, Pattern pattern, Tile tile) {
        return tile.neighbours(automaton.neighbourhood()).stream()
                .mapToInt(pattern::state)
                .toArray();
    }
}
