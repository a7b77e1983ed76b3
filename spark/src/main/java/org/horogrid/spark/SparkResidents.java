package org.horogrid.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.horogrid.automata.internal.cluster.ClusterConnection;
import org.horogrid.automata.internal.cluster.Resident;
import scala.Tuple2;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/**
 * Residents in the executors' heaps. Each round of visits is a job of its own with no lineage, whose tasks name their
 * executors.
 *
 * <p>The driver chooses the homes, where a cached RDD would leave that to Spark. It must know them, because Spark may
 * keep a task waiting for an executor that has died. And Spark would pile the lost parts on whichever executor is free
 * first, where they may not fit, while the replacement stays idle.
 */
final class SparkResidents implements ClusterConnection.Residents {
    /** The residents in this JVM. It serves one connection at a time, and a connection has one set of residents. */
    private static final Map<Integer, Resident> KEPT = new ConcurrentHashMap<>();

    private final JavaSparkContext spark;
    private final ExecutorWatch watch;
    private final ResidentHomes placement;

    /** A visit travels as the one element of its partition, so each task gets only its own halo. */
    private record Order<R>(int number, String home, ClusterConnection.Visit<R> visit) implements Serializable {
        /** No result if Spark, having lost the home, ran the task somewhere else. */
        Iterator<Tuple2<Integer, R>> run() {
            List<Tuple2<Integer, R>> result = new ArrayList<>();
            if (SparkEnv.get().executorId().equals(home)) {
                Resident resident = KEPT.computeIfAbsent(number, key -> new Resident());
                synchronized (resident) {
                    result.add(new Tuple2<>(number, visit.run(resident)));
                }
            }
            return result.iterator();
        }
    }

    SparkResidents(JavaSparkContext spark, ExecutorWatch watch, int count) {
        this.spark = spark;
        this.watch = watch;
        placement = new ResidentHomes(count);
        placement.spreadOver(watch.awaitExecutors());
    }

    @Override
    public <R> Map<Integer, R> visit(Map<Integer, ClusterConnection.Visit<R>> visits) {
        if (!watch.alive(placement.ids())) {
            placement.spreadOver(watch.awaitReplacements());
        }
        Set<String> needed = new HashSet<>();
        List<Tuple2<Order<R>, Seq<String>>> orders = new ArrayList<>();
        visits.forEach((number, visit) -> {
            Executor home = placement.home(number);
            needed.add(home.id());
            orders.add(new Tuple2<>(new Order<R>(number, home.id(), visit), seq(List.of(home.location()))));
        });
        ClassTag<Order<R>> tag = ClassTag.apply(Order.class);
        JavaRDD<Order<R>> tasks = JavaRDD.fromRDD(spark.sc().makeRDD(seq(orders), tag), tag);
        Map<Integer, R> results = new HashMap<>();
        watch.collect(tasks.flatMap(Order::run), needed).forEach(one -> results.put(one._1(), one._2()));
        if (results.size() < visits.size()) {
            watch.awaitNewsOfLoss(needed);
        }
        return results;
    }

    private static <T> Seq<T> seq(List<T> list) {
        return CollectionConverters.asScala(list).toSeq();
    }

    /** Frees the parts of a local master. Other executors end with the connection. */
    @Override
    public void close() {
        KEPT.values().forEach(Resident::clear);
        KEPT.clear();
    }
}
