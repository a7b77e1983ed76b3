package org.horogrid.cli.flags;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.horogrid.automata.internal.cluster.Cluster;
import org.horogrid.cli.automata.SearchReport;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The cluster that a command runs on, if any. */
public final class ClusterFlags {
    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "Run on Apache Spark, with the same results: local[2], spark://HOST:7077, yarn and so on.")
    private @Nullable String master;

    @Option(
            names = "--conf",
            paramLabel = "KEY=VALUE",
            description = "A setting of Spark's, such as spark.executor.memory=8g. May be repeated.")
    private Map<String, String> settings = new LinkedHashMap<>();

    /** Whether a cluster is asked for. Refuses flags that make no sense, and connects to nothing. */
    public boolean wanted() {
        if (master == null) {
            if (!settings.isEmpty()) {
                throw new BadInputException("--conf needs --master URL");
            }
            return false;
        }
        if (master.isBlank()) {
            throw new BadInputException("--master needs a URL, such as local[2] or spark://HOST:7077");
        }
        if (settings.keySet().stream().anyMatch(String::isBlank)) {
            throw new BadInputException("--conf takes KEY=VALUE, as in spark.executor.memory=8g");
        }
        return true;
    }

    /** The threads of a command that can also run on a cluster, where it has no say in them. */
    public int threads(@Nullable Integer given) {
        if (wanted() && given != null) {
            throw new BadInputException("--threads does not go with --master, which uses all the cluster's cores;"
                    + " choose them as in --master 'local[2]' or --conf spark.cores.max=16");
        }
        return given == null ? Runtime.getRuntime().availableProcessors() : given;
    }

    /** The flag as it would be typed again. */
    public String typed() {
        return "--master " + SearchReport.quoted(String.valueOf(master));
    }

    public Cluster connect() {
        return ServiceLoader.load(Cluster.Provider.class)
                .findFirst()
                .orElseThrow(() -> new BadInputException("this jar has no Spark support; for --master, use ./horogrid"
                        + " from a checkout, or horogrid-spark.jar with spark-submit"))
                .connect(String.valueOf(master), Map.copyOf(settings));
    }
}
