package org.horogrid.automata.internal.hashed;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.internal.engine.Extent;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphCountsTest {
    private static final int NODES = 1200;
    private static final int SONS = 7;

    /** A few sons lie far below their fathers, so that counts of very different sizes meet in one node. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void bandsAgreeWithCountingRingAfterRing(int seed) {
        Automaton automaton = Automaton.life(Tiling.heptagrid(), "B2/S23");
        Settings settings = new Settings(automaton, new Extent.Disc(1), 1, Long.MAX_VALUE, false, 0, () -> false);
        Nodes nodes = new Nodes(settings.tree(), new MemoryBudget(Long.MAX_VALUE));
        Random random = new Random(seed);
        int[] made = new int[NODES];
        int root = Nodes.EMPTY;
        for (int i = 1; i < NODES; i++) {
            int[] sons = new int[SONS];
            for (int k = 0; k < SONS; k++) {
                sons[k] = made[Math.max(0, i - 1 - random.nextInt(random.nextInt(50) == 0 ? i : seed))];
            }
            root = nodes.of(0, i == 1 ? 1 : random.nextInt(2), sons);
            made[i] = root;
        }
        List<BigInteger> plain = GraphCounts.byRing(nodes, root, 0);
        assertThat(nodes.population(root).bitLength()).isGreaterThan(2000);
        assertThat(GraphCounts.byRing(nodes, root, Long.MAX_VALUE).equals(plain))
                .isTrue();
        List<BigInteger> rough =
                GraphCounts.roughlyByRing(nodes, root, Long.MAX_VALUE).orElseThrow();
        assertThat(rough).hasSameSizeAs(plain);
        for (int ring = 0; ring < plain.size(); ring++) {
            BigInteger exact = plain.get(ring);
            BigInteger error = exact.bitLength() <= 53 ? BigInteger.ZERO : exact.shiftRight(40);
            assertThat(rough.get(ring).subtract(exact).abs()).isLessThanOrEqualTo(error);
        }
    }
}
