package org.horogrid.automata.analysis;

import java.lang.ref.SoftReference;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/** Keeps a worker for each core between single batches, so that a cluster's tasks in one JVM share what they learn. */
final class IdleWorkers {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final Queue<SoftReference<SearchWorker>> IDLE = new ArrayBlockingQueue<>(CORES);

    private IdleWorkers() {}

    /** Runs a batch. Workers of other searches are dropped, and so is one that fails. */
    static Census batch(Search search, int index) {
        SearchWorker worker = take(search, index % search.rules());
        Census census = search.batch(index, worker);
        IDLE.offer(new SoftReference<>(worker));
        return census;
    }

    private static SearchWorker take(Search search, int rule) {
        for (SoftReference<SearchWorker> idle = IDLE.poll(); idle != null; idle = IDLE.poll()) {
            SearchWorker worker = idle.get();
            if (worker != null && search.isCopyOf(worker.search)) {
                return worker;
            }
        }
        return new SearchWorker(search, rule, () -> false, CORES);
    }
}
