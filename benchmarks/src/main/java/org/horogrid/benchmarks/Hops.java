package org.horogrid.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.messaging.Message;
import org.horogrid.messaging.MessageKind;
import org.horogrid.messaging.Outcome;
import org.horogrid.messaging.Replies;
import org.horogrid.messaging.Send;
import org.horogrid.messaging.Simulation;
import org.horogrid.messaging.Traffic;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Hops a second on the heptagrid, against {@link PlainSimulator}. */
public class Hops extends Measured {
    /**
     * A broadcast to the 525,168 cells within 12; one within 9, answered by all; 20,000 answered private messages within the
     * disc of radius 8; 100 answered private messages between tiles 1,000 deep; 200 ticks of random traffic in that disc,
     * which the baseline is given ready drawn; or a trace of 500,000 rows, one a tick, between 1,000 tiles.
     */
    @Param({"broadcast", "replies", "private", "deep", "traffic", "trace"})
    public String scenario = "";

    private static final Traffic LOAD = Traffic.of(0.01, 0.75, 200);

    private final Tiling grid = Tiling.heptagrid();
    private final List<Send> sends = new ArrayList<>();

    /** Writes the scenario, and checks that both simulators do the same work. */
    @Setup
    public void write() {
        Send broadcast = Send.publicly(0, grid.centre()).withRange(12);
        switch (scenario) {
            case "broadcast" -> sends.add(broadcast);
            case "replies" -> sends.add(broadcast.withRange(9).withReplies(Replies.all()));
            case "private" -> chat(grid.centre().disc(8).toList(), 20_000);
            case "traffic" -> draw();
            case "trace" -> log(grid.centre().disc(6).limit(1000).toList(), 500_000);
            default ->
                chat(
                        grid.centre()
                                .ring(3)
                                .map(t -> grid.tile(t + "32".repeat(499)))
                                .toList(),
                        100);
        }
        Outcome outcome = simulate();
        PlainSimulator plain = new PlainSimulator(sends);
        if (outcome.hops() != plain.hops() || outcome.ticks() != plain.lastTick()) {
            throw new IllegalStateException("the simulators disagree");
        }
    }

    private void chat(List<Tile> cells, int messages) {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < messages; i++) {
            Tile from = cells.get(random.nextInt(cells.size()));
            sends.add(Send.privately(i / 4, from, cells.get(random.nextInt(cells.size())))
                    .withReplies(Replies.all()));
        }
    }

    private void log(List<Tile> cells, int rows) {
        SplittableRandom random = new SplittableRandom(1);
        for (int row = 0; row < rows; row++) {
            Tile from = cells.get(random.nextInt(cells.size()));
            sends.add(Send.privately(row, from, cells.get(random.nextInt(cells.size()))));
        }
    }

    private void draw() {
        List<Message> messages = new ArrayList<>();
        traffic().onDelivery(messages::add).run();
        messages.stream()
                .filter(message -> message.kind() == MessageKind.PRIVATE)
                .sorted(Comparator.comparingLong(Message::number))
                .forEach(m ->
                        sends.add(Send.privately(m.sent(), m.from(), m.to()).withReplies(Replies.all())));
    }

    private Simulation traffic() {
        return new Simulation(grid).radius(8).traffic(LOAD);
    }

    private Outcome simulate() {
        if (scenario.equals("traffic")) {
            return traffic().run();
        }
        Simulation simulation = new Simulation(grid);
        sends.forEach(simulation::add);
        return simulation.run();
    }

    /** The plain simulator. */
    @Benchmark
    public void baseline(Work work) {
        work.units += new PlainSimulator(sends).hops();
    }

    /** The library's simulator, with its statistics. */
    @Benchmark
    public void simulation(Work work) {
        work.units += simulate().hops();
    }
}
