package org.horogrid.automata.analysis;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.horogrid.internal.Workers;

/** Hands the batches of a search to threads, and adds up what they return. */
final class SearchThreads {
    private final Search search;
    private final LongConsumer progress;
    private final BooleanSupplier cancelled;
    private final AtomicInteger next = new AtomicInteger();
    private final Map<Integer, Census.Tally> tallies = new HashMap<>();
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
        new Workers(workers).run(workers, (worker, task) -> work());
        return new Census(tallies);
    }

    private void work() {
        boolean failed = true;
        try {
            for (int batch = next.getAndIncrement();
                    batch < search.batches() && !stopped();
                    batch = next.getAndIncrement()) {
                add(search.batch(batch, this::stopped));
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
        census.tallies().forEach((rule, tally) -> tallies.merge(rule, tally, Census.Tally::plus));
        soups += census.soups();
        progress.accept(soups);
    }
}
