package org.horogrid.spark;

import java.util.List;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.horogrid.automata.internal.cluster.ClusterConnection;
import org.horogrid.grid.TooLargeException;

/** Has an executor run out of memory, and then die under each further attempt. Prints the refusal. */
final class Exhauster {
    private Exhauster() {}

    public static void main(String[] args) {
        Map<String, String> settings =
                Map.of("spark.executor.memory", "600m", "spark.executor.extraClassPath", args[1]);
        try (ClusterConnection cluster = new SparkProvider().connect(args[0], settings)) {
            cluster.run(List.<ClusterConnection.Job<Integer>>of(Exhauster::exhaust));
        } catch (TooLargeException refusal) {
            System.out.println(refusal.getMessage());
        }
    }

    private static int exhaust() {
        if (TaskContext.get().attemptNumber() > 0) {
            Runtime.getRuntime().halt(52);
        }
        return new long[1 << 28].length;
    }
}
