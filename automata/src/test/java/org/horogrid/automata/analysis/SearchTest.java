package org.horogrid.automata.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Soup;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
    private static Search of(String rules) {
        return Search.of(Tiling.heptagrid(), Neighbourhood.SIDES, RuleRange.parse(rules));
    }

    @Test
    void theCensusDependsOnNeitherThreadsNorCutsNorMachines() throws Exception {
        Search search = of("B2/S3..B2/S34").seeds(-5, 100);
        Census whole = search.run(3, done -> {}, () -> false);
        assertThat(whole.soups()).isEqualTo(200);
        Census backwards = Census.empty();
        for (int batch = search.batches() - 1; batch >= 0; batch--) {
            backwards = backwards.merge(sent(sent(search, Search.class).batch(batch), Census.class));
        }
        assertThat(backwards).isEqualTo(whole);
        assertThat(search.seeds(32, 63).run().merge(search.seeds(-5, 37).run())).isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7,3 | sides | B2/S34,B2/S23,B2/S34/C3,B3/S23,B/S,B1/S,B03/S23 | 2 | 256 | 500 | 130",
                "7,3 | sides | B2/S34,B2/S3 | 2 | 40 | 45 | 200",
                "7,3 | sides | B2/S34,B3/S0123 | 3 | 32 | 400 | 70",
                "7,3 | sides | B2/S34 | 1 | 31 | 500 | 70",
                "5,4 | corners | B3/S23,B2/S3,B38/S2389 | 2 | 100 | 200 | 130",
                "4,5 | corners | B3/S23,B35/S236 | 3 | 64 | 200 | 100",
                "3,7 | corners | B4/S345 | 4 | 64 | 200 | 100",
                "5,4 | sides | B2/S12 | 2 | 64 | 200 | 100"
            })
    void theCensusIsThatOfEachSoupAnalysedAfresh(
            String grid, String neighbours, String rules, int radius, int generations, int cells, int soups) {
        Tiling tiling = Tiling.parse(grid);
        Search search = Search.of(tiling, Neighbourhood.parse(neighbours), RuleRange.parse(rules))
                .seeds(7, soups)
                .soups(0.4, radius)
                .limits(generations, cells);
        Census census = search.run(1, done -> {}, () -> false);
        for (int rule = 0; rule < search.rules(); rule++) {
            Map<Fate, Long> fates = new EnumMap<>(Fate.class);
            List<Sighting> objects = new ArrayList<>();
            List<Long> slow = new ArrayList<>();
            for (long seed = 7; seed < 7 + soups; seed++) {
                Analysis analysis = new Analyser(search.automaton(rule))
                        .generations(search.generations())
                        .cells(search.cells())
                        .analyse(Pattern.of(tiling, new Soup(0.4, radius, seed)));
                fates.merge(analysis.fate(), 1L, Long::sum);
                for (Analysis.Part part : analysis.objects()) {
                    objects.add(Sighting.of(part.specimen(), seed));
                }
                if (analysis.period().signum() == 0 && analysis.fate() != Fate.DIES && analysis.growthRate() < 1.04) {
                    slow.add(seed);
                }
            }
            assertThat(census.tallies().get(rule)).isEqualTo(new Census.Tally(fates, objects, slow));
        }
    }

    @Test
    void batchesShareNothingWithOtherSearchesAndLittleMemoryChangesNothing() throws Exception {
        Search ships = of("B2/S34").seeds(0, 640);
        Search other = of("B3/S23").seeds(0, 640);
        assertThat(sent(ships, Search.class).isCopyOf(ships)).isTrue();
        assertThat(ships.limits(64, 100).isCopyOf(ships)).isFalse();
        SearchWorker starved = new SearchWorker(ships, 0, () -> false, Integer.MAX_VALUE);
        for (int batch = 0; batch < 4; batch++) {
            assertThat(ships.batch(batch)).isEqualTo(ships.batch(batch, starved));
            assertThat(other.batch(batch))
                    .isEqualTo(other.seeds(64L * batch, 64).run());
        }
    }

    @Test
    void theSpaceshipAndItsSoupTravelInAPlainRun() {
        Sighting ship = of("B2/S34").seeds(0, 64).run().tallies().values().stream()
                .flatMap(tally -> tally.objects().stream())
                .findFirst()
                .orElseThrow();
        assertThat(ship.name()).matches("ship-p4-c8-[0-9a-f]{12}");
        Tiling grid = Tiling.heptagrid();
        for (Pattern start : new Pattern[] {ship.pattern(grid), Pattern.of(grid, new Soup(0.4, 2, ship.seed()))}) {
            Engine engine = Engine.of(Automaton.life(grid, "B2/S34")).start(start);
            engine.run(200);
            assertThat(engine.pattern().cells().keySet()).anyMatch(tile -> tile.depth() > 50);
        }
    }

    @Test
    void cancellingKeepsWhatWasFinished() {
        Search search = of("B2/S3").seeds(0, 1_000_000);
        AtomicLong done = new AtomicLong();
        assertThat(search.run(1, done::set, () -> done.get() > 0)).isEqualTo(search.batch(0));
    }

    @Test
    void readsRangesAndLists() {
        assertThat(RuleRange.parse("B2/S3 .. B23/S34, b2s3,B2,10/S3").stream().map(LifeRule::name))
                .containsExactly("B2/S3", "B2/S34", "B23/S3", "B23/S34", "B2,10/S3");
        assertThatThrownBy(() -> RuleRange.parse("B2/S3..B3/S3")).hasMessageContaining("every count");
        assertThatThrownBy(() -> RuleRange.parse("B/S..B123456789/S123456789")).hasMessageContaining("2^18");
        assertThatThrownBy(() -> of("B2/S3").seeds(0, Long.MAX_VALUE)).hasMessageContaining("too many");
        assertThatThrownBy(() -> of("B2/S3").seeds(Long.MAX_VALUE, 2)).hasMessageContaining("start lower");
    }

    private static <T> T sent(T value, Class<T> type) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return type.cast(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }
}
