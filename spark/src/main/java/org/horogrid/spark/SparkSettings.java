package org.horogrid.spark;

import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.JavaSerializer;

/** Fits a cluster's usual settings to Horogrid. They hold for its own application alone. */
final class SparkSettings {
    private static final String DYNAMIC = "spark.dynamicAllocation.";
    private static final String INSTANCES = "spark.executor.instances";
    private static final String EXECUTOR_CORES = "spark.executor.cores";
    private static final String ATTEMPTS = "spark.task.maxFailures";

    /** Spark's own defaults; that for executors is YARN's and Kubernetes'. */
    private static final int USUAL_ATTEMPTS = 4;

    private static final int USUAL_EXECUTORS = 2;

    private static final Map<String, String> DEFAULTS = Map.ofEntries(
            Map.entry("spark.app.name", "Horogrid"),
            Map.entry("spark.ui.enabled", "false"),
            Map.entry("spark.master.rest.enabled", "false"),
            Map.entry("spark.ui.showConsoleProgress", "false"),
            // Parts are placed at the start, so all executors should be there by then.
            Map.entry("spark.scheduler.minRegisteredResourcesRatio", "1"),
            // A full queue drops events, and a round of many parts must not crowd out the news of a loss.
            Map.entry("spark.scheduler.listenerbus.eventqueue.shared.capacity", "1000000"),
            Map.entry("spark.task.maxDirectResultSize", "64m"),
            Map.entry(
                    "spark.executor.defaultJavaOptions",
                    "-XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages"));

    private static final Map<String, String> FIXED = Map.ofEntries(
            // Jobs and results are lambdas, records and classes with serial forms of their own.
            Map.entry("spark.serializer", JavaSerializer.class.getName()),
            // A visit is of no use away from its part, however busy or unlucky that executor is.
            Map.entry("spark.locality.wait.process", "365d"),
            Map.entry("spark.speculation", "false"),
            Map.entry("spark.excludeOnFailure.enabled", "false"),
            Map.entry("spark.excludeOnFailure.application.enabled", "false"),
            Map.entry("spark.excludeOnFailure.taskAndStage.enabled", "false"),
            // It starts no executor before the first job, and takes idle ones away with their parts.
            Map.entry(DYNAMIC + "enabled", "false"),
            // A task has one thread.
            Map.entry("spark.task.cpus", "1"),
            // Results come in rounds, whose size Horogrid chooses.
            Map.entry("spark.driver.maxResultSize", "0"));

    private SparkSettings() {}

    static void fit(SparkConf conf) {
        if (conf.getBoolean(DYNAMIC + "enabled", false)) {
            fixExecutors(conf);
        }
        DEFAULTS.forEach(conf::setIfMissing);
        FIXED.forEach(conf::set);
        // The death of an executor counts against its tasks, and must not end their job.
        conf.set(ATTEMPTS, String.valueOf(Math.max(USUAL_ATTEMPTS, conf.getInt(ATTEMPTS, 0))));
        append(conf, "spark.extraListeners", ExecutorListener.class.getName());
    }

    /** Asks for as many executors as dynamic allocation would begin with, and keeps to its upper limit. */
    private static void fixExecutors(SparkConf conf) {
        int most = conf.getInt(DYNAMIC + "maxExecutors", Integer.MAX_VALUE);
        int first = Stream.of(INSTANCES, DYNAMIC + "initialExecutors", DYNAMIC + "minExecutors")
                .mapToInt(key -> conf.getInt(key, 0))
                .max()
                .orElse(0);
        conf.set(INSTANCES, String.valueOf(Math.min(most, first > 0 ? first : USUAL_EXECUTORS)));
        // A standalone master counts cores instead, and by default gives all.
        long cores = (long) most * conf.getInt(EXECUTOR_CORES, 0);
        if (cores > 0 && cores < conf.getInt("spark.cores.max", Integer.MAX_VALUE)) {
            conf.set("spark.cores.max", String.valueOf(cores));
        }
    }

    /** Adds to a setting that is a list. */
    static void append(SparkConf conf, String key, String item) {
        String given = conf.get(key, "");
        conf.set(key, given.isBlank() ? item : given + "," + item);
    }
}
