package org.horogrid.automata.internal.logic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.horogrid.automata.internal.logic.Decomposer.Style;

/**
 * Finds a small circuit for a table of answers. It tries a few plans that suit most rules, and then changes the best one
 * at random, keeping what does no harm, until its work is spent.
 */
final class Synthesis {
    /** The most variables of a table. */
    static final int MOST_VARIABLES = 18;

    /** In words read. */
    private static final long WORK = 3_000_000;

    private static final int TRIALS_PER_VARIABLE = 6;
    private static final int MOST_FAILURES = 2;

    /**
     * One way to build the table.
     *
     * @param order the table's variables, from the last to be split on to the first
     * @param style how to split
     * @param changes whether to build the planes that change, which are sparse if most cells keep their state
     */
    private record Plan(List<Integer> order, Style style, boolean changes) {}

    private final LogicBuilder start;
    private final int[] signals;
    private final short[] answers;
    private final int planes;
    private long work;

    /**
     * Prepares to add to a circuit.
     *
     * @param signals the table's variables, beginning with the planes of the cell itself
     * @param answers for each row an answer as {@link Oracle#ask} gives it, or -1 if the row cannot occur
     */
    Synthesis(LogicBuilder start, int[] signals, short[] answers) {
        this.start = start;
        this.signals = signals;
        this.answers = answers;
        planes = start.state(0).length;
    }

    /** The smallest circuit found with one of so many shares of the work. */
    Optional<Logic> best(int shares) {
        List<Plan> openings = openings();
        Random random = new Random(0);
        Plan leader = openings.get(0);
        Optional<Logic> best = Optional.empty();
        int trials = Math.max(openings.size(), TRIALS_PER_VARIABLE * signals.length / shares);
        for (int trial = 0;
                trial < trials && (trial < MOST_FAILURES || (best.isPresent() && work < WORK / shares));
                trial++) {
            Plan plan = trial < openings.size() ? openings.get(trial) : changed(leader, random);
            Optional<Logic> logic = attempt(plan);
            if (logic.isPresent()
                    && (best.isEmpty() || logic.get().size() <= best.get().size())) {
                best = logic;
                leader = plan;
            }
        }
        return best;
    }

    private List<Plan> openings() {
        List<Integer> cellLast = IntStream.range(0, signals.length).boxed().toList();
        List<Integer> cellFirst = new ArrayList<>(cellLast);
        Collections.rotate(cellFirst, -planes);
        return List.of(
                new Plan(cellFirst, Style.CHEAPEST, true),
                new Plan(cellLast, Style.SHANNON, false),
                new Plan(cellFirst, Style.SHANNON, true),
                new Plan(cellFirst, Style.CHEAPEST, false),
                new Plan(cellLast, Style.DAVIO, false),
                new Plan(cellLast, Style.CHEAPEST, false));
    }

    private static Plan changed(Plan plan, Random random) {
        List<Integer> order = new ArrayList<>(plan.order());
        Integer moved = order.remove(random.nextInt(order.size()));
        order.add(random.nextInt(order.size() + 1), moved);
        Style style = random.nextInt(4) == 0 ? Style.values()[random.nextInt(Style.values().length)] : plan.style();
        return new Plan(order, style, plan.changes() ^ (random.nextInt(4) == 0));
    }

    private Optional<Logic> attempt(Plan plan) {
        LogicBuilder builder = start.copy();
        short[] table = reordered(plan);
        int[] ordered =
                plan.order().stream().mapToInt(variable -> signals[variable]).toArray();
        Decomposer decomposer = new Decomposer(builder, ordered, plan.style());
        try {
            int[] next = new int[planes];
            for (int plane = 0; plane < planes; plane++) {
                int built = decomposer.build(Goal.ofBit(table, plane));
                next[plane] = plan.changes() ? builder.xor(built, signals[plane]) : built;
            }
            return Optional.of(builder.build(next, decomposer.build(Goal.ofBit(table, planes))));
        } catch (NoCircuitException e) {
            return Optional.empty();
        } finally {
            work += decomposer.work() + (2L + planes) * table.length + 20L * builder.size();
        }
    }

    private short[] reordered(Plan plan) {
        int[] rows = new int[answers.length];
        for (int place = 0; place < signals.length; place++) {
            int bit = 1 << plan.order().get(place);
            for (int row = 0; row < 1 << place; row++) {
                rows[row | 1 << place] = rows[row] | bit;
            }
        }
        int own = plan.changes() ? (1 << planes) - 1 : 0;
        short[] table = new short[rows.length];
        for (int row = 0; row < rows.length; row++) {
            // A don't-care stays negative.
            table[row] = (short) (answers[rows[row]] ^ (rows[row] & own));
        }
        return table;
    }
}
