package org.horogrid.spark;

import java.util.List;

/** One of Spark's working JVMs. An id is never used again, so a replacement is another executor. */
record Executor(String id, String host, int cores) {
    static int cores(List<Executor> executors) {
        return executors.stream().mapToInt(Executor::cores).sum();
    }

    /** How a task asks Spark for this executor. Spark takes all after the second underscore as the id. */
    String location() {
        return "executor_" + host.replace('_', '-') + "_" + id;
    }
}
