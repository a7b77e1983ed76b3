package org.horogrid.automata.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.horogrid.internal.Workers;

/** Hands the batches of a search to threads, and adds up what they return. */
final class SearchThreads {
    /** The most batches of one rule that a worker runs in a row, to gain from the objects that it remembers. */
    private static final int LONGEST_TURN = 64;

    private static final int TURNS_PER_WORKER = 4;

    /** Adding to a tally sorts all its objects, so this many wait and are added together. */
    private static final int MOST_WAITING = 256;

    private final Search search;
    private final LongConsumer progress;
    private final BooleanSupplier cancelled;
    private final AtomicInteger next = new AtomicInteger();
    private final Map<Integer, Census.Tally> tallies = new HashMap<>();
    private final Map<Integer, List<Census.Tally>> waiting = new HashMap<>();
    private int batchesWaiting;
    private long soups;
    private volatile boolean over;

    SearchThreads(Search search, LongConsumer progress, BooleanSupplier cancelled) {
        this.search = search;
        this.progress = progress;
        this.cancelled = cancelled;
    }

    Census run(int threads) {
        // A search may have millions of batches, so each worker has one task, in which it draws them.
        int workers = Math.min(threads, search.batches());
        new Workers(workers).run(workers, (worker, task) -> work(workers));
        addWaiting();
        return new Census(tallies);
    }

    private void work(int workers) {
        boolean failed = true;
        try {
            int rules = search.rules();
            int rounds = search.batches() / rules;
            int length = Math.max(1, Math.min(LONGEST_TURN, search.batches() / workers / TURNS_PER_WORKER));
            int turns = (rounds + length - 1) / length * rules;
            SearchWorker worker = new SearchWorker(search, 0, this::stopped, workers);
            for (int turn = next.getAndIncrement(); turn < turns && !stopped(); turn = next.getAndIncrement()) {
                int first = turn / rules * length;
                for (int round = first; round < Math.min(rounds, first + length) && !stopped(); round++) {
                    add(search.batch(round * rules + turn % rules, worker));
                }
            }
            failed = false;
        } finally {
            if (failed) {
                over = true;
            }
        }
    }

    private boolean stopped() {
        return over || cancelled.getAsBoolean();
    }

    private synchronized void add(Census census) {
        census.tallies()
                .forEach((rule, tally) ->
                        waiting.computeIfAbsent(rule, key -> new ArrayList<>()).add(tally));
        if (++batchesWaiting == MOST_WAITING) {
            addWaiting();
        }
        soups += census.soups();
        progress.accept(soups);
    }

    private synchronized void addWaiting() {
        waiting.forEach((rule, some) -> tallies.merge(rule, Census.Tally.sum(some), Census.Tally::plus));
        waiting.clear();
        batchesWaiting = 0;
    }
}
