package org.horogrid.cli.output;

import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C and SIGTERM into a request to stop, and holds the program's end back until it is closed. */
public final class Interruption implements BooleanSupplier, AutoCloseable {
    private final CountDownLatch released = new CountDownLatch(1);
    private final Thread hook = new Thread(this::hold);
    private volatile boolean requested;

    /** Until this is called, a signal ends the program at once. */
    public void listen() {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException alreadyEnding) {
            requested = true;
        }
    }

    private void hold() {
        requested = true;
        try {
            released.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean getAsBoolean() {
        return requested;
    }

    @Override
    public void close() {
        release();
    }

    /** From now on, a signal ends the program at once. */
    public void release() {
        released.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ignored) {
            // The program is already ending.
        }
    }
}
