package org.horogrid.formats.internal.refusal;

import org.horogrid.grid.BadInputException;

/** A table that has rows, but no header with all the columns that it needs. */
public final class MissingColumnException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String column;

    public MissingColumnException(String column, String message) {
        super(message);
        this.column = column;
    }

    /** The first column that the likeliest header lacks. */
    public String column() {
        return column;
    }
}
