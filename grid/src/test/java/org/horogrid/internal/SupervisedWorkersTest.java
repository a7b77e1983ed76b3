package org.horogrid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SupervisedWorkersTest {
    @Test
    void aFailureInterruptsTheTasksUnderWay() throws InterruptedException {
        Semaphore begun = new Semaphore(0);
        CountDownLatch interrupted = new CountDownLatch(1);
        RuntimeException failure = new IllegalStateException();
        Workers.Task task = (worker, number) -> {
            if (number == 0) {
                begun.acquireUninterruptibly();
                throw failure;
            }
            begun.release();
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                interrupted.countDown();
            }
        };
        assertThatThrownBy(() -> new Workers(2).supervise(2, task, done -> {})).isSameAs(failure);
        assertThat(interrupted.await(1, TimeUnit.MINUTES)).isTrue();
    }
}
