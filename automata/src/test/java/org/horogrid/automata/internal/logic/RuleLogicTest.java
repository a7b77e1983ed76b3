package org.horogrid.automata.internal.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Rule;
import org.horogrid.automata.Rule.Symmetry;
import org.horogrid.automata.internal.engine.Extent;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Circuits against their rules: on every neighbourhood where there are at most 2^16, and else on random ones. */
class RuleLogicTest {
    private static final int EXHAUSTIVE = 1 << 16;
    private static final int SAMPLES = 1 << 12;

    private final Random random = new Random(15);

    @ParameterizedTest
    @CsvSource({"7,3,SIDES", "5,4,SIDES", "4,5,SIDES", "3,7,SIDES", "8,3,SIDES", "5,4,CORNERS", "4,5,CORNERS"})
    void randomRulesGetTrueCircuits(int p, int q, Neighbourhood neighbourhood) {
        random.setSeed(100L * p + q);
        int compiled = 0;
        for (Automaton automaton : RandomRules.automata(Tiling.of(p, q), neighbourhood, random)) {
            Settings settings = settings(automaton, random.nextBoolean());
            for (int tenths : new int[] {10, 5, 0}) {
                boolean[] inside = new boolean[automaton.neighbours()];
                for (int i = 0; i < inside.length; i++) {
                    inside[i] = random.nextInt(10) < tenths;
                }
                Optional<Logic> logic = RuleLogic.compile(settings, inside);
                logic.ifPresent(found -> assertTrueTo(settings, inside, found));
                compiled += logic.isPresent() && tenths == 10 ? 1 : 0;
            }
        }
        assertThat(compiled).isGreaterThanOrEqualTo(4);
    }

    @Test
    void countingRulesNeedLittleMoreThanTheirAdders() {
        Rule table = RandomRules.wireWorld(7);
        assertThat(gates(table)).isLessThanOrEqualTo(36);
        assertThat(gates(Rule.of("undeclared", 4, Symmetry.NONE, table::next))).isLessThanOrEqualTo(36);
        assertThat(gates(LifeRule.parse("B2/S23"))).isLessThanOrEqualTo(24);
        assertThat(gates(Rule.of(
                        "sum",
                        4,
                        Symmetry.PERMUTE,
                        (state, around) -> Arrays.stream(around).sum() % 4)))
                .isLessThanOrEqualTo(30);
        assertThat(gates(Rule.of("sandpile", 14, Symmetry.PERMUTE, (state, around) -> {
                    int grains = state % 7;
                    for (int neighbour : around) {
                        grains += neighbour / 7;
                    }
                    return grains;
                })))
                .isLessThanOrEqualTo(120);
    }

    @Test
    void twoStateRulesAreSmall() {
        for (int i = 0; i < 5; i++) {
            assertThat(gates(RandomRules.function(2, false, false, random))).isLessThanOrEqualTo(110);
        }
        assertThat(gates(Rule.of("xor", 2, Symmetry.NONE, (state, around) -> state ^ around[1] ^ around[5])))
                .isEqualTo(2);
        assertThat(gates(Rule.of("shift", 4, Symmetry.NONE, (state, around) -> around[3])))
                .isZero();
    }

    @Test
    void aTreeWithManyStatesIsBuiltFromItsNodes() {
        Settings settings =
                settings(new Automaton(Tiling.of(8, 3), Neighbourhood.SIDES, RandomRules.tree(20, 8, random)), true);
        assertTrueTo(settings, all(8), RuleLogic.compile(settings, all(8)).orElseThrow());
    }

    @Test
    void onlyAStrictRunOfARuleWithGapsMarksThem() {
        Rule gaps = RandomRules.wireWorld(7);
        assertThat(compile(gaps, true).orElseThrow().uncovered()).isPresent();
        assertThat(compile(gaps, false).orElseThrow().uncovered()).isEmpty();
        assertThat(compile(LifeRule.parse("B2/S23"), true).orElseThrow().uncovered())
                .isEmpty();
    }

    @Test
    void aRuleThatFailsOrIsTooLargeGetsNoCircuit() {
        assertThat(compile(Rule.of("throws", 3, Symmetry.NONE, (state, around) -> 1 / (2 - around[6])), false))
                .isEmpty();
        assertThat(compile(Rule.of("bad state", 14, Symmetry.PERMUTE, (state, around) -> state + 1), false))
                .isEmpty();
        assertThat(compile(RandomRules.function(4, false, false, random), false))
                .isEmpty();
        assertThat(compile(RandomRules.function(256, true, false, random), false))
                .isEmpty();
    }

