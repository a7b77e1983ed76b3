package org.horogrid.automata;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.horogrid.automata.internal.engine.AbstractEngine;
import org.horogrid.automata.internal.engine.Engines;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every engine against the naive one, with random rules on many tilings. */
class EnginesTest {
    private static final List<Engine.Type> ON_THE_PLANE = List.of(Engine.Type.SPARSE, Engine.Type.HASHED);

    static Stream<Tiling> tilings() {
        return Stream.of("7,3", "5,4", "4,5", "3,7", "3,8", "6,4", "8,3", "5,5", "4,6", "3,11")
                .map(Tiling::parse);
    }

    @ParameterizedTest
    @MethodSource("tilings")
    void onThePlane(Tiling tiling) throws IOException {
        Random random = new Random(tiling.p() * 100L + tiling.q());
        for (Automaton automaton : Naive.automata(tiling, random)) {
            // Half of the patterns lie far out across the border of two sectors.
            Tile middle = tiling.centre()
                    .ring(random.nextBoolean() ? 0 : 30)
                    .findFirst()
                    .orElseThrow();
            List<Pattern> expected = new ArrayList<>(List.of(Naive.random(automaton, middle, 1, random)));
            while (expected.size() < 6 && last(expected).population() * Math.pow(automaton.neighbours(), 2) < 40_000) {
                expected.add(Naive.step(automaton, last(expected), Naive.PLANE));
            }
            for (Engine.Type type : ON_THE_PLANE) {
                assertRuns(Engine.of(automaton).type(type), expected);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("tilings")
    void onADisc(Tiling tiling) throws IOException {
        Random random = new Random(tiling.p() * 100L + tiling.q());
        int radius = Naive.radiusFor(tiling, 250);
        for (Automaton automaton : Naive.automata(tiling, random)) {
            List<Pattern> expected = new ArrayList<>(List.of(Naive.random(automaton, tiling.centre(), radius, random)));
            while (expected.size() < 4) {
                expected.add(Naive.step(automaton, last(expected), radius));
            }
            for (Engine.Type type : Engine.Type.values()) {
                assertRuns(Engine.of(automaton).type(type).radius(radius), expected);
            }
        }
    }

    private static Pattern last(List<Pattern> patterns) {
        return patterns.get(patterns.size() - 1);
    }

    private static void assertRuns(EngineBuilder builder, List<Pattern> expected) throws IOException {
        Engine engine = builder.start(expected.get(0));
        for (Pattern pattern : expected.subList(1, expected.size())) {
            engine.step();
            assertThat(engine.pattern().equals(pattern))
                    .as("%s, %s, generation %d", engine.automaton(), engine.type(), engine.generation())
                    .isTrue();
            assertThat(engine.population()).isEqualTo(pattern.population());
            engine = engine.generation() == 2 ? reopened((AbstractEngine) engine) : engine;
        }
        assertAnswers(engine, last(expected));
    }

    private static Engine reopened(AbstractEngine engine) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        engine.save(new DataOutputStream(bytes));
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        Engine again = Engines.restore(engine.type(), engine.settings().at(engine.generation(), 1L << 30), in);
        assertThat(in.available()).isZero();
        assertThat(again.population()).isEqualTo(engine.population());
        return again;
    }

    private static void assertAnswers(Engine engine, Pattern pattern) {
        List<BigInteger> rings = new ArrayList<>();
        List<BigInteger> states =
                new ArrayList<>(Collections.nCopies(engine.automaton().rule().states(), BigInteger.ZERO));
        pattern.cells().forEach((tile, state) -> {
            rings.addAll(Collections.nCopies(Math.max(0, tile.depth() + 1 - rings.size()), BigInteger.ZERO));
            rings.set(tile.depth(), rings.get(tile.depth()).add(BigInteger.ONE));
            states.set(state, states.get(state).add(BigInteger.ONE));
        });
        assertThat(engine.populationByRing()).isEqualTo(rings);
        assertThat(engine.populationByState()).isEqualTo(states);

        Tile tile = pattern.cells().keySet().stream()
                .findFirst()
                .orElse(pattern.tiling().centre());
        Pattern near = engine.near(tile, 2);
        tile.disc(3).forEach(cell -> {
            assertThat(engine.state(cell)).isEqualTo(pattern.state(cell));
            assertThat(near.state(cell))
                    .isEqualTo(cell.distanceTo(tile) > 2 ? pattern.background() : pattern.state(cell));
        });
        for (int state : new int[] {1, 0, 1}) {
            engine.set(tile, state);
            var cells = new java.util.HashMap<>(pattern.cells());
            cells.put(tile, state);
            Pattern changed = Pattern.of(pattern.tiling(), cells, pattern.background());
            assertThat(engine.pattern().equals(changed)).isTrue();
            assertThat(engine.population()).isEqualTo(changed.population());
        }
    }
}
