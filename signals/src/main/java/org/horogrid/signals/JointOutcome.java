package org.horogrid.signals;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.horogrid.automata.Automaton;
import org.horogrid.messaging.Outcome;
import org.jspecify.annotations.Nullable;

/** What the cells and the messages of a run did, up to some tick. Immutable. */
public final class JointOutcome {
    private final Automaton automaton;
    private final Outcome messages;
    private final List<BigInteger> populations;
    private final long statesSet;
    private final @Nullable CellHistory history;

    JointOutcome(
            Automaton automaton,
            Outcome messages,
            List<BigInteger> populations,
            long statesSet,
            @Nullable CellHistory history) {
        this.automaton = automaton;
        this.messages = messages;
        this.populations = List.copyOf(populations);
        this.statesSet = statesSet;
        this.history = history;
    }

    /** The rule and the tiling. */
    public Automaton automaton() {
        return automaton;
    }

    /** The figures of the messages, with their recording if the simulation was asked for one. */
    public Outcome messages() {
        return messages;
    }

    /** The last tick that was run, which is the number of generations stepped. */
    public long lastTick() {
        return populations.size() - 1L;
    }

    /** The population at the end of each tick, from 0 to {@link #lastTick}. */
    public List<BigInteger> populations() {
        return populations;
    }

    /** The number of times that a delivery changed a cell's state. */
    public long statesSet() {
        return statesSet;
    }

    /** The cells by tick, if the run was asked to keep them. */
    public Optional<CellHistory> history() {
        return Optional.ofNullable(history);
    }
}
