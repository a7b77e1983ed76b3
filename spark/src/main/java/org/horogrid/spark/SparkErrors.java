package org.horogrid.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.spark.SparkException;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;

/** Spark's failures, whose messages hold whole stack traces, in a line. */
final class SparkErrors {
    private SparkErrors() {}

    static String cause(Throwable failure) {
        Throwable root = root(failure);
        return root.getMessage() == null
                ? root.toString()
                : root.getMessage().lines().findFirst().orElse("");
    }

    private static Throwable root(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null && !(root instanceof BadInputException)) {
            root = root.getCause();
        }
        return root;
    }

    /** A refusal on an executor stays that refusal. */
    static RuntimeException of(Throwable failure) {
        return of(failure, false);
    }

    /** The same for a job. Spark gives only its last failure, so it matters whether an earlier one was of memory. */
    static RuntimeException of(Throwable failure, boolean ranOutOfMemory) {
        Throwable root = root(failure);
        if (root instanceof BadInputException refusal) {
            return refusal;
        }

        if (root instanceof OutOfMemoryError || (ranOutOfMemory && root instanceof SparkException)) {
            return new TooLargeException(
                    "an executor ran out of memory; raise spark.executor.memory, or add executors");
        }
        // An executor may die before it can report why, and then its exit code is only in the text.
        String advice = root instanceof SparkException
                ? "; if an executor exited with code 52, it ran out of memory: raise spark.executor.memory, or add executors"
                : "";
        return new UncheckedIOException(new IOException("the cluster failed: " + cause(failure) + advice, failure));
    }
}
