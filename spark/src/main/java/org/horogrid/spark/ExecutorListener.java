package org.horogrid.spark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.spark.ExceptionFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.cluster.ExecutorInfo;
import org.jspecify.annotations.Nullable;

/**
 * Hears which executors live. Spark makes it from {@code spark.extraListeners}, before it delivers its first event. A
 * listener added to a running context would miss the executors that had registered by then.
 */
public final class ExecutorListener extends SparkListener {
    /** Spark does not hand out the listeners that it makes, but a JVM has only one context at a time. */
    private static final AtomicReference<@Nullable ExecutorListener> NEWEST = new AtomicReference<>();

    private final Map<String, Executor> living = new LinkedHashMap<>();
    private long tasksOutOfMemory;

    /** For Spark to call. */
    public ExecutorListener() {
        NEWEST.set(this);
    }

    /** That of the context which was started last. */
    static ExecutorListener newest() {
        return Objects.requireNonNull(NEWEST.get(), "Spark has not made the listener");
    }

    /** In the order of their arrival. In local mode, the driver is the one executor. */
    synchronized List<Executor> executors() {
        return List.copyOf(living.values());
    }

    /** An executor reports such a task, and then exits with code 52. Spark tells that code only in prose. */
    synchronized long tasksOutOfMemory() {
        return tasksOutOfMemory;
    }

    @Override
    public synchronized void onExecutorAdded(SparkListenerExecutorAdded event) {
        ExecutorInfo info = event.executorInfo();
        living.put(event.executorId(), new Executor(event.executorId(), info.executorHost(), info.totalCores()));
    }

    @Override
    public synchronized void onExecutorRemoved(SparkListenerExecutorRemoved event) {
        living.remove(event.executorId());
    }

    @Override
    public synchronized void onTaskEnd(SparkListenerTaskEnd event) {
        if (event.reason() instanceof ExceptionFailure failure
                && failure.className().equals(OutOfMemoryError.class.getName())) {
            tasksOutOfMemory++;
        }
    }
}
