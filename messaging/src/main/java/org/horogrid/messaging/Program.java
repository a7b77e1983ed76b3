package org.horogrid.messaging;

import org.horogrid.grid.Tile;

/**
 * What every cell does, with a state of its own and messages that carry typed content. {@link Simulation#start(Program)}
 * runs it. A tick goes in this order, and whatever a cell sends can leave in it:
 *
 * <ol>
 *   <li>Each cell receives its arrivals in the order of its sides, each after relaying it and after any {@link Handler}.
 *   <li>In tick 0, the starting cells start. In later ticks, cells wake in the order in which they asked to.
 *   <li>The tick's {@link Send}s are queued.
 * </ol>
 *
 * <p>A message to oneself is received in the same tick, after the call that sent it has returned. A method that throws
 * ends the run with a {@link ProgramException}.
 *
 * @param <S> the state of a cell
 * @param <M> the content of a message. It is passed by reference, to all receivers alike, so keep it immutable.
 */
public interface Program<S, M> {
    /** Makes a cell's state when it is first used. Only here does a program see a place, to give a cell its input. */
    S initial(Tile tile);

    /** Called in tick 0 for each starting cell. */
    default void start(ProgramCell<S, M> cell) {}

    /** Called for each message that this program sent. */
    void receive(ProgramCell<S, M> cell, Letter<M> letter);

    /** Called for each message that is only a text: one of a {@link Send}, of traffic or of a {@link Handler}. */
    default void receiveText(ProgramCell<S, M> cell, Letter<String> letter) {}

    /** Called once for each {@link ProgramCell#wakeIn}. */
    default void wake(ProgramCell<S, M> cell) {}

    /** The {@link Message#text} of a content, which observers see and Theorem 4 charges for. Empty by default. */
    default String text(M content) {
        return "";
    }
}
