package org.horogrid.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.horogrid.automata.internal.engine.AbstractEngine;
import org.horogrid.automata.internal.engine.Engines;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HashedTest {
    private final Tiling grid = Tiling.heptagrid();

    private static Engine hashed(Automaton automaton, Pattern pattern) {
        return Engine.of(automaton).type(Engine.Type.HASHED).start(pattern);
    }

    @ParameterizedTest
    @ValueSource(strings = {"7,3", "5,4", "3,7", "4,9", "6,5"})
    void aFloodFillsExactlyADisc(String name) {
        Tiling tiling = Tiling.parse(name);
        Tile spring = tiling.centre().walk(2, 3, 2, 3);
        String counts = "1234567".substring(0, tiling.p());
        Engine engine =
                hashed(Automaton.life(tiling, "B" + counts + "/S0" + counts), Pattern.of(tiling, List.of(spring)));
        engine.run(150);
        assertThat(engine.population()).isEqualTo(tiling.discSize(150));
        assertThat(engine.populationByState()).containsExactly(BigInteger.ZERO, tiling.discSize(150));
        assertThat(engine.populationByRing().get(140)).isEqualTo(tiling.ringSize(140));
        Tile rim = spring.ring(150).skip(1000).findFirst().orElseThrow();
        Pattern near = engine.near(rim, 3);
        rim.disc(3).forEach(tile -> assertThat(near.state(tile)).isEqualTo(tile.distanceTo(spring) <= 150 ? 1 : 0));
        assertThatThrownBy(engine::pattern)
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("checkpoint");
    }

    @Test
    void orderlyGrowthReachesGeneration1000InLittleMemory() {
        Engine engine = Engine.of(Automaton.life(grid, "B1/S01234567"))
                .memoryCap(40_000_000)
                .start(new Soup(0.5, 2, 1));
        engine.run(1000);
        assertThat(engine.type()).isEqualTo(Engine.Type.HASHED);
        assertThat(engine.population()).isGreaterThan(BigInteger.TEN.pow(400));
        assertThat(engine.populationByRing().stream().reduce(BigInteger::add)).contains(engine.population());
    }

    @Test
    void longCountsByRingAreThoseOfEarlierGenerationsAndRoundAlike() {
        Engine engine = Engine.of(Automaton.life(grid, "B1/S01234567")).start(new Soup(0.5, 2, 1));
        engine.run(130);
        List<BigInteger> shortCounts = engine.populationByRing();
        engine.run(570);
        List<BigInteger> exact = engine.populationByRing();
        // The middle has stopped changing.
        assertThat(exact.subList(0, 90)).isEqualTo(shortCounts.subList(0, 90));
        List<BigInteger> rough = ((AbstractEngine) engine).roughPopulationByRing();
        assertThat(rough).isNotEqualTo(exact).startsWith(exact.subList(0, 30).toArray(BigInteger[]::new));
        assertThat(rough.stream().map(HashedTest::twoDigits).toList())
                .isEqualTo(exact.stream().map(HashedTest::twoDigits).toList());
    }

    private static BigDecimal twoDigits(BigInteger count) {
        return new BigDecimal(count, new MathContext(2));
    }

    @Test
    void collectingAndTheCapChangeNoCell() {
        Automaton chaos = Automaton.life(Tiling.pentagrid(), "B135/S135");
        Soup soup = new Soup(0.5, 2, 1);
        Engine cramped =
                Engine.of(chaos).type(Engine.Type.HASHED).memoryCap(600_000).start(soup);
        assertThatThrownBy(() -> cramped.run(1000)).isInstanceOf(MemoryCapException.class);
        Engine roomy = Engine.of(chaos).type(Engine.Type.HASHED).start(soup);
        roomy.run(cramped.generation());
        assertThat(roomy.bytes()).isGreaterThan(cramped.bytes());
        assertThat(cramped.populationByRing()).hasSizeGreaterThan(8).isEqualTo(roomy.populationByRing());

        Automaton ships = Automaton.life(grid, "B2/S34");
        Engine flying =
                Engine.of(ships).type(Engine.Type.HASHED).memoryCap(400_000).start(new Soup(0.4, 2, 39));
        Engine listed = Engine.of(ships).type(Engine.Type.SPARSE).start(new Soup(0.4, 2, 39));
        flying.run(600);
        listed.run(600);
        assertThat(flying.pattern()).isEqualTo(listed.pattern());
    }

    @Test
    void depthNeedsNoStack() {
        Pattern pattern = Pattern.of(grid, new Soup(0.5, 2, 3)).movedTo(grid.tile("C" + "3".repeat(100_000)));
        Automaton automaton = Automaton.life(grid, "B2/S23");
        Engine engine = hashed(automaton, pattern);
        engine.step();
        assertThat(engine.pattern().equals(Naive.step(automaton, pattern, Naive.PLANE)))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("org.horogrid.automata.EnginesTest#tilings")
    void allEnginesAgreeOnLongerRuns(Tiling tiling) {
        Random random = new Random(tiling.p() * 31L + tiling.q());
        int radius = Naive.radiusFor(tiling, 5000);
        for (Automaton automaton : Naive.automata(tiling, random)) {
            Soup soup = new Soup(random.nextDouble(), 1 + random.nextInt(radius), random.nextLong());
            List<Engine> engines = List.of(Engine.Type.SPARSE, Engine.Type.DENSE, Engine.Type.HASHED).stream()
                    .map(type -> Engine.of(automaton).type(type).radius(radius).start(soup))
                    .toList();
            engines.forEach(engine -> engine.run(12));
            assertThat(engines.stream().map(Engine::pattern).distinct().count())
                    .as("%s", automaton)
                    .isOne();
            Engine handedOver = Engines.convert((AbstractEngine) engines.get(2), Engine.Type.DENSE);
            assertThat(handedOver.pattern().equals(engines.get(0).pattern()))
                    .as("%s", automaton)
                    .isTrue();
        }
    }
}
