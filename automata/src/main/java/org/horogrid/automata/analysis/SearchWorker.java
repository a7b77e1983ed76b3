package org.horogrid.automata.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Soup;
import org.horogrid.automata.internal.orbit.PatternRunner;
import org.horogrid.automata.internal.walk.SoupCells;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.Numbering;
import org.jspecify.annotations.Nullable;

/** Analyses soups of a search on one thread, and keeps what it learns for as long as the rule stays the same. */
final class SearchWorker {
    private static final int MOST_NAMES = 10_000;

    final Search search;
    private final BooleanSupplier cancelled;
    private final long budget;

    /** The text of each object, which is slow to make. A runner gives the same specimen while it remembers it. */
    private final IdentityHashMap<Specimen, Sighting> named = new IdentityHashMap<>();

    /** The tiles of a soup, in ring order. */
    private final List<Tile> disc = new ArrayList<>();

    private int rule;
    private PatternRunner runner;
    private @Nullable SoupScreen screen;

    /** One of some workers, which begins with a rule. */
    SearchWorker(Search search, int rule, BooleanSupplier cancelled, int workers) {
        this.search = search;
        this.rule = rule;
        this.cancelled = cancelled;
        budget = PatternRunner.budget(workers);
        runner = new PatternRunner(search.automaton(rule), cancelled, budget);
    }

    /** The census of up to 64 of a rule's soups from one number to below another, or of those finished before a cancellation. */
    Census run(int wanted, long from, long to) {
        if (wanted != rule) {
            PatternRunner next = new PatternRunner(search.automaton(wanted), cancelled, budget);
            next.inherit(runner);
            runner = next;
            rule = wanted;
            screen = null;
        }
        Analyser analyser =
                new Analyser(runner).generations(search.generations()).cells(search.cells());
        Map<Fate, Long> fates = new EnumMap<>(Fate.class);
        List<Sighting> objects = new ArrayList<>();
        List<Long> slow = new ArrayList<>();
        long first = search.firstSoup().seed() + from;
        int[] populations = new int[Long.SIZE];
        long[] words = draw(first, (int) (to - from), populations);
        if (screen == null && SoupScreen.suits(runner, search, words.length)) {
            screen = new SoupScreen(runner, analyser, search.cells());
        }
        try {
            if (screen != null) {
                screen.load(runner.stepper.alive(disc), words, populations);
            }
            for (int lane = 0; lane < to - from && !cancelled.getAsBoolean(); lane++) {
                Verdict verdict = screen == null ? null : screen.verdict(lane);
                verdict = verdict != null ? verdict : Verdict.of(analyser.analyse(soup(words, lane)));
                fates.put(verdict.fate(), fates.getOrDefault(verdict.fate(), 0L) + 1);
                for (Specimen specimen : verdict.objects()) {
                    objects.add(sighting(specimen, first + lane));
                }
                if (verdict.slow()) {
                    slow.add(first + lane);
                }
            }
        } catch (CancellationException e) {
            return census(fates, objects, slow);
        }
        return census(fates, objects, slow);
    }

    private Census census(Map<Fate, Long> fates, List<Sighting> objects, List<Long> slow) {
        return fates.isEmpty() ? Census.empty() : new Census(Map.of(rule, new Census.Tally(fates, objects, slow)));
    }

    /** For each tile of the disc, a word with a bit for each of some soups. It counts their cells too. */
    private long[] draw(long firstSeed, int soups, int[] populations) {
        Tiling tiling = runner.automaton.tiling();
        Soup first = search.firstSoup();
        if (disc.isEmpty() || !disc.get(0).tiling().equals(tiling)) {
            disc.clear();
            Numbering numbering = new Numbering(tiling, first.radius());
            for (long number = 0; number < numbering.size(); number++) {
                disc.add(numbering.tile(number));
            }
        }
        long[] words = new long[disc.size()];
        for (int lane = 0; lane < soups; lane++) {
            SoupCells cells = new SoupCells(tiling, new Soup(first.density(), first.radius(), firstSeed + lane));
            populations[lane] = fill(words, lane, cells);
        }
        return words;
    }

    private static int fill(long[] words, int lane, SoupCells cells) {
        int population = 0;
        long word = 0;
        for (int number = 0; number < words.length; number++) {
            word = number % Long.SIZE == 0 ? cells.word(number / Long.SIZE) : word >>> 1;
            words[number] |= (word & 1) << lane;
            population += (int) word & 1;
        }
        return population;
    }

    private Pattern soup(long[] words, int lane) {
        List<Tile> alive = new ArrayList<>();
        for (int number = 0; number < words.length; number++) {
            if ((words[number] >>> lane & 1) != 0) {
                alive.add(disc.get(number));
            }
        }
        return Pattern.of(runner.automaton.tiling(), alive);
    }

    private Sighting sighting(Specimen specimen, long seed) {
        if (named.size() > MOST_NAMES) {
            named.clear();
        }
        Sighting known = named.computeIfAbsent(specimen, object -> Sighting.of(object, seed));
        return new Sighting(known.fate(), known.period(), known.displacement(), known.cells(), known.form(), 1, seed);
    }
}
