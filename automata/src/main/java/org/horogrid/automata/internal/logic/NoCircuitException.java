package org.horogrid.automata.internal.logic;

/** Ends an attempt at a circuit that is too large, takes too much work, or lacks an answer of the rule. */
final class NoCircuitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoCircuitException() {
        super(null, null, false, false);
    }
}
