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

/** Analyses soups of a search on one thread, and keeps what it learns for as long as the rule stays the same. */
final class SearchWorker {
    private static final double SLOW_GROWTH = 1.04;
    private static final int MOST_NAMES = 10_000;

    private final Search search;
    private final BooleanSupplier cancelled;
    private final long budget;

    /** The text of each object, which is slow to make. A runner gives the same specimen while it remembers it. */
    private final IdentityHashMap<Specimen, Sighting> named = new IdentityHashMap<>();

    /** The tiles of a soup, in ring order. */
    private final List<Tile> disc = new ArrayList<>();

    private int rule;
    private PatternRunner runner;

    /** One of some workers, which begins with a rule. */
    SearchWorker(Search search, int rule, BooleanSupplier cancelled, int workers) {
        this.search = search;
        this.rule = rule;
        this.cancelled = cancelled;
        budget = PatternRunner.budget(workers);
        runner = new PatternRunner(search.automaton(rule), cancelled, budget);
    }

    /** The census of a rule's soups from one number to below another, or of those finished before a cancellation. */
    Census run(int wanted, long from, long to) {
        if (wanted != rule) {
            PatternRunner next = new PatternRunner(search.automaton(wanted), cancelled, budget);
            next.inherit(runner);
            runner = next;
            rule = wanted;
        }
        Analyser analyser =
                new Analyser(runner).generations(search.generations()).cells(search.cells());
        Map<Fate, Long> fates = new EnumMap<>(Fate.class);
        List<Sighting> objects = new ArrayList<>();
        List<Long> slow = new ArrayList<>();
        for (long i = from; i < to && !cancelled.getAsBoolean(); i++) {
            long seed = search.firstSoup().seed() + i;
            Analysis analysis;
            try {
                analysis = analyser.analyse(soup(seed));
            } catch (CancellationException e) {
                break;
            }
            fates.merge(analysis.fate(), 1L, Long::sum);
            for (Analysis.Part part : analysis.objects()) {
                objects.add(sighting(part.specimen(), seed));
            }
            if (analysis.fate() == Fate.UNSETTLED
                    || (analysis.fate() == Fate.GROWS && analysis.growthRate() < SLOW_GROWTH)) {
                slow.add(seed);
            }
        }
        return fates.isEmpty() ? Census.empty() : new Census(Map.of(rule, new Census.Tally(fates, objects, slow)));
    }

    private Pattern soup(long seed) {
        Tiling tiling = runner.automaton.tiling();
        Soup first = search.firstSoup();
        if (disc.isEmpty() || !disc.get(0).tiling().equals(tiling)) {
            disc.clear();
            Numbering numbering = new Numbering(tiling, first.radius());
            for (long number = 0; number < numbering.size(); number++) {
                disc.add(numbering.tile(number));
            }
        }
        SoupCells cells = new SoupCells(tiling, new Soup(first.density(), first.radius(), seed));
        List<Tile> alive = new ArrayList<>();
        long word = 0;
        for (int number = 0; number < disc.size(); number++) {
            word = number % Long.SIZE == 0 ? cells.word(number / Long.SIZE) : word >>> 1;
            if ((word & 1) != 0) {
                alive.add(disc.get(number));
            }
        }
        return Pattern.of(tiling, alive);
    }

    private Sighting sighting(Specimen specimen, long seed) {
        if (named.size() > MOST_NAMES) {
            named.clear();
        }
        Sighting known = named.computeIfAbsent(specimen, object -> Sighting.of(object, seed));
        return new Sighting(known.fate(), known.period(), known.displacement(), known.cells(), known.form(), 1, seed);
    }
}
