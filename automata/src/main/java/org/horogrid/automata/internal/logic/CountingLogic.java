package org.horogrid.automata.internal.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The circuit of a rule that ignores the order of its neighbours: adders count those that pass each of a few tests, and
 * a table decides on the counts. The tests are for all classes of states but one. Or they are the planes, which cost no
 * gates, if the rule needs no more than their counts.
 */
final class CountingLogic {
    private static final int ADDER_GATES = 5;

    private final Totals totals;
    private final int counted;
    private final int planes;
    private final int digits;
    private final int[] classes;

    /** Prepares to count the first so many neighbours. The others are in state 0. */
    CountingLogic(Totals totals, int counted) {
        this.totals = totals;
        this.counted = counted;
        planes = Oracle.bits(totals.states - 1);
        digits = Oracle.bits(counted);
        classes =
                IntStream.range(0, totals.states).map(totals::leader).distinct().toArray();
    }

    Optional<Logic> compile() {
        List<Synthesis> ways = new ArrayList<>();
        for (int uncounted :
                IntStream.of(0, classes[classes.length - 1]).distinct().toArray()) {
            List<IntPredicate> tests = IntStream.of(classes)
                    .filter(leader -> leader != uncounted)
                    .<IntPredicate>mapToObj(leader -> state -> totals.leader(state) == leader)
                    .toList();
            counting(tests).ifPresent(ways::add);
        }
        if (classes.length > 2) {
            List<IntPredicate> tests = IntStream.range(0, planes)
                    .<IntPredicate>mapToObj(plane -> state -> (totals.leader(state) >> plane & 1) == 1)
                    .toList();
            counting(tests).ifPresent(ways::add);
        }
        return ways.stream().flatMap(way -> way.best(ways.size()).stream()).min(Comparator.comparingInt(Logic::size));
    }

    private Optional<Synthesis> counting(List<IntPredicate> tests) {
        int variables = planes + tests.size() * digits;
        if (variables > Synthesis.MOST_VARIABLES
                || ADDER_GATES * tests.size() * (counted - digits) > RuleLogic.MOST_GATES) {
            return Optional.empty();
        }
        short[] table = new short[1 << variables];
        if (!fill(table, tests)) {
            return Optional.empty();
        }
        try {
            return Optional.of(count(tests, table, variables));
        } catch (NoCircuitException e) {
            return Optional.empty();
        }
    }

    private Synthesis count(List<IntPredicate> tests, short[] table, int variables) {
        LogicBuilder builder = new LogicBuilder(totals.neighbours + 1, planes);
        List<Decomposer> readers = IntStream.rangeClosed(1, counted)
                .mapToObj(cell -> Decomposer.ofCell(builder, cell))
                .toList();
        int[] signals = Arrays.copyOf(builder.state(0), variables);
        for (int i = 0; i < tests.size(); i++) {
            Deque<Integer> column = new ArrayDeque<>();
            for (Decomposer reader : readers) {
                column.add(reader.test(totals.states, tests.get(i)));
            }
            for (int digit = 0; digit < digits; digit++) {
                Deque<Integer> carries = add(builder, column);
                signals[planes + i * digits + digit] = column.element();
                column = carries;
            }
        }
        return new Synthesis(builder, signals, table);
    }

    /** Enters the answer for each state and counts, and says whether the counts settle it. */
    private boolean fill(short[] table, List<IntPredicate> tests) {
        Arrays.fill(table, (short) -1);
        int[] weights = new int[classes.length];
        for (int i = 0; i < tests.size(); i++) {
            for (int kind = 0; kind < classes.length; kind++) {
                weights[kind] |= tests.get(i).test(classes[kind]) ? 1 << (planes + i * digits) : 0;
            }
        }
        int[] kinds = new int[counted];
        int[] around = new int[kinds.length];
        do {
            int row = 0;
            for (int i = 0; i < kinds.length; i++) {
                row += weights[kinds[i]];
                around[i] = classes[kinds[i]];
            }
            short[] answers = totals.answers(around);
            if (table[row] >= 0 && !Arrays.equals(table, row, row + answers.length, answers, 0, answers.length)) {
                return false;
            }
            System.arraycopy(answers, 0, table, row, answers.length);
        } while (Totals.advance(kinds, classes.length));
        return true;
    }

    /** Adds signals of one weight until one is left, and returns the carries. */
    private static Deque<Integer> add(LogicBuilder builder, Deque<Integer> column) {
        Deque<Integer> carries = new ArrayDeque<>();
        while (column.size() > 1) {
            int a = column.pop();
            int b = column.pop();
            int c = column.isEmpty() ? LogicBuilder.FALSE : column.pop();
            int half = builder.xor(a, b);
            column.push(builder.xor(half, c));
            carries.add(builder.or(builder.and(a, b), builder.and(half, c)));
        }
        return carries;
    }
}
