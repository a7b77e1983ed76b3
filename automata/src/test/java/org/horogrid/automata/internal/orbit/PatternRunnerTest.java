package org.horogrid.automata.internal.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule;
import org.horogrid.automata.Rule.Symmetry;
import org.horogrid.automata.Soup;
import org.horogrid.automata.internal.orbit.Separation.Found;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.Numbering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternRunnerTest {
    private static final long AMPLE = 1 << 24;

    /** It minds the order of its neighbours, leaves some cases uncovered, and changes the background. */
    private static final Rule LOPSIDED = Rule.of(
            "lopsided",
            3,
            Symmetry.NONE,
            (state, around) -> (state + around[1] + 2 * around[around.length - 1] + 2) % 4 - 1);

    @ParameterizedTest
    @CsvSource({
        "7;3,sides,B2/S34",
        "7;3,sides,B2/S34/C200",
        "7;3,sides,B01/S1/C3",
        "5;4,corners,B03/S23",
        "4;5,corners,B3/S23",
        "3;8,corners,B3/S26",
        "7;3,sides,lopsided",
        "4;5,corners,lopsided"
    })
    void stepsAsAnEngineDoesHoweverLittleItRemembers(String grid, String neighbourhood, String rule) {
        Automaton automaton = new Automaton(
                Tiling.parse(grid),
                Neighbourhood.parse(neighbourhood),
                rule.equals(LOPSIDED.name()) ? LOPSIDED : LifeRule.parse(rule));
        for (long budget : new long[] {0, 100_000, AMPLE}) {
            PhaseStepper stepper = new PhaseStepper(automaton, () -> false, budget);
            for (int soup = 0; soup < 12; soup++) {
                Pattern first = Pattern.of(automaton.tiling(), new Soup(0.3, 2, soup % 4));
                Engine engine = Engine.of(automaton).start(first);
                Phase phase = stepper.start(first);
                while (engine.generation() < 20 && phase.population() < 200) {
                    engine.step();
                    phase = stepper.next(phase);
                    assertThat(stepper.pattern(phase)).isEqualTo(engine.pattern());
                }
            }
        }
    }

    @Test
    void whatIsRememberedChangesNoSeparation() {
        Automaton automaton = Automaton.life(Tiling.heptagrid(), "B2/S34");
        PatternRunner shared = new PatternRunner(automaton, () -> false, AMPLE);
        int objects = 0;
        for (int soup = 0; soup < 150; soup++) {
            Pattern ash = shared.after(Pattern.of(automaton.tiling(), new Soup(0.4, 2, soup % 50)), 20);
            long mostCells = soup % 3 == 0 ? 8 : 100;
            Optional<List<Found>> plain =
                    new Separation(new PatternRunner(automaton, () -> false, 0), 32, mostCells).of(ash);
            assertThat(new Separation(shared, 32, mostCells).of(ash)).isEqualTo(plain);
            objects += plain.orElse(List.of()).size();
        }
        assertThat(objects).isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"7,3", "5,4", "3,7", "4,5", "3,9", "12,3", "13,4"})
    void theCanonicalFormIsTheLeastImageAtItsAnchor(String grid) {
        Tiling tiling = Tiling.parse(grid);
        for (int seed = 0; seed < 15; seed++) {
            Pattern pattern = Pattern.of(tiling, new Soup(tiling.p() > 7 ? 0.05 : 0.2, tiling.p() == 3 ? 4 : 2, seed))
                    .with(Pattern.of(tiling, Map.of(tiling.tile("B"), 2)));
            CanonicalForm form = CanonicalForm.of(pattern, Symmetry.PERMUTE);
            Tile anchor = form.back().placed().tile();
            List<Pattern> images = new ArrayList<>();
            for (int sides = 0; sides < tiling.p(); sides++) {
                images.add(pattern.seenFrom(anchor).turned(sides));
                images.add(pattern.seenFrom(anchor).turned(sides).mirrored());
            }
            images.sort(CanonicalForm.ORDER);
            assertThat(form.pattern()).isEqualTo(images.get(0));
            assertThat(PatternRunner.moved(form.pattern(), form.back())).isEqualTo(pattern);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"7,3", "5,4", "3,7", "4,5", "8,3"})
    void recentringKeepsTheShapeAndForgetsThePlace(String grid) {
        Tiling tiling = Tiling.parse(grid);
        PatternRunner runner = new PatternRunner(
                new Automaton(tiling, Neighbourhood.parse("corners"), LifeRule.parse("B3/S23")), () -> false, AMPLE);
        PhaseStepper stepper = runner.stepper;
        for (int seed = 0; seed < 10; seed++) {
            Pattern pattern = Pattern.of(tiling, new Soup(0.5, 2, seed));
            Pattern moved = pattern.mirrored().turned(seed).movedTo(new Numbering(tiling, 9).tile(50L + seed));
            Phase image = stepper.recentred(stepper.start(moved));
            assertThat(runner.shape(stepper.pattern(image))).isEqualTo(runner.shape(pattern));
            assertThat(image).isEqualTo(stepper.recentred(stepper.start(pattern)));
        }
    }

    @Test
    void aTableStaysSmallHoweverManyPhasesItAdopts() {
        Tiling grid = Tiling.heptagrid();
        long budget = 200_000;
        PhaseStepper source = new PhaseStepper(Automaton.life(grid, "B2/S34"), () -> false, budget);
        PhaseStepper scratch = source.scratch();
        Numbering disc = new Numbering(grid, 30);
        for (int i = 0; i < 3000; i++) {
            Tile far = disc.tile(disc.size() / 3000 * i);
            Phase phase = source.alive(List.of(far, far.neighbours().get(0)));
            assertThat(scratch.next(scratch.adopt(phase)).population()).isEqualTo(2);
            assertThat(scratch.table().bytes()).isLessThan(3 * budget);
        }
    }

    @Test
    void refusesAStateThatTheRuleLacks() {
        Tiling grid = Tiling.heptagrid();
        PatternRunner runner = new PatternRunner(Automaton.life(grid, "B2/S34"), () -> false, AMPLE);
        assertThatThrownBy(() -> runner.after(Pattern.of(grid, Map.of(grid.centre(), 2)), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("state 2");
    }
}
