package org.horogrid.automata.internal.orbit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.internal.orbit.Separation.Found;
import org.horogrid.grid.Tile;

/** Runs small patterns alone, and remembers the objects that it has met. What it remembers never changes an answer. */
public final class PatternRunner {
    private static final long MOST_BYTES = 64L << 20;

    /** The share of the heap, as a divisor, for the budgets of all runners together. */
    private static final int HEAP_SHARE = 16;

    /** The share of the budget, as a divisor, for each kind of answer. */
    private static final int MEMO_SHARE = 4;

    public final Automaton automaton;
    public final PhaseStepper stepper;

    final PatternMemo<Optional<List<Found>>> separations;
    final PatternMemo<Optional<List<Found>>> clusters;

    private final PatternMemo<Optional<Orbit>> orbits;
    private final PatternMemo<CanonicalForm> forms;

    /** {@code budget} is about the bytes of tiles that it remembers; phases and answers take as much again. */
    public PatternRunner(Automaton automaton, BooleanSupplier cancelled, long budget) {
        this.automaton = automaton;
        stepper = new PhaseStepper(automaton, cancelled, budget);
        separations = new PatternMemo<>(budget / MEMO_SHARE);
        clusters = new PatternMemo<>(budget / MEMO_SHARE);
        orbits = new PatternMemo<>(budget / MEMO_SHARE, Optional::isPresent);
        forms = new PatternMemo<>(budget / MEMO_SHARE);
    }

    /** The budget of each of some runners that work at once. */
    public static long budget(int runners) {
        return Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE / runners);
    }

    /** Takes over what does not depend on the rule from a runner that is no longer used. */
    public void inherit(PatternRunner other) {
        stepper.inherit(other.stepper);
    }

    public Pattern after(Pattern pattern, long generations) {
        return stepper.pattern(stepper.after(stepper.start(pattern), generations));
    }

    CanonicalForm canonicalForm(Pattern pattern) {
        return forms.get(
                pattern, cells -> CanonicalForm.of(cells, automaton.rule().symmetry()));
    }

    /** The pattern of the canonical form. */
    public Pattern shape(Pattern pattern) {
        return canonicalForm(pattern).pattern();
    }

    /** See {@link Orbit#of}. */
    Optional<Orbit> orbit(Pattern canonical, int generations, long mostCells) {
        return orbits.get(canonical, generations, mostCells, cells -> Orbit.of(this, cells, generations, mostCells));
    }

    static Pattern moved(Pattern pattern, Motion motion) {
        Map<Tile, Integer> cells = new HashMap<>();
        pattern.cells().forEach((tile, state) -> cells.put(motion.apply(tile), state));
        return Pattern.of(pattern.tiling(), cells, pattern.background());
    }
}
