package org.horogrid.automata.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Naive;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule;
import org.horogrid.automata.Soup;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyserTest {
    private final Tiling grid = Tiling.heptagrid();
    private final Automaton ships = Automaton.life(grid, "B2/S34");

    private static Pattern after(Automaton automaton, Pattern pattern, long generations) {
        Engine engine = Engine.of(automaton).start(pattern);
        engine.run(generations);
        return engine.pattern();
    }

    private Pattern cells(String... addresses) {
        return Pattern.of(grid, Stream.of(addresses).map(grid::tile).toList());
    }

    private Pattern ship() {
        return new Analyser(ships)
                .analyse(Pattern.of(grid, new Soup(0.4, 2, 39)))
                .objects()
                .get(0)
                .specimen()
                .pattern();
    }

    @ParameterizedTest
    @ValueSource(strings = {"7,3", "5,4", "3,7", "4,5"})
    void congruentPatternsShareOneCanonicalForm(String name) {
        Tiling tiling = Tiling.parse(name);
        Automaton automaton = Automaton.life(tiling, "B2/S2/C3");
        Analyser analyser = new Analyser(automaton);
        Random random = new Random(2);
        for (int size : new int[] {10, 30, 60, 1200}) {
            Pattern pattern = Naive.random(automaton, tiling.centre(), Naive.radiusFor(tiling, size), random);
            Tile far = tiling.centre().walk(random.ints(200, 2, tiling.p() + 1).toArray());
            Pattern image = pattern.turned(random.nextInt(7)).mirrored().movedTo(far);
            assertThat(analyser.canonical(image)).isEqualTo(analyser.canonical(pattern));
            assertThat(distances(analyser.canonical(pattern))).isEqualTo(distances(pattern));
        }
    }

    private static List<Integer> distances(Pattern pattern) {
        Set<Tile> cells = pattern.cells().keySet();
        return cells.stream()
                .flatMap(a -> cells.stream().map(a::distanceTo))
                .sorted()
                .toList();
    }

    @Test
    void tellsEachGenerationUpToTwiceItsLimit() {
        Tiling grid = Tiling.heptagrid();
        Analyser analyser = new Analyser(Automaton.life(grid, "B1/S01234567")).generations(2);
        List<Long> reached = new ArrayList<>();
        analyser.analyse(Pattern.of(grid, Map.of(grid.centre(), 1)), reached::add);
        assertThat(reached).containsExactly(1L, 2L, 3L, 2L * analyser.generations());
    }

    @Test
    void aListMayHoldRulesWithNoLetters() {
        assertThat(RuleRange.parse("23/3,4/2 /2/3")).isEqualTo(RuleRange.parse("B3/S23 B2/S4 B2/S/C3"));
        assertThat(RuleRange.parse("2,10/3")).isEqualTo(RuleRange.parse("B3/S2,10"));
    }

    @Test
    void onlyTheSymmetriesOfTheRuleCount() {
        Pattern hook = cells("0", "A", "B", "D");
        for (Rule.Symmetry symmetry : Rule.Symmetry.values()) {
            Analyser analyser =
                    new Analyser(new Automaton(grid, Neighbourhood.SIDES, Rule.of("idle", 2, symmetry, (s, n) -> s)));
            Pattern form = analyser.canonical(hook);
            assertThat(analyser.canonical(hook.turned(2)).equals(form)).isEqualTo(symmetry != Rule.Symmetry.NONE);
            assertThat(analyser.canonical(hook.mirrored()).equals(form))
                    .isEqualTo(symmetry.compareTo(Rule.Symmetry.ROTATE) > 0);
        }
    }

    @Test
    void theSpaceshipTravelsTwoTilesInFourGenerations() {
        Analysis analysis = new Analyser(ships).analyse(ship().movedTo(grid.tile("C12332")));
        assertThat(analysis.fate()).isEqualTo(Fate.TRAVELS);
        assertThat(analysis.period()).isEqualTo(4);
        assertThat(analysis.displacement()).isEqualTo(2);
        assertThat(analysis.generation()).isZero();
        assertThat(new Analyser(ships)
                        .analyse(after(ships, ship(), 3))
                        .objects()
                        .get(0)
                        .specimen())
                .isEqualTo(analysis.objects().get(0).specimen());
    }

    @Test
    void aSpaceshipThatIsBoundToHitSomethingHasNotSettled() {
        Pattern target = after(ships, ship(), 600);
        Pattern elsewhere = ship().movedTo(grid.tile("D" + "2".repeat(20)));
        assertThat(new Analyser(ships).analyse(ship().with(elsewhere)).fate()).isEqualTo(Fate.SCATTERS);
        assertThat(new Analyser(ships).analyse(ship().with(target)).fate()).isEqualTo(Fate.TRAVELS);

        Pattern still = firstWith(Fate.OSCILLATES)
                .movedTo(target.cells().keySet().iterator().next());
        Analysis crash = new Analyser(ships).analyse(ship().with(still));
        assertThat(crash.generation()).isGreaterThan(550);
    }

    private Pattern firstWith(Fate fate) {
        Analyser analyser = new Analyser(ships).cells(300);
        return Stream.iterate(0, seed -> seed + 1)
                .flatMap(seed -> analyser.analyse(Pattern.of(grid, new Soup(0.4, 2, seed))).objects().stream())
                .map(Analysis.Part::specimen)
                .filter(specimen -> specimen.fate() == fate)
                .findFirst()
                .orElseThrow()
                .pattern();
    }

    @Test
    void aSpaceshipIsFoundInThePhaseInWhichItHasASpark() {
        Tiling octagons = Tiling.of(8, 3);
        Automaton automaton = Automaton.life(octagons, "B2/S2");
        Pattern crab = Pattern.of(
                octagons,
                Stream.of("0 A D2 D32 D34 D41 D42 D43 E14 E2 E4 F13 F34".split(" "))
                        .map(octagons::tile)
                        .toList());
        for (int phase = 0; phase < 4; phase++) {
            Analysis analysis = new Analyser(automaton).analyse(after(automaton, crab, phase));
            assertThat(analysis.fate()).isEqualTo(Fate.TRAVELS);
            assertThat(analysis.objects()).hasSize(1);
        }
    }

    @Test
    void aFloodGrowsAsTheRingsDo() {
        Analysis analysis = new Analyser(Automaton.life(grid, "B1234567/S01234567")).analyse(cells("0"));
        assertThat(analysis.fate()).isEqualTo(Fate.GROWS);
        assertThat(analysis.growthRate()).isCloseTo((3 + Math.sqrt(5)) / 2, within(0.02));
        assertThat(analysis.growthPower()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aPowerIsEstimatedWhateverThePopulationBeganWith(int power) {
        int[] populations = IntStream.rangeClosed(0, 500)
                .map(time -> 5000 + time % 4 + (int) Math.pow(time, power))
                .toArray();
        assertThat(Growth.of(populations, true, () -> true).growthPower().orElseThrow())
                .isCloseTo(power, within(0.05));
    }

    @Test
    void theObjectsOfAGrowingPatternAreListed() {
        Automaton automaton = Automaton.life(grid, "B2/S02");
        Tile far = grid.tile("D" + "2".repeat(200));
        Pattern pattern = Pattern.of(grid, new Soup(0.5, 3, 1)).with(Pattern.of(grid, List.of(far)));
        Analyser analyser = new Analyser(automaton).cells(500);
        Analysis analysis = analyser.analyse(pattern);
        assertThat(analysis.fate()).isEqualTo(Fate.GROWS);
        assertThat(analyser.objectsAfter(pattern, analysis.generation()))
                .map(Analysis.Part::cells)
                .contains(Pattern.of(grid, List.of(far)));
    }

    @ParameterizedTest
    @CsvSource({
        "7;3,B2/S34,sides",
        "7;3,B3/S23,sides",
        "5;4,B3/S23,corners",
        "4;5,B3/S234,corners",
        "7;3,B2/S23/C3,sides"
    })
    void everyVerdictOnASoupHoldsWhenItIsRun(String name, String rule, String neighbourhood) {
        Automaton automaton =
                new Automaton(Tiling.parse(name), Neighbourhood.parse(neighbourhood), LifeRule.parse(rule));
        Analyser analyser = new Analyser(automaton).cells(300).generations(256);
        Set<Fate> met = EnumSet.noneOf(Fate.class);
        for (int seed = 0; seed < 60; seed++) {
            Pattern soup = Pattern.of(automaton.tiling(), new Soup(0.4, 2, seed));
            Analysis analysis = analyser.analyse(soup);
            met.add(analysis.fate());
            if (analysis.fate() == Fate.GROWS || analysis.fate() == Fate.UNSETTLED) {
                continue;
            }
            Pattern settled = after(automaton, soup, analysis.generation());
            Pattern apart = Pattern.of(automaton.tiling(), List.of());
            for (Analysis.Part part : analysis.objects()) {
                apart = apart.with(after(automaton, part.cells(), 50));
                Pattern again = after(automaton, part.cells(), part.specimen().period());
                assertThat(again.equals(part.cells())).isEqualTo(part.specimen().fate() != Fate.TRAVELS);
                assertThat(distances(again)).isEqualTo(distances(part.cells()));
            }
            assertThat(after(automaton, settled, 50)).as("seed %d", seed).isEqualTo(apart);
            if (analysis.fate() == Fate.STILL || analysis.fate() == Fate.OSCILLATES) {
                int period = analysis.period().intValueExact();
                for (int steps = 1; steps <= period; steps++) {
                    assertThat(after(automaton, settled, steps).equals(settled)).isEqualTo(steps == period);
                }
            }
        }
        assertThat(met).hasSizeGreaterThan(1);
    }
}
