package org.horogrid.messaging;

import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Colours;

/**
 * The paper's two stacks of a private message on the pentagrid, when sides are known by colour. Immutable.
 *
 * <p>Each is a word whose top is its right-hand end. A side has the same colour in both of its tiles, so unlike stacks
 * of arcs these need no direction bit. They step through the way that a {@link Simulation} takes; it keeps that way in
 * a form of its own.
 *
 * @param ahead the colours still to cross, the next one on top
 * @param behind the colours crossed, the latest on top
 */
public record ColourStacks(String ahead, String behind) {
    /** Checks that every colour is a digit from 1 to 5. */
    public ColourStacks {
        if (!(ahead + behind).chars().allMatch(colour -> colour >= '1' && colour <= '5')) {
            throw new BadInputException("a stack of colours holds only the digits 1 to 5");
        }
    }

    /**
     * The stacks as a message's receiver has them. {@link #reply} starts the way back.
     *
     * @throws BadInputException if the message is not on the pentagrid
     */
    public static ColourStacks of(Message received) {
        return new ColourStacks("", received.colours());
    }

    /** Whether no colour is left to cross, so that the cell which holds these stacks is the receiver. */
    public boolean arrived() {
        return ahead.isEmpty();
    }

    /** The stacks that an answer starts with: the two exchange their roles. */
    public ColourStacks reply() {
        if (!arrived()) {
            throw new IllegalStateException("only the receiver can reply, and " + ahead + " is still to be crossed");
        }
        return new ColourStacks(behind, "");
    }

    /** The colour of the side to leave by: the top of {@link #ahead}. */
    public int colour() {
        if (arrived()) {
            throw new IllegalStateException("the message has arrived");
        }
        return ahead.charAt(ahead.length() - 1) - '0';
    }

    /** The neighbour to which a cell passes these stacks: the one across its side of that {@link #colour}. */
    public Tile next(Tile cell) {
        return cell.neighbour(Colours.side(Colours.ofSide(cell, 1), cell.depth(), colour()));
    }

    /** The stacks as that neighbour gets them: the top of {@link #ahead} is popped, and pushed on {@link #behind}. */
    public ColourStacks hop() {
        int crossed = colour();
        return new ColourStacks(ahead.substring(0, ahead.length() - 1), behind + crossed);
    }
}
