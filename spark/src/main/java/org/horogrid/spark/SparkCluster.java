package org.horogrid.spark;

import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaSparkContext;
import org.horogrid.automata.internal.cluster.ClusterConnection;
import org.horogrid.automata.internal.cluster.Storage;

/** A cluster on Spark. */
final class SparkCluster implements ClusterConnection {
    private final JavaSparkContext spark;
    private final ExecutorWatch watch;
    private final ShutdownDelay shutdown = new ShutdownDelay();

    SparkCluster(JavaSparkContext spark, String master) {
        this.spark = spark;
        try {
            watch = new ExecutorWatch(spark, master);
            watch.awaitExecutors();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public int cores() {
        return watch.cores();
    }

    @Override
    public <R> List<R> run(List<Job<R>> jobs) {
        return jobs.isEmpty()
                ? List.of()
                : watch.collect(spark.parallelize(jobs, jobs.size()).map(Job::run), Set.of());
    }

    @Override
    public Residents residents(int count) {
        return new SparkResidents(spark, watch, count);
    }

    @Override
    public Storage storage() {
        return new HadoopStorage(spark.hadoopConfiguration());
    }

    @Override
    public void close() {
        try {
            spark.stop();
        } finally {
            shutdown.release();
        }
    }
}
