package org.horogrid.messaging.internal.program;

import org.horogrid.internal.Memory;

/** Notices when users' objects, whose sizes nothing else knows, have filled the memory that a job may use. */
final class HeapWatch {
    private static final int CALLS_BETWEEN_LOOKS = 256;

    private final Runtime runtime = Runtime.getRuntime();
    private long collectAbove = Memory.available();
    private int calls;

    /** Cheap enough to ask after each call of a program. */
    boolean isFull() {
        if (++calls % CALLS_BETWEEN_LOOKS != 0 || used() <= collectAbove) {
            return false;
        }
        // Garbage counts as used until it is collected.
        System.gc();
        long live = used();
        collectAbove = Math.max(Memory.available(), live + (runtime.maxMemory() - live) / 2);
        return live > Memory.available();
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
