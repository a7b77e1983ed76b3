package org.horogrid.automata.internal.dense;

import java.util.concurrent.atomic.AtomicLong;
import org.horogrid.automata.internal.engine.Transitions;

/**
 * Fills a large table in order once a run has missed a good share of it. Such a run would go on to miss most of the rest,
 * and a miss costs several times as much as an answer in order. What is left unknown is still asked for when it occurs.
 */
final class TableFiller {
    /** A table up to this size is soon filled by its misses. */
    static final int LARGEST_LEFT_ALONE = 1 << 20;

    private static final int SHARE_MISSED = 16;
    private static final long MOST_NANOSECONDS = 1_000_000_000;
    private static final int KEYS_BETWEEN_CHECKS = 1 << 8;

    private final OrderedTable table;
    private final long mostNanoseconds;
    private final int states;
    private final int[] sides;
    private final AtomicLong misses = new AtomicLong();

    /** The first key that has not been filled, or the size if the rule has failed. */
    private int next;

    /** The table's inputs are the own state, and then the neighbours on these sides. */
    TableFiller(OrderedTable table, int states, int[] sides) {
        this(table, states, sides, MOST_NANOSECONDS);
    }

    TableFiller(OrderedTable table, int states, int[] sides, long mostNanoseconds) {
        this.mostNanoseconds = mostNanoseconds;
        this.table = table;
        this.states = states;
        this.sides = sides;
    }

    /** Counts lanes that a look-up left unknown. The thread that completes each share fills for up to a second. */
    void missed(int lanes, Transitions rule) {
        long before = misses.getAndAdd(lanes);
        int enough = table.size / SHARE_MISSED;
        if (before / enough < (before + lanes) / enough) {
            fill(rule);
        }
    }

    private synchronized void fill(Transitions rule) {
        long start = System.nanoTime();
        int[] around = rule.uniform(0);
        int own = next % states;
        for (int input = 0, rest = next / states; input < sides.length; input++, rest /= states) {
            around[sides[input]] = rest % states;
        }
        int first = next;
        next = table.size;
        for (int key = first; key < table.size; key++) {
            if (key > first && key % KEYS_BETWEEN_CHECKS == 0 && System.nanoTime() - start >= mostNanoseconds) {
                next = key;
                return;
            }
            byte state;
            try {
                state = (byte) rule.next(own, around);
            } catch (Exception | AssertionError | LinkageError | StackOverflowError refused) {
                // The neighbourhood may never occur. If it does, the rule fails again, in its cell's turn.
                return;
            }
            if (state != Answers.UNKNOWN) {
                table.put(key, state);
            }
            if (++own == states) {
                own = 0;
                for (int input = 0; input < sides.length && ++around[sides[input]] == states; input++) {
                    around[sides[input]] = 0;
                }
            }
        }
    }
}
