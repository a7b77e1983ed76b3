package org.horogrid.messaging;

/** The behaviour that every cell of a simulation has. For cells with state and timers, write a {@link Program}. */
@FunctionalInterface
public interface Handler {
    /**
     * Called for each delivery, after the cell has queued its forwarded copies and any reply that the {@link Send} asked
     * for. What the handler sends can leave in the same tick. What it throws ends the run, with a suppressed
     * {@link ProgramException} that names the cell and the tick.
     */
    void receive(Cell cell, Message message);
}
