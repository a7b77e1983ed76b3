package org.horogrid.automata.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.automata.Rule;
import org.horogrid.automata.Rule.Symmetry;

/**
 * Finds the first transition that matches. Safe to call from several threads.
 *
 * <p>Those without variables are hashed by their least arrangement. For the others, a set of bits for each place and
 * state says which accept that state there, and only those in all of a neighbourhood's sets are tried.
 */
public final class TableIndex {
    private static final int MOST_INDEXED = 32;

    private record Match(int number, int next) {}

    private static final Match NONE = new Match(Integer.MAX_VALUE, Rule.UNCOVERED);

    private final int states;
    private final Arrangements arrangements;
    private final boolean permutes;
    private final Map<Object, Match> exact = new HashMap<>();
    private final List<Template> templates = new ArrayList<>();
    private final List<Unordered> unordered = new ArrayList<>();
    /** By place, then state. Under permutation all neighbours share place 1. */
    private final BitSet[][] accepting;

    /** Indexes a table, given the values of its variables by number. */
    public TableIndex(List<TableRow> rows, List<List<Integer>> variables, int states, Arrangements arrangements) {
        this.states = states;
        this.arrangements = arrangements;
        permutes = arrangements.symmetry() == Symmetry.PERMUTE;
        accepting = new BitSet[permutes ? 2 : 1 + Math.min(arrangements.neighbours(), MOST_INDEXED)][];
        for (int place = 0; place < accepting.length; place++) {
            accepting[place] = Stream.generate(BitSet::new).limit(states).toArray(BitSet[]::new);
        }
        List<Values> named = variables.stream().map(Values::new).toList();
        List<Values> plain =
                IntStream.range(0, states).mapToObj(List::of).map(Values::new).toList();
        for (int number = 0; number < rows.size(); number++) {
            TableRow row = rows.get(number);
            if (row.isExact()) {
                exact.putIfAbsent(arrangements.key(row.state(), row.around()), new Match(number, row.next()));
            } else {
                add(new Template(number, row, term -> term < 0 ? named.get(~term) : plain.get(term)));
            }
        }
    }

    private void add(Template template) {
        for (int place = 0; place < (permutes ? template.values.length : accepting.length); place++) {
            for (int state : template.values[place].states) {
                accepting[permutes ? Math.min(place, 1) : place][state].set(templates.size());
            }
        }
        templates.add(template);
        if (permutes) {
            unordered.add(new Unordered(template, states));
        }
    }

    /** The next state, or {@link Rule#UNCOVERED}. */
    public int next(int state, int[] around) {
        return find(state, around).next();
    }

    /** The number of the transition that applies to a covered neighbourhood. */
    public int first(int state, int[] around) {
        return find(state, around).number();
    }

    private Match find(int state, int[] around) {
        Match best = exact.isEmpty() ? NONE : exact.getOrDefault(arrangements.key(state, around), NONE);
        if (accepting[0][state].isEmpty()) {
            return best;
        }
        if (permutes) {
            return findUnordered(state, new Bag(around), best);
        }
        int[] arranged = new int[around.length];
        for (int order = 0; order < arrangements.count(); order++) {
            arrangements.arrange(order, around, arranged);
            best = findOrdered(state, arranged, best);
        }
        return best;
    }

    /** A copy, made without {@link BitSet#clone}, which may write to the set that other threads are reading. */
    private BitSet forCell(int state) {
        BitSet copy = new BitSet(templates.size());
        copy.or(accepting[0][state]);
        return copy;
    }

    private Match findOrdered(int state, int[] around, Match best) {
        BitSet candidates = forCell(state);
        for (int place = 1; place < accepting.length && !candidates.isEmpty(); place++) {
            candidates.and(accepting[place][around[place - 1]]);
        }
        for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
            Template template = templates.get(i);
            if (template.number > best.number()) {
                break;
            }
            int next = template.match(state, around);
            if (next != Rule.UNCOVERED && (template.number < best.number() || template.prefers(next, best.next()))) {
                return new Match(template.number, next);
            }
        }
        return best;
    }

    private Match findUnordered(int state, Bag bag, Match best) {
        BitSet candidates = forCell(state);
        for (int present : bag.states) {
            candidates.and(accepting[1][present]);
        }
        for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
            int number = templates.get(i).number;
            if (number > best.number()) {
                break;
            }
            int next = unordered.get(i).match(state, bag);
            if (next != Rule.UNCOVERED) {
                return new Match(number, next);
            }
        }
        return best;
    }
}
