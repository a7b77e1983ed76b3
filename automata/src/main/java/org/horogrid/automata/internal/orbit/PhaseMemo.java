package org.horogrid.automata.internal.orbit;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers answers about the phases of one table. It forgets them all at a new table, or when they outgrow a budget. */
public final class PhaseMemo<V> {
    private static final int BYTES_PER_ENTRY = 200;

    /** The share of a runner's budget, as a divisor. */
    private static final int SHARE = 8;

    private final Map<Phase, V> answers = new HashMap<>();
    private final long budget;
    private @Nullable TileTable table;
    private long bytes;

    public PhaseMemo(PatternRunner runner) {
        budget = runner.stepper.budget / SHARE;
    }

    public @Nullable V get(Phase phase) {
        return phase.table == table ? answers.get(phase) : null;
    }

    /** Keeps an answer that takes about so many bytes. */
    public void put(Phase phase, V answer, long size) {
        if (phase.table != table || bytes > budget) {
            answers.clear();
            bytes = 0;
            table = phase.table;
        }
        answers.put(phase, answer);
        bytes += BYTES_PER_ENTRY + (Integer.BYTES + 1L) * phase.population() + size;
    }
}
