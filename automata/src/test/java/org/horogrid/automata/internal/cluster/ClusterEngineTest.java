package org.horogrid.automata.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.Naive;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule;
import org.horogrid.automata.Soup;
import org.horogrid.automata.UncoveredException;
import org.horogrid.automata.internal.engine.AbstractEngine;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterEngineTest {
    private final FakeCluster cluster = new FakeCluster();

    private static Automaton automaton(String grid, int number) {
        return Naive.automata(Tiling.parse(grid), new Random(grid.hashCode())).get(number);
    }

    private static AbstractEngine local(Automaton automaton, Soup soup) {
        return (AbstractEngine) Engine.of(automaton)
                .type(Engine.Type.DENSE)
                .radius(soup.radius())
                .start(soup);
    }

    private static byte[] saved(AbstractEngine engine) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        engine.save(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private static void assertKeepsStep(ClusterEngine spread, Engine local, int steps) {
        spread.headFor(spread.generation() + steps);
        for (int step = 0; step < steps; step++) {
            spread.step();
            local.step();
            assertThat(spread.population()).as("%s", spread.plan()).isEqualTo(local.population());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"7,3", "5,4", "4,5", "3,7", "3,10", "6,5"})
    void anyPartsAndHalosGiveTheLocalRun(String grid) throws IOException {
        Random random = new Random(3);
        Soup soup = new Soup(0.4, Naive.radiusFor(Tiling.parse(grid), 12_000), 9);
        for (int number = 0; number < 10; number++) {
            int chosen = number;
            AbstractEngine local = local(automaton(grid, number), soup);
            SplitPlan plan = new SplitPlan(
                    () -> automaton(grid, chosen), soup.radius(), false, 1 + random.nextInt(6), 1 + random.nextInt(4));
            try (ClusterEngine spread = ClusterEngine.start(cluster, plan, local.settings(), soup)) {
                assertKeepsStep(spread, local, 7);
                assertThat(saved(spread)).isEqualTo(saved(local));
                assertThat(spread.populationByRing()).isEqualTo(local.populationByRing());
                assertThat(spread.populationByState()).isEqualTo(local.populationByState());
            }
        }
    }

    @Test
    void partsMayOutnumberTheTiles() {
        Soup soup = new Soup(0.5, 1, 2);
        AbstractEngine local = local(automaton("7,3", 4), soup);
        try (ClusterEngine spread =
                ClusterEngine.start(cluster, new SplitPlan(() -> automaton("7,3", 4), 1, false, 20, 2), local)) {
            assertKeepsStep(spread, local, 5);
            assertThat(spread.pattern()).isEqualTo(local.pattern());
        }
    }

    @Test
    void lossesAndCheckpointsChangeNothing() throws IOException {
        Soup soup = new Soup(0.3, 9, 1);
        SplitPlan plan = new SplitPlan(() -> Automaton.life(Tiling.heptagrid(), "B2/S23/C4"), 9, false, 3, 3);
        AbstractEngine local = local(plan.automaton().run(), soup);
        try (ClusterEngine spread = ClusterEngine.start(cluster, plan, local.settings(), soup)) {
            for (int round = 0; round < 6; round++) {
                assertKeepsStep(spread, local, 4);
                if (round % 2 == 1) {
                    spread.checkpoint("saved-" + spread.generation());
                }
                cluster.mishaps = 1;
            }
            assertThat(spread.losses()).isEqualTo(5);
            spread.headFor(100);
            spread.step();
            local.step();
            assertThat(spread.atRest()).isFalse();
            assertThat(spread.pattern().equals(local.pattern())).isTrue();
            assertThat(spread.haloBytes()).isPositive();
        }
        var settings = local.settings().at(24, Long.MAX_VALUE);
        try (ClusterEngine resumed = ClusterEngine.resume(cluster, plan, settings, "saved-24")) {
            resumed.step();
            assertThat(saved(resumed)).isEqualTo(saved(local));
        }
        FakeCluster.FILES.get("saved-24/part-00001")[300] ^= 4;
        assertThatThrownBy(() -> ClusterEngine.resume(cluster, plan, settings, "saved-24"))
                .hasMessageContaining("part-00001 is damaged");
    }

    private static Automaton counting() {
        Rule rule = Rule.of("count", 4, Rule.Symmetry.PERMUTE, (s, n) -> s == 3 ? Rule.UNCOVERED : s == 0 ? 0 : s + 1);
        return new Automaton(Tiling.heptagrid(), Neighbourhood.SIDES, rule);
    }

    @Test
    void aStrictStopKeepsItsGeneration() {
        Pattern first =
                Pattern.of(Tiling.heptagrid(), List.of(Tiling.heptagrid().tile("E12332")));
        AbstractEngine local =
                (AbstractEngine) Engine.of(counting()).radius(7).strict(true).start(first);
        try (ClusterEngine spread =
                ClusterEngine.start(cluster, new SplitPlan(ClusterEngineTest::counting, 7, true, 3, 5), local)) {
            spread.headFor(10);
            UncoveredException stop = catchThrowableOfType(UncoveredException.class, () -> spread.run(10));
            assertThat(stop)
                    .hasMessage(catchThrowableOfType(UncoveredException.class, () -> local.run(10))
                            .getMessage());
            assertThat(spread.pattern()).isEqualTo(local.pattern());
        }
    }

    @Test
    void aPartThatCannotFitIsRefused() {
        SplitPlan plan = new SplitPlan(() -> Automaton.life(Tiling.heptagrid(), "B2/S23"), 30, false, 4, 2);
        assertThatThrownBy(() -> ClusterEngine.start(cluster, plan, plan.settings(), new Soup(0.5, 30, 1)))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("executor");
    }
}
