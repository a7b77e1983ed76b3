package org.horogrid.automata.internal.logic;

import org.horogrid.automata.Rule;

/** A rule as the compiler asks it, also about neighbourhoods that no run will meet. */
record Oracle(Rule rule, int neighbours, boolean strict) {
    /** The number of binary digits in a number. */
    static int bits(int number) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(number);
    }

    int states() {
        return rule.states();
    }

    /**
     * The next state. An uncovered cell keeps its own, and in a strict run also gets the bit above the planes.
     *
     * @throws NoCircuitException if the rule fails, which is an error only once a run meets this neighbourhood
     */
    short ask(int state, int[] around) {
        int next;
        try {
            next = rule.next(state, around);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            throw new NoCircuitException();
        }
        if (next == Rule.UNCOVERED) {
            return (short) (strict ? state | 1 << bits(states() - 1) : state);
        }
        if (next < 0 || next >= states()) {
            throw new NoCircuitException();
        }
        return (short) next;
    }
}
