package org.horogrid.spark;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;

/**
 * Holds Spark up on Ctrl-C until the run has saved its checkpoint and closed the cluster. The JVM runs its hooks side by
 * side, but Hadoop runs those of Spark in order of priority, so one that comes first and waits is enough.
 */
final class ShutdownDelay {
    private static final int BEFORE_ALL_OTHERS = 1000;
    private static final long LONGEST_MINUTES = 60;

    private final CountDownLatch closed = new CountDownLatch(1);

    ShutdownDelay() {
        ShutdownHookManager.get().addShutdownHook(this::await, BEFORE_ALL_OTHERS, LONGEST_MINUTES, TimeUnit.MINUTES);
    }

    private void await() {
        try {
            closed.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void release() {
        closed.countDown();
    }
}
