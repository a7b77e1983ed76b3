package org.horogrid.automata;

import java.util.Arrays;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.internal.Excerpt;

/** A strict run met a neighbourhood that its rule does not cover. The engine still holds that generation. */
public final class UncoveredException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final transient Tile cell;
    private final long generation;
    private final int state;
    private final int[] neighbours;

    /** Names the cell, its generation and what it saw. */
    public UncoveredException(Tile cell, long generation, int state, int[] neighbours) {
        super("no rule covers cell " + Excerpt.of(cell) + " in generation " + generation + ": it is in state " + state
                + ", and its neighbours from side 1 are " + Arrays.toString(neighbours));
        this.cell = cell;
        this.generation = generation;
        this.state = state;
        this.neighbours = neighbours.clone();
    }

    /** The cell. */
    public Tile cell() {
        return cell;
    }

    /** The cell's state. */
    public int state() {
        return state;
    }

    /** The states of its neighbours, counter-clockwise from side 1. */
    public int[] neighbours() {
        return neighbours.clone();
    }

    /** The generation in which it has that neighbourhood. */
    public long generation() {
        return generation;
    }
}
