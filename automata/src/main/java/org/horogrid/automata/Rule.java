package org.horogrid.automata;

import org.horogrid.automata.internal.rule.FunctionRule;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;

/**
 * What a cell does in one generation. Use a {@link LifeRule}, a table, or any function through {@link #of}.
 *
 * <p>A rule must be deterministic and safe to call from several threads, since engines remember its answers. An
 * engine may also ask ahead, about neighbourhoods that never occur. An exception or a bad state is an error only if the
 * run meets that neighbourhood. Each run asks afresh, so a function may change between runs, but not during one.
 */
public interface Rule {
    /** The answer of a rule that says nothing about a neighbourhood. The cell stays as it is, unless the run is strict. */
    int UNCOVERED = -1;

    /** The most states that a rule may have. */
    int MOST_STATES = 256;

    /** The function of a rule. */
    @FunctionalInterface
    interface Transition {
        /** See {@link Rule#next}. */
        int next(int state, int[] neighbours);
    }

    /** The changes to the order of a cell's neighbours that never change a rule's answer. Each includes the last. */
    enum Symmetry {
        /** None is promised. */
        NONE,
        /** Turns of the tile. */
        ROTATE,
        /** Turns and reflections. */
        ROTATE_REFLECT,
        /** Any order. */
        PERMUTE
    }

    /** A rule with up to 256 states, from a function and the symmetry that it promises. */
    static Rule of(String name, int states, Symmetry symmetry, Transition transition) {
        return new FunctionRule(name, states, symmetry, transition);
    }

    /** A short name to show. */
    String name();

    /** The number of states, from 2 to 256. States count from 0. */
    int states();

    /**
     * A cell's next state, or {@link #UNCOVERED}.
     *
     * @param neighbours their states, counter-clockwise from side 1, the father's; don't keep or change the array
     */
    int next(int state, int[] neighbours);

    /** The symmetry that the rule promises. */
    default Symmetry symmetry() {
        return Symmetry.NONE;
    }

    /**
     * Checks that the rule makes sense for a neighbourhood.
     *
     * @throws BadInputException if it does not
     */
    default void check(Tiling tiling, Neighbourhood neighbourhood) {}
}
