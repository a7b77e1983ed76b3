package org.horogrid.automata.internal.rule;

import org.horogrid.automata.Rule;

/** A rule that a user wrote in Java. */
public record FunctionRule(String name, int states, Symmetry symmetry, Transition transition) implements Rule {
    @Override
    public int next(int state, int[] neighbours) {
        return transition.next(state, neighbours);
    }

    @Override
    public String toString() {
        return name;
    }
}
