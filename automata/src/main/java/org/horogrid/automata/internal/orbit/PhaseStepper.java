package org.horogrid.automata.internal.orbit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.EngineBuilder;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.internal.engine.AbstractEngine;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.Tile;

/**
 * Steps many patterns of one rule on one {@link TileTable}. Small phases that recur are kept with their successors, so ash and
 * spaceships that any earlier pattern has left cost a pointer a generation. One a thread.
 */
public final class PhaseStepper {
    private static final int MOST_KEPT_CELLS = 40;
    private static final int BYTES_PER_PHASE = 150;
    private static final int BYTES_PER_CELL = 50;

    /** The share of the budget, as a divisor, that kept phases may take. */
    private static final int PHASE_SHARE = 4;

    /** A table that is large from the start may grow by this factor before it is replaced again. */
    private static final int SLACK = 4;

    private static final long SCRATCH_BYTES = 2 << 20;

    private final Automaton automaton;
    private final BooleanSupplier cancelled;
    private final EngineBuilder engines;
    private final Settings settings;
    private final PhaseRule rule;
    final long budget;
    private final Map<Phase, Phase> kept = new HashMap<>();
    private final Sieve sieve = new Sieve();
    private long keptBytes;
    private TileTable table;
    private long tableLimit;

    /** {@code budget} is about the bytes to spend on tiles and phases that no pattern needs at the moment. */
    PhaseStepper(Automaton automaton, BooleanSupplier cancelled, long budget) {
        this.automaton = automaton;
        this.budget = budget;
        this.cancelled = cancelled;
        engines = Engine.of(automaton).type(Engine.Type.SPARSE).cancelWhen(cancelled);
        settings = ((AbstractEngine) engines.start(Pattern.of(automaton.tiling(), Map.of()))).settings();
        rule = new PhaseRule(settings);
        table = new TileTable(automaton);
        tableLimit = budget;
    }

    /** Takes over the table of a stepper that is no longer used, if it suits. Call it before the first pattern. */
    void inherit(PhaseStepper other) {
        if (automaton.tiling().equals(other.automaton.tiling())
                && automaton.neighbourhood() == other.automaton.neighbourhood()) {
            table = other.table;
        }
    }

    /** The first phase of a pattern, which is refused as an engine would refuse it. */
    public Phase start(Pattern pattern) {
        return keep(inOrder(pattern));
    }

    /** The same, with the cells in the pattern's order. */
    Phase inOrder(Pattern pattern) {
        int highest = pattern.background();
        for (int state : pattern.cells().values()) {
            highest = Math.max(highest, state);
        }
        boolean suits = highest < automaton.rule().states() && pattern.tiling().equals(automaton.tiling());
        return Phase.of(table, suits ? pattern : engines.start(pattern).pattern());
    }

    /** These tiles in state 1, in their order. */
    public Phase alive(List<Tile> tiles) {
        int[] numbers = new int[tiles.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = table.number(tiles.get(i));
        }
        return Phase.alive(table, numbers);
    }

    /** See {@link Recentring}. */
    public Phase recentred(Phase phase) {
        return Recentring.of(current(phase));
    }

    /** A stepper with a small table of its own, for runs whose tiles would only push out those that are worth keeping. */
    public PhaseStepper scratch() {
        return new PhaseStepper(automaton, cancelled, Math.min(budget, SCRATCH_BYTES));
    }

    /** A phase of another stepper, on the table in use. Unlike one that outlives its own table, it raises no limit. */
    public Phase adopt(Phase phase) {
        return phase.on(table);
    }

    TileTable table() {
        return table;
    }

    /** Whether work that needs more bytes, and cannot move to a new table, is so far past the limit that it should stop. */
    boolean isOverfull(long more) {
        return table.bytes() + more > 2 * tableLimit;
    }

    void checkCancelled() {
        settings.checkCancelled();
    }

    public Phase next(Phase phase) {
        settings.checkCancelled();
        return phase.next != null ? phase.next : step(current(phase));
    }

    /** The next generation, on the same table, of a phase that is {@link #current}. */
    Phase step(Phase phase) {
        settings.checkCancelled();
        if (phase.next != null) {
            return phase.next;
        }
        Phase next = keep(rule.next(phase));
        if (phase.kept && next.kept) {
            phase.next = next;
        }
        return next;
    }

    public Phase after(Phase phase, long generations) {
        Phase later = phase;
        for (long i = 0; i < generations; i++) {
            later = next(later);
        }
        return later;
    }

    public Pattern pattern(Phase phase) {
        return phase.pattern(automaton.tiling());
    }

    /** The same cells in the same order on the table in use, which is begun afresh once it outgrows its limit. */
    Phase current(Phase phase) {
        if (table.bytes() > tableLimit) {
            forgetPhases();
            table = new TileTable(automaton);
        }
        if (phase.table == table) {
            return phase;
        }
        Phase moved = phase.on(table);
        table.learn(moved.tiles, moved.population());
        tableLimit = Math.max(budget, SLACK * table.bytes());
        return moved;
    }

    private Phase keep(Phase phase) {
        if (phase.population() > MOST_KEPT_CELLS) {
            return phase;
        }
        Phase known = kept.get(phase);
        if (known != null || !sieve.repeats(phase.hashCode())) {
            return known == null ? phase : known;
        }
        if (keptBytes > budget / PHASE_SHARE) {
            forgetPhases();
        }
        kept.put(phase, phase);
        phase.kept = true;
        keptBytes += BYTES_PER_PHASE + (long) BYTES_PER_CELL * phase.population();
        return phase;
    }

    private void forgetPhases() {
        for (Phase phase : kept.keySet()) {
            phase.kept = false;
            phase.next = null;
        }
        kept.clear();
        keptBytes = 0;
    }
}
