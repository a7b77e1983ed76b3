package org.horogrid.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.messaging.internal.traffic.Partners;
import org.horogrid.messaging.internal.traffic.TrafficSource;
import org.horogrid.messaging.internal.world.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficTest {
    private static final int DRAWS = 20_000;

    private final Tiling grid = Tiling.heptagrid();

    private static void assertDrawnByWeight(List<Tile> cells, ToDoubleFunction<Tile> weight, Supplier<Tile> draw) {
        Map<Tile, Integer> counts = new HashMap<>();
        for (int i = 0; i < DRAWS; i++) {
            counts.merge(draw.get(), 1, Integer::sum);
        }
        assertThat(cells).containsAll(counts.keySet());
        double total = cells.stream().mapToDouble(weight).sum();
        double chiSquared = 0;
        for (Tile cell : cells) {
            double expected = DRAWS * weight.applyAsDouble(cell) / total;
            chiSquared += Math.pow(counts.getOrDefault(cell, 0) - expected, 2) / expected;
        }
        assertThat(chiSquared).isLessThan(cells.size() + 5 * Math.sqrt(2.0 * cells.size()));
    }

    @ParameterizedTest
    @CsvSource({"7;3,3,0.5,6", "5;4,3,0,6", "5;4,4,0.7,5", "3;7,6,0.3,12", "4;5,3,1,3"})
    void partnersFollowTheirWeights(String name, int radius, double lambda, int farthest) {
        Tiling tiling = Tiling.parse(name);
        Partners partners = new Partners(
                new World.Disc(tiling, radius),
                Traffic.of(1, lambda, 1).withMaxDistance(farthest).settings());
        Tile sender = tiling.centre().ring(radius).skip(3).findFirst().orElseThrow();
        List<Tile> others = tiling.centre()
                .disc(radius)
                .filter(tile -> !tile.equals(sender) && sender.distanceTo(tile) <= farthest)
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        ToDoubleFunction<Tile> weight = tile -> Math.exp(-lambda * sender.distanceTo(tile));
        assertDrawnByWeight(others, weight, () -> partners.draw(sender, random));
        assertDrawnByWeight(others, weight, () -> partners.drawByPieces(sender, random));
    }

    @Test
    void sendersAreUniformAtTheGivenRate() {
        TrafficSource source = new TrafficSource(
                new World.Disc(grid, 3), Traffic.of(0.1, 2, 100_000).settings(), 1);
        assertDrawnByWeight(
                grid.centre().disc(3).toList(), tile -> 1, () -> source.next().from());
        assertThat((double) source.next().tick()).isCloseTo(DRAWS / 8.5, within(70.0));
    }

    @Test
    void thePlaneHasNoFarthestPartner() {
        double lambda = 1.1;
        double weights = 0;
        double moments = 0;
        for (int d = 1; d < 400; d++) {
            weights += grid.ringSize(d).doubleValue() * Math.exp(-lambda * d);
            moments += d * grid.ringSize(d).doubleValue() * Math.exp(-lambda * d);
        }
        Outcome outcome = new Simulation(grid)
                .traffic(Traffic.of(0.01, lambda, 1_000_000).withSenders(0).withRounds(0))
                .run();
        assertThat((double) outcome.hops() / outcome.deliveries()).isCloseTo(moments / weights, within(0.3));
    }

    @Test
    void aSeedFixesTheRunAndTheShareOfPublicMessages() {
        Simulation simulation = new Simulation(grid)
                .traffic(Traffic.of(0.5, 2, 1000).withSenders(1).withPublic(0.25, 1))
                .seed(7);
        Outcome outcome = simulation.run();
        assertThat(simulation.run().hops()).isEqualTo(outcome.hops());
        assertThat(simulation.seed(8).run().hops()).isNotEqualTo(outcome.hops());
        assertThat(outcome.deliveries(MessageKind.PUBLIC) / 7.0).isCloseTo(1000, within(120.0));
        assertThat(outcome.deliveries(MessageKind.REPLY)).isEqualTo(outcome.deliveries(MessageKind.PRIVATE));
    }

    @Test
    void trafficThatCannotRunIsRefused() {
        assertThatThrownBy(new Simulation(grid).traffic(Traffic.of(1, 0.9, 1).withSenders(1))::run)
                .hasMessageContaining("0.9624");
        assertThatThrownBy(new Simulation(grid).traffic(Traffic.of(1, 2, 1))::run)
                .hasMessageContaining("senders");
        assertThatThrownBy(new Simulation(grid).radius(40).traffic(Traffic.of(1, 2, 1))::run)
                .isInstanceOf(TooLargeException.class);
    }
}
