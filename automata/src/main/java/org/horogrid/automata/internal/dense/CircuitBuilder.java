package org.horogrid.automata.internal.dense;

import static org.horogrid.automata.internal.logic.LogicBuilder.FALSE;
import static org.horogrid.automata.internal.logic.LogicBuilder.TRUE;
import static org.horogrid.automata.internal.logic.LogicBuilder.not;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.internal.logic.Logic;
import org.horogrid.automata.internal.logic.LogicBuilder;
import org.horogrid.automata.internal.stored.StoredForm;

/**
 * Compiles a Life-like or Generations rule, in its own code of states. The first plane says alive, and is all that a cell
 * reads of its neighbours. The others count a dying cell's generations, which is its state less 1.
 */
final class CircuitBuilder {
    /** The answer for a count that cannot occur. */
    private static final int ANY = -1;

    private final LifeRule rule;
    private final int neighbours;
    private final LogicBuilder gates;

    private CircuitBuilder(LifeRule rule, int neighbours) {
        this.rule = rule;
        this.neighbours = neighbours;
        gates = new LogicBuilder(1 + neighbours, planes(rule));
    }

    static int planes(LifeRule rule) {
        return StoredForm.lifePlanes(rule.states());
    }

    /** The circuit for a cell with some number of neighbours in the disc. */
    static Logic compile(LifeRule rule, int neighbours) {
        return new CircuitBuilder(rule, neighbours).build();
    }

    private Logic build() {
        List<Integer> digits = count();
        int alive = decide(digits, digits.size(), 0);
        return gates.build(rule.states() == 2 ? new int[] {alive} : age(alive), FALSE);
    }

    /** The binary digits of the number of live neighbours, lowest first. */
    private List<Integer> count() {
        List<Integer> digits = new ArrayList<>();
        Deque<Integer> column = new ArrayDeque<>();
        for (int cell = 1; cell <= neighbours; cell++) {
            column.add(gates.input(cell, 0));
        }
        while (!column.isEmpty()) {
            Deque<Integer> carries = new ArrayDeque<>();
            while (column.size() > 1) {
                int x = column.remove();
                int y = column.remove();
                int z = column.isEmpty() ? FALSE : column.remove();
                int odd = gates.xor(x, y);
                column.add(gates.xor(odd, z));
                carries.add(gates.or(gates.and(x, y), gates.and(odd, z)));
            }
            digits.add(column.remove());
            column = carries;
        }
        return digits;
    }

    /** Whether the cell is alive next, if the count is {@code least} plus what its lowest {@code open} digits spell. */
    private int decide(List<Integer> digits, int open, int least) {
        if (least > neighbours) {
            return ANY;
        }
        if (open == 0) {
            return gates.choose(gates.input(0, 0), lives(1, least), lives(0, least));
        }
        int without = decide(digits, open - 1, least);
        int with = decide(digits, open - 1, least + (1 << (open - 1)));
        return with == ANY ? without : gates.choose(digits.get(open - 1), with, without);
    }

    private int lives(int state, int count) {
        return rule.next(state, count) == 1 ? TRUE : FALSE;
    }

    /** Adds the dying states to the two-state answer. */
    private int[] age(int wouldLive) {
        int[] next = new int[planes(rule)];
        int young = counterIs(0);
        int last = counterIs(rule.states() - 2);
        next[0] = gates.and(wouldLive, young);
        int carry = gates.or(not(young), gates.and(gates.input(0, 0), not(wouldLive)));
        for (int plane = 1; plane < next.length; plane++) {
            int digit = gates.input(0, plane);
            next[plane] = gates.and(gates.xor(digit, carry), not(last));
            carry = gates.and(digit, carry);
        }
        return next;
    }

    private int counterIs(int value) {
        int equal = TRUE;
        for (int plane = 1; plane < planes(rule); plane++) {
            int digit = gates.input(0, plane);
            equal = gates.and(equal, (value >> (plane - 1) & 1) == 1 ? digit : not(digit));
        }
        return equal;
    }
}
