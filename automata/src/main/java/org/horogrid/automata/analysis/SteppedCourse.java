package org.horogrid.automata.analysis;

import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.horogrid.automata.internal.orbit.Phase;
import org.horogrid.automata.internal.orbit.PhaseStepper;

/** Steps a pattern where it lies, and keeps the latest generations at which an analyser may look. */
final class SteppedCourse implements Course {
    private final PhaseStepper stepper;
    private final Phase start;
    private final int lastLook;
    private final LongConsumer progress;
    private final TreeMap<Integer, Phase> looks = new TreeMap<>();
    private Phase phase;

    SteppedCourse(PhaseStepper stepper, Phase start, int lastLook, LongConsumer progress) {
        this.stepper = stepper;
        this.start = start;
        this.lastLook = lastLook;
        this.progress = progress;
        phase = start;
    }

    @Override
    public int population(int generation) {
        phase = stepper.next(phase);
        if (Integer.bitCount(generation) == 1 || generation == lastLook) {
            looks.headMap(generation / 2).clear();
            looks.put(generation, phase);
        }
        progress.accept(generation);
        return phase.population();
    }

    @Override
    public Phase phase(int look) {
        return look == 0 ? start : Objects.requireNonNull(looks.get(look));
    }
}
