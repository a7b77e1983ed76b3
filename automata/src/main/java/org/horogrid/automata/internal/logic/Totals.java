package org.horogrid.automata.internal.logic;

import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The answers of a rule that ignores the order of its neighbours, and the classes of states that it cannot tell apart in
 * a neighbour. Neighbourhoods are sorted lists, numbered in the combinatorial number system.
 */
final class Totals {
    /** One in so many neighbourhoods is asked again in another order, in case the rule's promise is false. */
    private static final int CHECKED = 16;

    final int states;
    final int neighbours;
    /** By place and state, what they add to the number of a sorted list. */
    private final int[][] ranks;
    /** The distinct lists of answers by the cell's own state. */
    private final List<short[]> columns = new ArrayList<>();

    private final int[] columnByRank;
    /** For each state the least of its class. */
    private final int[] leaders;

    /** Asks a rule whose {@link #work} is bearable. */
    Totals(Oracle oracle) {
        states = oracle.states();
        neighbours = oracle.neighbours();
        ranks = new int[neighbours][states + 1];
        for (int place = 0; place < neighbours; place++) {
            for (int state = 1; state <= states; state++) {
                ranks[place][state] = ranks[place][state - 1] + (place == 0 ? 1 : ranks[place - 1][state]);
            }
        }
        columnByRank = new int[ranks[neighbours - 1][states]];
        tabulate(oracle);
        leaders = classify();
    }

    /** The states that must be read to ask a rule about every sorted neighbourhood. */
    static double work(Oracle oracle) {
        double lists = 1;
        for (int i = 1; i < oracle.states(); i++) {
            lists = lists * (oracle.neighbours() + i) / i;
        }
        return lists * oracle.states() * oracle.neighbours();
    }

    /** Steps to the next sorted list of values below a limit, in the order of their numbers, unless this is the last. */
    static boolean advance(int[] sorted, int limit) {
        for (int i = 0; i < sorted.length; i++) {
            if (sorted[i] < (i + 1 < sorted.length ? sorted[i + 1] : limit - 1)) {
                sorted[i]++;
                Arrays.fill(sorted, 0, i, 0);
                return true;
            }
        }
        return false;
    }

    private void tabulate(Oracle oracle) {
        Map<ShortBuffer, Integer> numbers = new HashMap<>();
        Random random = new Random(0);
        int[] sorted = new int[neighbours];
        for (int rank = 0; rank < columnByRank.length; rank++) {
            short[] column = column(oracle, sorted.clone());
            boolean checked = rank < CHECKED * CHECKED || rank % CHECKED == 0;
            if (checked && !Arrays.equals(column, column(oracle, shuffled(sorted, random)))) {
                throw new NoCircuitException();
            }
            columnByRank[rank] = numbers.computeIfAbsent(ShortBuffer.wrap(column), key -> {
                columns.add(column);
                return columns.size() - 1;
            });
            advance(sorted, states);
        }
    }

    private short[] column(Oracle oracle, int[] around) {
        short[] column = new short[states];
        for (int state = 0; state < states; state++) {
            column[state] = oracle.ask(state, around);
        }
        return column;
    }

    private static int[] shuffled(int[] values, Random random) {
        int[] shuffled = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            int place = random.nextInt(i + 1);
            shuffled[i] = shuffled[place];
            shuffled[place] = values[i];
        }
        return shuffled;
    }

    /** Splits a class whenever its states give different answers beside the same other neighbours. */
    private int[] classify() {
        int[] classes = new int[states];
        int[] others = new int[neighbours - 1];
        int[] found = new int[states];
        do {
            int[] before = classes.clone();
            for (int state = 0; state < states; state++) {
                found[state] = columnByRank[rankWith(others, state)];
                int leader = before[state];
                while (before[leader] != before[state] || found[leader] != found[state]) {
                    leader++;
                }
                classes[state] = leader;
            }
        } while (advance(others, states));
        return classes;
    }

    private int rankWith(int[] sorted, int added) {
        int rank = 0;
        int place = 0;
        for (; place < sorted.length && sorted[place] < added; place++) {
            rank += ranks[place][sorted[place]];
        }
        rank += ranks[place][added];
        for (; place < sorted.length; place++) {
            rank += ranks[place + 1][sorted[place]];
        }
        return rank;
    }

    /** The least state of a state's class. */
    int leader(int state) {
        return leaders[state];
    }

    /** The answers by the cell's own state, for some sorted neighbours and the rest in state 0. Not to be changed. */
    short[] answers(int[] sorted) {
        int rank = 0;
        for (int i = 0; i < sorted.length; i++) {
            rank += ranks[neighbours - sorted.length + i][sorted[i]];
        }
        return columns.get(columnByRank[rank]);
    }
}
