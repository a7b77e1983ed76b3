package org.horogrid.automata.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.Soup;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;

class HashedTrialTest {
    private static final double COSTLY = 1e9;

    @Test
    void aTrialThatMissedAStepTakesOverInThePresentGeneration() {
        AbstractEngine engine = (AbstractEngine) Engine.of(Automaton.life(Tiling.heptagrid(), "B2/S23"))
                .radius(4)
                .type(Engine.Type.DENSE)
                .start(new Soup(0.3, 3, 1));
        HashedTrial trial = new HashedTrial(new Costs(engine.settings()));
        for (int step = 0; step < 8; step++) {
            trial.record(20, COSTLY);
        }
        assertThat(trial.successor(engine, 20, COSTLY)).isEmpty();
        engine.step();
        engine.step();
        Engine successor = trial.successor(engine, 20, COSTLY).orElseThrow();
        assertThat(successor.generation()).isEqualTo(2);
        assertThat(successor.pattern()).isEqualTo(engine.pattern());
    }
}
