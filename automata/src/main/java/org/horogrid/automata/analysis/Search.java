package org.horogrid.automata.analysis;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Soup;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.grid.internal.tree.Numbering;

/**
 * Soups with consecutive seeds, each analysed under each of some rules. Immutable.
 *
 * <p>The work is cut into {@link #batches}, which may run anywhere and in any order. No soup changes the verdict on another, so
 * the merged {@link Census} depends on nothing but the search.
 *
 * <pre>{@code
 * Census census = Search.of(Tiling.heptagrid(), Neighbourhood.SIDES, RuleRange.parse("B2/S34")).seeds(0, 500).run();
 * }</pre>
 */
public final class Search implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int BATCH = Long.SIZE;
    private static final long MOST_SOUPS = 1_000_000_000;
    private static final int MOST_THREADS = 1024;
    private static final int FEWEST_TILES = 25;
    private static final int MOST_TILES = 100_000;
    private static final int MOST_CELLS = 1_000_000;

    /** The rules of a search, all on one tiling, in a form that can be sent to another machine. */
    @FunctionalInterface
    public interface Automata extends Serializable {
        /** Makes the automaton with a number, from 0. */
        Automaton get(int rule);
    }

    private record Life(int p, int q, Neighbourhood neighbourhood, List<String> names) implements Automata {
        @Override
        public Automaton get(int rule) {
            return new Automaton(Tiling.of(p, q), neighbourhood, LifeRule.parse(names.get(rule)));
        }
    }

    private record Soups(double density, int radius, long firstSeed, long count) implements Serializable {}

    private final Automata automata;
    private final int rules;
    private final Soups soups;
    private final int generations;
    private final int cells;

    /** Tells the copies of this search that were sent to a JVM from other searches. It is 0 if release 1.0.0 sent it. */
    private final long identity = ThreadLocalRandom.current().nextLong();

    private Search(Automata automata, int rules, Soups soups, int generations, int cells) {
        if (rules < 1 || soups.count < 1) {
            throw new BadInputException("a search needs at least one rule and one soup");
        }
        if (soups.count > MOST_SOUPS / rules) {
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "%,d x %,d soups are too many to finish: a search runs at most %,d; take fewer soups or rules",
                    rules,
                    soups.count,
                    MOST_SOUPS));
        }
        if (soups.firstSeed > Long.MAX_VALUE - (soups.count - 1)) {
            throw new BadInputException("the seeds would pass " + Long.MAX_VALUE + "; start lower");
        }
        this.automata = automata;
        this.rules = rules;
        this.soups = soups;
        this.generations = generations;
        this.cells = cells;
    }

    /** A search of Life-like rules, with the defaults of {@link #of(int, Automata)}. Every rule is checked at once. */
    public static Search of(Tiling tiling, Neighbourhood neighbourhood, List<LifeRule> rules) {
        rules.forEach(rule -> rule.check(tiling, neighbourhood));
        List<String> names = rules.stream().map(LifeRule::name).toList();
        return of(names.size(), new Life(tiling.p(), tiling.q(), neighbourhood, names));
    }

    /**
     * A search of any rules. It has 1,000 soups from seed 0, of density 0.4 on the least disc of 25 tiles or more, and
     * gives up on each after 256 generations or at 500 cells.
     */
    public static Search of(int rules, Automata automata) {
        int radius = 1;
        while (rules > 0 && new Numbering(automata.get(0).tiling(), radius).size() < FEWEST_TILES) {
            radius++;
        }
        return new Search(automata, rules, new Soups(0.4, radius, 0, 1000), 256, 500);
    }

    /** The same search with other seeds for each rule. */
    public Search seeds(long first, long count) {
        return new Search(automata, rules, new Soups(soups.density, soups.radius, first, count), generations, cells);
    }

    /** The same search with other soups, of at most 100,000 tiles. */
    public Search soups(double density, int radius) {
        Soup soup = new Soup(density, radius, soups.firstSeed);
        if (new Numbering(automaton(0).tiling(), radius).size() > MOST_TILES) {
            throw new TooLargeException(
                    "a soup of radius " + radius + " has over 100,000 tiles; searches do best with a few dozen");
        }
        return new Search(automata, rules, new Soups(density, radius, soup.seed(), soups.count), generations, cells);
    }

    /** The same search with other limits: see {@link Analyser#generations} and {@link Analyser#cells}. */
    public Search limits(int mostGenerations, int mostCells) {
        if (mostCells > MOST_CELLS) {
            throw new TooLargeException("a search follows a soup to at most 1,000,000 cells, not " + mostCells);
        }
        Search limited = new Search(automata, rules, soups, mostGenerations, mostCells);
        limited.analyser(automaton(0)); // refuses bad limits now
        return limited;
    }

    /** The number of rules. */
    public int rules() {
        return rules;
    }

    /** The automaton of a rule, from 0. */
    public Automaton automaton(int rule) {
        return automata.get(Objects.checkIndex(rule, rules));
    }

    /** The soup with the first seed. */
    public Soup firstSoup() {
        return new Soup(soups.density, soups.radius, soups.firstSeed);
    }

    /** The number of soups for each rule. */
    public long soupsPerRule() {
        return soups.count;
    }

    /** The limit on a soup's generations. */
    public int generations() {
        return generations;
    }

    /** The limit on a soup's cells. */
    public int cells() {
        return cells;
    }

    /** The number of batches. */
    public int batches() {
        return (int) ((soups.count + BATCH - 1) / BATCH * rules);
    }

    /** Runs one batch, from 0. A pure function, which gains speed from the earlier batches of this search in the JVM. */
    public Census batch(int index) {
        return IdleWorkers.batch(this, Objects.checkIndex(index, batches()));
    }

    boolean isCopyOf(Search other) {
        return identity != 0 && identity == other.identity;
    }

    /** The rules take turns, so that a cancelled search has seen something of each. */
    Census batch(int index, SearchWorker worker) {
        long start = (long) (index / rules) * BATCH;
        return worker.run(index % rules, start, Math.min(start + BATCH, soups.count));
    }

    private Analyser analyser(Automaton automaton) {
        return new Analyser(automaton).generations(generations).cells(cells);
    }

    /** Runs every batch on all cores. */
    public Census run() {
        return run(Runtime.getRuntime().availableProcessors(), done -> {}, () -> false);
    }

    /**
     * Runs every batch on some threads.
     *
     * @param progress is told the soups done so far, by one thread at a time
     * @param cancelled is asked often; once it holds, the census of the soups finished so far is returned
     */
    public Census run(int threads, LongConsumer progress, BooleanSupplier cancelled) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("a search runs on 1 to 1,024 threads, not " + threads);
        }
        return new SearchThreads(this, progress, cancelled).run(threads);
    }
}
