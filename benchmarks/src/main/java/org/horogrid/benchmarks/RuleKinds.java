package org.horogrid.benchmarks;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.Rule;
import org.horogrid.automata.internal.dense.DenseEngine;
import org.horogrid.automata.internal.dense.Part;
import org.horogrid.automata.internal.engine.Extent;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * Cell updates a second of the dense engine for each kind of rule, on one thread and with no JVM flags, beside the table
 * baseline of {@link Dense}. The disc is the heptagrid's of radius 16, unless a method says otherwise.
 */
@Fork(1)
@Warmup(iterations = 3, time = 600, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class RuleKinds {
    private static final int RADIUS = 16;
    private static final int SMALL = 12;
    private static final int LARGE = 20;
    private static final int AVALANCHE = 16;

    private static Dense life(int radius) {
        Dense disc = new Dense();
        disc.grid = "heptagrid";
        disc.radius = radius;
        disc.rule = "B2/S23";
        disc.neighbourhood = "sides";
        return disc;
    }

    /** A stored disc whose cells are spread evenly over the states from {@code least}; a {@code Soup} has only two. */
    private static final class Mixture {
        private final Settings settings;
        private final byte[] stored;

        Mixture(Tiling tiling, int radius, Rule rule, int least) throws IOException {
            Automaton automaton = new Automaton(tiling, Neighbourhood.SIDES, rule);
            settings = new Settings(automaton, new Extent.Disc(radius), 1, Long.MAX_VALUE, false, 0, () -> false);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Part.saveWhole(
                    settings,
                    run -> {
                        byte[] states = new byte[(int) run.size()];
                        new SplittableRandom(run.from() * Long.SIZE + run.ring()).nextBytes(states);
                        int choices = rule.states() - least;
                        for (int cell = 0; cell < states.length; cell++) {
                            states[cell] = (byte) (least + (((states[cell] & 0xFF) * choices) >> Byte.SIZE));
                        }
                        return states;
                    },
                    new DataOutputStream(bytes));
            stored = bytes.toByteArray();
        }

        Mixture(Rule rule) throws IOException {
            this(Tiling.heptagrid(), RADIUS, rule, 0);
        }

        Engine start() throws IOException {
            return DenseEngine.restore(settings, new DataInputStream(new ByteArrayInputStream(stored)));
        }
    }

    /** The engine of the method that is being run. */
    @State(Scope.Benchmark)
    public static class Disc {
        private Engine engine = life(0).start(1);
        private long cells;
        private @Nullable Mixture mixture;

        /** Chooses the rule and fills the disc. */
        @Setup
        public void fill(BenchmarkParams params) throws IOException {
            String method =
                    params.getBenchmark().substring(RuleKinds.class.getName().length() + 1);
            mixture = switch (method) {
                case "wireWorld" -> new Mixture(SampleRules.wireWorld());
                case "table2" -> new Mixture(SampleRules.table(2, false));
                case "tree2" -> new Mixture(Tiling.of(8, 3), SMALL, SampleRules.tree(), 0);
                case "function2" -> new Mixture(SampleRules.function(2));
                case "words4" -> new Mixture(SampleRules.table(4, true));
                case "function5" -> new Mixture(SampleRules.function(5));
                case "function8" -> new Mixture(SampleRules.function(8));
                case "sandpile" -> new Mixture(Tiling.heptagrid(), RADIUS, SampleRules.sandpile(), 6);
                default -> null;
            };
            int radius = mixture != null ? mixture.settings.radius() : method.equals("life12") ? SMALL : LARGE;
            engine = mixture != null ? mixture.start() : life(radius).start(1);
            cells = engine.automaton().tiling().discSize(radius).longValueExact();
        }

        /** Fails the run if a mixture has come to rest, which would flatter an engine that skips still cells. */
        @TearDown
        public void checkActive() {
            if (mixture != null) {
                List<?> before = engine.populationByState();
                engine.step();
                if (before.equals(engine.populationByState())) {
                    throw new IllegalStateException("the disc has come to rest");
                }
            }
        }

        private void run(int generations, Work work) {
            engine.run(generations);
            work.units += generations * cells;
        }
    }

    /** Starts a disc again before each call, with an engine that has learnt nothing of the rule. */
    @State(Scope.Benchmark)
    public static class Fresh {
        /** Replaces the engine. */
        @Setup(Level.Invocation)
        public void restart(Disc disc) throws IOException {
            if (disc.mixture != null) {
                disc.engine = disc.mixture.start();
            }
        }
    }

    /** The baseline's table, or the arrays to copy. */
    @State(Scope.Benchmark)
    public static class Bounds {
        private final Dense.Table table = new Dense.Table();
        private final Dense.Copies copies = new Dense.Copies();
        private final Dense dense = new Dense();

        /** Builds what the method needs. */
        @Setup
        public void build(BenchmarkParams params) {
            if (params.getBenchmark().endsWith("baseline")) {
                table.build(life(RADIUS));
            } else {
                copies.allocate(life(LARGE));
            }
        }
    }

    /** B2/S23 by the neighbour table. */
    @Benchmark
    public int baseline(Bounds bounds, Work work) {
        return bounds.dense.baseline(bounds.table, work);
    }

    /** The limit at radius 20: a copy of one bit a cell. */
    @Benchmark
    public void copy20(Bounds bounds, Work work) {
        bounds.dense.copy(bounds.copies, work);
    }

    /** The first generations of a sandpile with 6 to 13 grains a tile, which would later come to rest. */
    @Benchmark
    public void sandpile(Disc disc, Fresh fresh, Work work) {
        disc.run(AVALANCHE, work);
    }

    /** WireWorld, a table with {@code permute}. */
    @Benchmark
    public void wireWorld(Disc disc, Work work) {
        disc.run(1, work);
    }

    /** A random table with two states. */
    @Benchmark
    public void table2(Disc disc, Work work) {
        disc.run(1, work);
    }

    /** A random tree with two states, on {8,3} at radius 12, since no tree has seven neighbours. */
    @Benchmark
    public void tree2(Disc disc, Work work) {
        disc.run(1, work);
    }

    /** A random function with two states. */
    @Benchmark
    public void function2(Disc disc, Work work) {
        disc.run(1, work);
    }

    /** A random table with four states that is the same under rotation. */
    @Benchmark
    public void words4(Disc disc, Work work) {
        disc.run(1, work);
    }

    /** A random function with five states. */
    @Benchmark
    public void function5(Disc disc, Work work) {
        disc.run(1, work);
    }

    /** A random function with eight states, and so 2^24 neighbourhoods. */
    @Benchmark
    public void function8(Disc disc, Work work) {
        disc.run(1, work);
    }

    /** B2/S23 at radius 12. */
    @Benchmark
    public void life12(Disc disc, Work work) {
        disc.run(1, work);
    }

    /** B2/S23 at radius 20. */
    @Benchmark
    public void life20(Disc disc, Work work) {
        disc.run(1, work);
    }
}
