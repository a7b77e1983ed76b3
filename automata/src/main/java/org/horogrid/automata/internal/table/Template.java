package org.horogrid.automata.internal.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.horogrid.automata.Rule;

/** A transition with variables, ready to match. Place 0 is the cell itself, and the neighbours follow. */
final class Template {
    static final int NOWHERE = -1;

    /** Its place in the table. */
    final int number;
    /** What each place accepts. */
    final Values[] values;
    /** For each place, the first one that has the same variable; itself if there is none. */
    final int[] leader;
    /** The place whose state is the next state, or {@link #NOWHERE} if that is {@link #constant}. */
    final int source;

    final int constant;

    Template(int number, TableRow row, IntFunction<Values> meaning) {
        this.number = number;
        int[] around = row.around();
        values = new Values[around.length + 1];
        leader = new int[values.length];
        Map<Integer, Integer> firstPlaces = new HashMap<>();
        for (int place = 0; place < values.length; place++) {
            int term = place == 0 ? row.state() : around[place - 1];
            values[place] = meaning.apply(term);
            leader[place] = firstPlaces.getOrDefault(term, place);
            if (term < 0) {
                firstPlaces.putIfAbsent(term, place);
            }
        }
        source = firstPlaces.getOrDefault(row.next(), NOWHERE);
        constant = row.next();
    }

    /** The next state for a cell that place 0 accepts, if the neighbours match in just this order. */
    int match(int state, int[] around) {
        for (int place = 1; place < values.length; place++) {
            int found = around[place - 1];
            if (!values[place].has(found) || found != at(leader[place], state, around)) {
                return Rule.UNCOVERED;
            }
        }
        return source == NOWHERE ? constant : at(source, state, around);
    }

    /** Whether one of two next states, from different orders, is to be chosen over the other. */
    boolean prefers(int next, int other) {
        return source != NOWHERE && values[source].prefers(next, other);
    }

    private static int at(int place, int state, int[] around) {
        return place == 0 ? state : around[place - 1];
    }
}
