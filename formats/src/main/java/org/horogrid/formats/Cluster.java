package org.horogrid.formats;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.horogrid.automata.analysis.Census;
import org.horogrid.automata.analysis.Search;
import org.horogrid.formats.internal.run.ClusterJobs;
import org.horogrid.formats.internal.run.Master;
import org.horogrid.grid.BadInputException;
import org.horogrid.messaging.Sweep;
import org.horogrid.messaging.Trial;

/**
 * An Apache Spark cluster, on which searches, sweeps and {@linkplain RunBuilder#cluster runs} give what they give on one
 * machine. Immutable.
 *
 * <p>Each piece of work connects when it must, and disconnects when it ends. A JVM can have one connection at a time,
 * and needs {@code horogrid-spark.jar} and Spark on its class path. A cluster that cannot be reached gets a
 * {@link BadInputException}, and one that fails later an {@link UncheckedIOException}.
 */
public final class Cluster {
    private final Master master;

    private Cluster(Master master) {
        this.master = master;
    }

    /** The cluster of a master, such as {@code local[2]}, {@code spark://HOST:7077} or {@code yarn}. */
    public static Cluster of(String master) {
        return of(master, Map.of());
    }

    /** The same, with settings of Spark's, such as {@code spark.executor.memory}. */
    public static Cluster of(String master, Map<String, String> settings) {
        return new Cluster(new Master(master, settings));
    }

    Master master() {
        return master;
    }

    /**
     * Runs every batch of a search.
     *
     * @param progress is told the soups done so far
     * @param cancelled is asked between rounds of batches; once it holds, the census so far is returned
     */
    public Census search(Search search, LongConsumer progress, BooleanSupplier cancelled) {
        return ClusterJobs.search(master, search, progress, cancelled);
    }

    /**
     * Runs every trial of a sweep, and returns them in order.
     *
     * @param progress is told the trials done so far
     */
    public List<Trial> sweep(Sweep sweep, LongConsumer progress) {
        return ClusterJobs.sweep(master, sweep, progress);
    }
}
