package org.horogrid.benchmarks;

import org.horogrid.automata.Automaton;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Soup;
import org.horogrid.automata.analysis.Analyser;
import org.horogrid.automata.analysis.Census;
import org.horogrid.automata.analysis.RuleRange;
import org.horogrid.automata.analysis.Search;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Soups a second on the heptagrid, on one thread, against a new analyser for each soup. */
public class SoupSearch extends Measured {
    private static final int SOUPS = 10_000;
    private static final int SOUPS_ALONE = 1000;

    @Param({"B2/S34", "B2/S23", "B3/S23"})
    public String rule = "";

    private Search soups() {
        return Search.of(Tiling.heptagrid(), Neighbourhood.SIDES, RuleRange.parse(rule))
                .seeds(0, SOUPS);
    }

    /** Nothing is shared among soups. */
    @Benchmark
    public long baseline(Work work) {
        Search search = soups();
        Automaton automaton = search.automaton(0);
        Soup first = search.firstSoup();
        long objects = 0;
        for (int seed = 0; seed < SOUPS_ALONE; seed++) {
            Pattern soup = Pattern.of(automaton.tiling(), new Soup(first.density(), first.radius(), seed));
            Analyser analyser =
                    new Analyser(automaton).generations(search.generations()).cells(search.cells());
            objects += analyser.analyse(soup).objects().size();
        }
        work.units += SOUPS_ALONE;
        return objects;
    }

    /** A search. */
    @Benchmark
    public Census search(Work work) {
        work.units += SOUPS;
        return soups().run(1, done -> {}, () -> false);
    }
}
