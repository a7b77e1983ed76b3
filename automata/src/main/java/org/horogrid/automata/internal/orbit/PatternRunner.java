package org.horogrid.automata.internal.orbit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.EngineBuilder;
import org.horogrid.automata.Pattern;
import org.horogrid.grid.Tile;

/** Runs small patterns alone, and remembers the objects that it has met. */
public final class PatternRunner {
    private static final int MOST_REMEMBERED_CELLS = 200_000;

    public final Automaton automaton;

    private final EngineBuilder engines;
    private final Map<Pattern, Orbit> orbits = new HashMap<>();
    private long rememberedCells;

    public PatternRunner(Automaton automaton, BooleanSupplier cancelled) {
        this.automaton = automaton;
        engines = Engine.of(automaton).type(Engine.Type.SPARSE).cancelWhen(cancelled);
    }

    public Engine start(Pattern pattern) {
        return engines.start(pattern);
    }

    public Pattern after(Pattern pattern, long generations) {
        Engine engine = start(pattern);
        engine.run(generations);
        return engine.pattern();
    }

    public CanonicalForm canonicalForm(Pattern pattern) {
        return CanonicalForm.of(pattern, automaton.rule().symmetry());
    }

    /** See {@link Orbit#of}. What is remembered never changes the answer, short of the limit on cells. */
    Optional<Orbit> orbit(Pattern canonical, int generations, long mostCells) {
        Orbit known = orbits.get(canonical);
        if (known != null) {
            return Optional.of(known).filter(orbit -> orbit.recurrence() <= generations);
        }
        Optional<Orbit> found = Orbit.of(this, canonical, generations, mostCells);
        found.ifPresent(orbit -> {
            rememberedCells += canonical.population();
            if (rememberedCells > MOST_REMEMBERED_CELLS) {
                orbits.clear();
                rememberedCells = 0;
            }
            orbits.put(canonical, orbit);
        });
        return found;
    }

    static Pattern moved(Pattern pattern, Motion motion) {
        Map<Tile, Integer> cells = new HashMap<>();
        pattern.cells().forEach((tile, state) -> cells.put(motion.apply(tile), state));
        return Pattern.of(pattern.tiling(), cells, pattern.background());
    }
}
