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
        Throwable root = root(failure);
        if (root instanceof BadInputException refusal) {
            return refusal;
        }

        if (root instanceof OutOfMemoryError) {
            return new TooLargeException(
                    "an executor ran out of memory; raise spark.executor.memory, or add executors");
        }
        // A job whose executors died has no task's exception as its cause, and their exit code is only in the text.
        String advice = root instanceof SparkException
                ? "; if an executor exited with code 52, it ran out of memory: raise spark.executor.memory, or add executors"
                : "";
        return new UncheckedIOException(new IOException("the cluster failed: " + cause(failure) + advice, failure));
    }
}
