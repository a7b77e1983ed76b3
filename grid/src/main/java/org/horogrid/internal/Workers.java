package org.horogrid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Shares numbered tasks among the calling thread and some others, which end by themselves when idle. */
public record Workers(int count) {
    private static final ExecutorService POOL = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "horogrid-worker");
        thread.setDaemon(true);
        return thread;
    });

    public interface Task {
        /** {@code worker} is below {@link #count}, and no two tasks have it at once. */
        void run(int worker, int task);
    }

    /** Runs all tasks. If some fail, it throws what the first of them threw, so a failure too is reproducible. */
    public void run(int tasks, Task task) {
        Throwable[] failures = new Throwable[tasks];
        AtomicInteger next = new AtomicInteger();
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int i = 1; i < Math.min(count, tasks); i++) {
            int worker = i;
            others.add(CompletableFuture.runAsync(() -> work(worker, next, task, failures), POOL));
        }
        work(0, next, task, failures);
        others.forEach(CompletableFuture::join);
        for (Throwable failure : failures) {
            if (failure instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }

    private static void work(int worker, AtomicInteger next, Task task, Throwable[] failures) {
        for (int i = next.getAndIncrement(); i < failures.length; i = next.getAndIncrement()) {
            try {
                task.run(worker, i);
            } catch (RuntimeException | Error e) {
                failures[i] = e;
                return;
            }
        }
    }
}
