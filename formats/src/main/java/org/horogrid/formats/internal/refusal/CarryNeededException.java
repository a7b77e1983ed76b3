package org.horogrid.formats.internal.refusal;

import org.horogrid.grid.BadInputException;

/** A pattern that is for another grid than the one wanted, and can be carried over to it. */
public final class CarryNeededException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String grid;

    public CarryNeededException(String grid, String message) {
        super(message);
        this.grid = grid;
    }

    /** The name of the grid that was wanted. */
    public String grid() {
        return grid;
    }
}
