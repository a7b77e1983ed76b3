package org.horogrid.formats.internal.refusal;

import org.horogrid.grid.TooLargeException;

/** Cells that are too many to list on their disk, though a checkpoint may hold them. */
public final class ListingTooLargeException extends TooLargeException {
    private static final long serialVersionUID = 1L;

    public ListingTooLargeException(String message) {
        super(message);
    }
}
