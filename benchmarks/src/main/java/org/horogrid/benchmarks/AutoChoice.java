package org.horogrid.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.EngineBuilder;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule;
import org.horogrid.automata.Soup;
import org.horogrid.formats.PatternFile;
import org.horogrid.formats.PatternLibrary;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;

/** Runs a spread of rules and patterns on every engine, and prints the CPU time of {@code auto} against the best. */
public final class AutoChoice {
    private static final Tiling GRID = Tiling.heptagrid();
    private static final ThreadMXBean THREAD = ManagementFactory.getThreadMXBean();
    private static final int PLANE = -1;
    private static final int WARM_UPS = 30;
    private static final int MOST_REPEATS = 20;
    private static final double MILLIS_FOR_REPEATS = 150;

    /** An engine is given up at this many times the time of {@code auto}. */
    private static final double PATIENCE = 2;

    private record Job(
            String name, Automaton automaton, int radius, int steps, Function<EngineBuilder, Engine> start) {}

    private AutoChoice() {}

    private static Job soup(String name, Automaton automaton, double density, int size, int radius, int steps) {
        return new Job(name, automaton, radius, steps, builder -> builder.start(new Soup(density, size, 1)));
    }

    private static Job named(String name, String pattern, int radius, int steps) {
        PatternFile file = PatternLibrary.read(pattern);
        return new Job(name, file.automaton(), radius, steps, builder -> builder.start(file.pattern()));
    }

    private static Automaton life(String rule) {
        return Automaton.life(GRID, rule);
    }

    private static int count(int[] neighbours, int state) {
        int count = 0;
        for (int neighbour : neighbours) {
            count += neighbour == state ? 1 : 0;
        }
        return count;
    }

    /** WireWorld, with one signal on a ring of wire. */
    private static Job wire(String name, int ring, int radius, int steps) {
        Rule rule = Rule.of("WireWorld", 4, Rule.Symmetry.PERMUTE, (state, around) -> switch (state) {
            case 0 -> 0;
            case 3 -> count(around, 1) == 1 || count(around, 1) == 2 ? 1 : 3;
            default -> state + 1;
        });
        Map<Tile, Integer> cells = new HashMap<>();
        GRID.centre().ring(ring).forEachOrdered(tile -> cells.put(tile, Math.min(3, cells.size() + 1)));
        Pattern loop = Pattern.of(GRID, cells);
        return new Job(
                name, new Automaton(GRID, Neighbourhood.SIDES, rule), radius, steps, engine -> engine.start(loop));
    }

    private static List<Job> jobs() {
        Automaton handed = new Automaton(
                GRID,
                Neighbourhood.SIDES,
                Rule.of(
                        "handed",
                        3,
                        Rule.Symmetry.NONE,
                        (state, around) -> (state + around[0] + 2 * around[2] + count(around, 1)) % 3));
        return List.of(
                named("Glider", "glider", PLANE, 20_000),
                named("Glider in a disc", "glider", 16, 24),
                named("Oscillator", "clock", PLANE, 50_000),
                soup("Dying soup, B3/S23", life("B3/S23"), 0.3, 9, PLANE, 100),
                soup("Its ash, for long", life("B3/S23"), 0.3, 9, PLANE, 10_000),
                soup("Soup that sends out gliders, B2/S34", life("B2/S34"), 0.3, 6, PLANE, 2000),
                soup("Orderly growth, B1/S01234567", life("B1/S01234567"), 0.5, 2, PLANE, 300),
                soup("Chaotic growth, B2/S23", life("B2/S23"), 0.5, 2, PLANE, 32),
                soup("Chaotic growth, B1/S12", life("B1/S12"), 0.5, 2, PLANE, 45),
                soup("Chaotic growth, a three-state function", handed, 0.5, 2, PLANE, 12),
                wire("WireWorld loop", 5, PLANE, 3000),
                soup("Chaotic soup in a disc, B2/S23", life("B2/S23"), 0.3, 13, 13, 300),
                soup("Dying soup in a disc, B3/S23", life("B3/S23"), 0.3, 12, 12, 3000),
                soup("Vanishing soup in a disc, B4/S5", life("B4/S5"), 0.3, 14, 14, 2000),
                soup("Small soup in a large disc, B3/S23", life("B3/S23"), 0.3, 7, 17, 300),
                soup("Chaos that fills a disc, B2/S23", life("B2/S23"), 0.5, 2, 15, 200),
                soup("Chaos that fills a disc, B1/S12", life("B1/S12"), 0.5, 2, 15, 200),
                soup("Order that fills a disc, B1/S01234567", life("B1/S01234567"), 0.5, 2, 17, 200),
                soup("A three-state function that fills a disc", handed, 0.5, 2, 11, 60),
                wire("WireWorld loop in a disc", 6, 10, 1000));
    }

