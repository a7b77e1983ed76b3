package org.horogrid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Shares numbered tasks among some threads. Those that it starts end by themselves when idle. */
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
            if (failure != null) {
                rethrow(failure);
            }
        }
    }

    /**
     * Runs all tasks on other threads, while the calling one waits and tells {@code progress} how many have finished. An
     * interrupt, or the earliest failure of a task or of {@code progress}, ends the call at once: the tasks under way are
     * interrupted, and no more begin.
     */
    public void supervise(int tasks, Task task, LongConsumer progress) throws InterruptedException {
        AtomicInteger next = new AtomicInteger();
        BlockingQueue<Optional<Throwable>> ended = new ArrayBlockingQueue<>(count);
        List<Future<?>> others = new ArrayList<>();
        try {
            for (int i = 0; i < Math.min(count, tasks); i++) {
                int worker = i;
                others.add(POOL.submit(() -> {
                    for (int number = next.getAndIncrement(); number < tasks; number = next.getAndIncrement()) {
                        ended.put(attempt(task, worker, number));
                    }
                    return null;
                }));
            }
            for (long done = 1; done <= tasks; done++) {
                ended.take().ifPresent(Workers::rethrow);
                progress.accept(done);
            }
        } finally {
            next.set(tasks);
            others.forEach(other -> other.cancel(true));
            // A task may swallow its interrupt, and must then still find room to report.
            ended.clear();
        }
    }

    /** Starts one task on another thread. What it returns waits for the result, or throws what the task threw. */
    public static <T> Supplier<T> start(Supplier<T> task) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(task, POOL);
        return () -> {
            try {
                return result.join();
            } catch (CompletionException e) {
                rethrow(Objects.requireNonNull(e.getCause()));
                throw e;
            }
        };
    }

    private static Optional<Throwable> attempt(Task task, int worker, int number) {
        try {
            task.run(worker, number);
            return Optional.empty();
        } catch (RuntimeException | Error e) {
            return Optional.of(e);
        }
    }

    private static void rethrow(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) failure;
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
