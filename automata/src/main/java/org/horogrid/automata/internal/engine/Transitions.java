package org.horogrid.automata.internal.engine;

import java.util.Arrays;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Rule;
import org.horogrid.grid.BadInputException;

/** A rule as the engines call it: checked, and remembered where a table of all neighbourhoods is small. One a thread. */
public final class Transitions {
    private static final int LARGEST_TABLE = 1 << 21;
    private static final int KNOWN = 2;

    private final Rule rule;
    private final int states;
    private final int neighbours;
    private final boolean strict;
    private final short[] table;

    /** The rule of a run. */
    public Transitions(Settings settings) {
        this(settings, LARGEST_TABLE);
    }

    private Transitions(Settings settings, int largestTable) {
        Automaton automaton = settings.automaton();
        rule = automaton.rule();
        states = rule.states();
        neighbours = automaton.neighbours();
        strict = settings.strict();
        double entries = Math.pow(states, neighbours + 1);
        table = new short[entries > largestTable || rule instanceof LifeRule ? 0 : (int) entries];
    }

    /** The rule of a run for a caller that remembers its answers. Threads may share it. */
    public static Transitions forgetful(Settings settings) {
        return new Transitions(settings, 0);
    }

    /** A cell's next state. Only in a strict run can it be {@link Rule#UNCOVERED}. */
    public int next(int state, int[] around) {
        if (table.length == 0) {
            return ask(state, around);
        }
        int key = state;
        for (int neighbour : around) {
            key = key * states + neighbour;
        }
        if (table[key] == 0) {
            table[key] = (short) (ask(state, around) + KNOWN);
        }
        return table[key] - KNOWN;
    }

    /** A neighbourhood all in one state. */
    public int[] uniform(int state) {
        int[] around = new int[neighbours];
        Arrays.fill(around, state);
        return around;
    }

    private int ask(int state, int[] around) {
        int next = rule.next(state, around);
        if (next < Rule.UNCOVERED || next >= states) {
            throw new BadInputException("the rule " + rule.name() + " gave state " + next
                    + ", but its states run from 0 to " + (states - 1));
        }
        return next == Rule.UNCOVERED && !strict ? state : next;
    }
}