    @Test
    void aFalsePromiseOfSymmetryChangesNoAnswer() {
        assertThat(gates(Rule.of("shift", 2, Symmetry.PERMUTE, (state, around) -> around[0])))
                .isZero();
        assertThat(compile(Rule.of("shift", 8, Symmetry.PERMUTE, (state, around) -> around[0]), false))
                .isEmpty();
    }

    @Test
    void aFunctionIsAskedOnceInARunAndAgainInTheNext() {
        AtomicInteger calls = new AtomicInteger();
        Automaton automaton = new Automaton(
                Tiling.heptagrid(), Neighbourhood.SIDES, Rule.of("counted", 2, Symmetry.NONE, (state, around) -> {
                    calls.incrementAndGet();
                    return around[0];
                }));
        Settings settings = settings(automaton, false);
        assertThat(RuleLogic.compile(settings, all(7))).isNotEqualTo(RuleLogic.compile(settings, new boolean[7]));
        assertThat(calls).hasValue(256);
        assertThat(RuleLogic.compile(settings, all(7)))
                .isEqualTo(RuleLogic.compile(settings(automaton, false), all(7)));
        assertThat(calls).hasValue(512);
    }

    private static Settings settings(Automaton automaton, boolean strict) {
        return new Settings(automaton, new Extent.Disc(1), 1, Long.MAX_VALUE, strict, 0, () -> false);
    }

    private static boolean[] all(int neighbours) {
        boolean[] inside = new boolean[neighbours];
        Arrays.fill(inside, true);
        return inside;
    }

    private static Settings onHeptagrid(Rule rule, boolean strict) {
        return settings(new Automaton(Tiling.heptagrid(), Neighbourhood.SIDES, rule), strict);
    }

    private static Optional<Logic> compile(Rule rule, boolean strict) {
        return RuleLogic.compile(onHeptagrid(rule, strict), all(7));
    }

    /** The size of a rule's circuit, once that is found true. */
    private int gates(Rule rule) {
        Logic logic = compile(rule, false).orElseThrow();
        assertTrueTo(onHeptagrid(rule, false), all(7), logic);
        return logic.size();
    }

    /** The cells outside get random states on the wires, which the circuit must not read. */
    private void assertTrueTo(Settings settings, boolean[] inside, Logic logic) {
        Rule rule = settings.automaton().rule();
        int read = 1;
        for (boolean in : inside) {
            read += in ? 1 : 0;
        }
        double all = Math.pow(rule.states(), read);
        int cases = all <= EXHAUSTIVE ? (int) all : SAMPLES;
        for (int first = 0; first < cases; first += Long.SIZE) {
            long[] inputs = new long[logic.inputs()];
            long[] expected = new long[logic.planes() + 1];
            for (int lane = 0; lane < Long.SIZE; lane++) {
                int[] cells = new int[logic.cells()];
                for (int cell = 0, rest = first + lane; cell < cells.length; cell++) {
                    boolean in = cell == 0 || inside[cell - 1];
                    int state = in && all <= EXHAUSTIVE ? rest % rule.states() : random.nextInt(rule.states());
                    rest /= in ? rule.states() : 1;
                    cells[cell] = in ? state : 0;
                    spread(state, inputs, logic.input(cell, 0), lane);
                }
                int next = rule.next(cells[0], Arrays.copyOfRange(cells, 1, cells.length));
                int kept = settings.strict() ? cells[0] | 1 << logic.planes() : cells[0];
                spread(next == Rule.UNCOVERED ? kept : next, expected, 0, lane);
            }
            long[] wires = logic.evaluate(inputs);
            long[] actual = new long[expected.length];
            for (int plane = 0; plane < logic.planes(); plane++) {
                actual[plane] = wires[logic.next().get(plane)];
            }
            logic.uncovered().ifPresent(wire -> actual[logic.planes()] = wires[wire]);
            assertThat(actual).as("%s", settings.automaton()).isEqualTo(expected);
        }
    }

    private static void spread(int value, long[] planes, int first, int lane) {
        for (int plane = 0; value >> plane != 0; plane++) {
            planes[first + plane] |= (value >> plane & 1L) << lane;
        }
    }
}
