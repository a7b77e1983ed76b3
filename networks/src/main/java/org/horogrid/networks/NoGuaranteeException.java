package org.horogrid.networks;

import org.horogrid.grid.BadInputException;

/** Nodes cannot be given addresses that keep delivery certain. After a refused join, embed the network afresh. */
public class NoGuaranteeException extends BadInputException {
    private static final long serialVersionUID = 1L;

    /** A refusal with its cause in plain words. */
    public NoGuaranteeException(String message) {
        super(message);
    }
}
