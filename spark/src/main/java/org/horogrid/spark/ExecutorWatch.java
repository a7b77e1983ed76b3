package org.horogrid.spark;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.horogrid.grid.BadInputException;

/** Waits for Spark, but not for ever: Spark itself waits without end for executors that can never come. */
final class ExecutorWatch {
    private static final String PATIENCE = "spark.horogrid.patience";
    private static final long POLL_MILLIS = 200;

    /** Executors that start together register within about this time of each other. */
    private static final long SETTLING_MILLIS = 2000;

    /** Spark stops using a dead executor at once, but announces it only with the cause, which takes up to 5 seconds. */
    private static final long NEWS_MILLIS = 15_000;

    private final JavaSparkContext spark;
    private final ExecutorListener listener = ExecutorListener.newest();
    private final String master;
    private final long patienceMillis;
    private List<Executor> settled = List.of();

    ExecutorWatch(JavaSparkContext spark, String master) {
        this.spark = spark;
        this.master = master;
        patienceMillis = spark.getConf().getTimeAsMs(PATIENCE, "60s");
    }

    /** The cores of the executors that live, and at least one. */
    int cores() {
        return Math.max(1, Executor.cores(listener.executors()));
    }

    /** Whether the executors with these ids all live. */
    boolean alive(Set<String> ids) {
        return listener.executors().stream()
                .map(Executor::id)
                .collect(Collectors.toSet())
                .containsAll(ids);
    }

    /** The executors, once there are some and no more are arriving. */
    List<Executor> awaitExecutors() {
        return awaitCores(1);
    }

    /** The executors, once they have as many cores as after the last wait, or else the patience has run out. */
    List<Executor> awaitReplacements() {
        return awaitCores(Executor.cores(settled));
    }

    private List<Executor> awaitCores(int cores) {
        List<Executor> known = settled;
        for (long quiet = SETTLING_MILLIS, waited = 0; ; quiet += POLL_MILLIS, waited += POLL_MILLIS) {
            List<Executor> now = listener.executors();
            quiet = now.equals(known) ? quiet : 0;
            known = now;
            requireHope(now.isEmpty() ? waited : 0);
            boolean complete = Executor.cores(now) >= cores && (quiet >= SETTLING_MILLIS || spark.isLocal());
            if (complete || (waited > patienceMillis && !now.isEmpty())) {
                settled = now;
                return now;
            }
            pause();
        }
    }

    /** Returns once one of these executors is known to be gone, so that the next job does not count on it. */
    void awaitNewsOfLoss(Set<String> ids) {
        for (long waited = 0; waited < NEWS_MILLIS && alive(ids); waited += POLL_MILLIS) {
            pause();
        }
    }

    private static void pause() {
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw SparkErrors.of(e);
        }
    }

    /** Runs a job. If one of the executors that it needs is lost, it may be cancelled, and then has no results. */
    <T> List<T> collect(JavaRDD<T> results, Set<String> needed) {
        long outOfMemory = listener.tasksOutOfMemory();
        Future<List<T>> job = results.collectAsync();
        try {
            for (long alone = 0; ; alone = listener.executors().isEmpty() ? alone + POLL_MILLIS : 0) {
                requireHope(alone);
                try {
                    return job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException ignored) {
                    // A long job is no fault while something is working on it.
                    if (!alive(needed)) {
                        job.cancel(false);
                        return List.of();
                    }
                }
            }
        } catch (ExecutionException e) {
            throw SparkErrors.of(e, listener.tasksOutOfMemory() > outOfMemory);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw SparkErrors.of(e);
        }
    }

    private void requireHope(long millisWithoutExecutors) {
        if (spark.sc().isStopped()) {
            throw new BadInputException("the master " + master + " has ended the application; see its log");
        }
        if (millisWithoutExecutors > patienceMillis) {
            throw new BadInputException("the master " + master + " has given no executor for " + patienceMillis / 1000
                    + " seconds; it may have no worker with a free core and "
                    + spark.getConf().get("spark.executor.memory", "1g")
                    + " of memory (spark.executor.memory), or its executors may fail as they start. "
                    + PATIENCE + " sets how long to wait");
        }
    }
}