    /** Takes a part of a run's name, or nothing for all runs. */
    public static void main(String[] args) {
        // The first run would otherwise meet code that is not compiled yet.
        for (int i = 0; i < WARM_UPS; i++) {
            engines(jobs().get(0));
        }
        System.out.println(
                "| Run | Radius | Steps | `sparse` | `dense` | `hashed` | `auto` | Ratio | Engines of `auto` |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        jobs().stream()
                .filter(job -> args.length == 0 || job.name().contains(args[0]))
                .forEach(AutoChoice::measure);
    }

    private static void measure(Job job) {
        Set<BigInteger> ends = new HashSet<>();
        double patience = PATIENCE * least(job, Engine.Type.AUTO, Double.POSITIVE_INFINITY, ends);
        StringBuilder row = new StringBuilder("| " + job.name() + " | " + (job.radius() == PLANE ? "" : job.radius()));
        row.append(String.format(Locale.ROOT, " | %,d |", job.steps()));
        double best = Double.POSITIVE_INFINITY;
        for (Engine.Type type : List.of(Engine.Type.SPARSE, Engine.Type.DENSE, Engine.Type.HASHED)) {
            boolean possible = type != Engine.Type.DENSE || job.radius() != PLANE;
            double millis = possible ? least(job, type, patience, ends) : Double.POSITIVE_INFINITY;
            best = Math.min(best, millis);
            row.append(
                    !possible
                            ? " |"
                            : Double.isFinite(millis) ? String.format(Locale.ROOT, " %.2f |", millis) : " slow |");
        }
        // Once more, now that it meets code as well compiled as the others did.
        double auto = Math.min(patience / PATIENCE, least(job, Engine.Type.AUTO, patience, ends));
        if (ends.size() != 1) {
            throw new IllegalStateException("the engines disagree on " + job.name());
        }
        String ratio = Double.isFinite(best) ? String.format(Locale.ROOT, "%.1f", auto / best) : "below 0.5";
        System.out.printf(Locale.ROOT, "%s %.2f | %s | %s |%n", row, auto, ratio, String.join(", ", engines(job)));
    }

    private static EngineBuilder builder(Job job) {
        EngineBuilder builder = Engine.of(job.automaton()).threads(1);
        return job.radius() == PLANE ? builder : builder.radius(job.radius());
    }

    private static List<String> engines(Job job) {
        Engine engine = job.start().apply(builder(job));
        List<String> labels = new ArrayList<>(List.of(engine.type().label()));
        engine.run(job.steps(), stepped -> {
            if (!labels.get(labels.size() - 1).equals(stepped.type().label())) {
                labels.add(stepped.type().label());
            }
        });
        return labels;
    }

    /** The milliseconds of the quickest of some runs, or infinity if each took too long or too much memory. */
    private static double least(Job job, Engine.Type type, double patience, Set<BigInteger> ends) {
        double least = Double.POSITIVE_INFINITY;
        double begun = millis();
        for (int i = 0; i < MOST_REPEATS && (i < 2 || millis() - begun < MILLIS_FOR_REPEATS); i++) {
            double start = millis();
            // The wall clock is cheap to read and never behind, so the CPU's is read only after it.
            double due = System.nanoTime() / 1e6 + patience;
            try {
                Engine engine = job.start()
                        .apply(builder(job)
                                .type(type)
                                .cancelWhen(() -> System.nanoTime() / 1e6 > due && millis() - start > patience));
                engine.run(job.steps());
                least = Math.min(least, millis() - start);
                ends.add(engine.population());
            } catch (CancellationException | MemoryCapException ignored) {
                // It is out of the running, unless a later try meets better compiled code.
            }
        }
        return least;
    }

    private static double millis() {
        return THREAD.getCurrentThreadCpuTime() / 1e6;
    }
}
