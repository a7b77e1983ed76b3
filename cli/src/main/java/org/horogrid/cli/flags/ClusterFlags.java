package org.horogrid.cli.flags;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.horogrid.cli.automata.SearchReport;
import org.horogrid.formats.Cluster;
import org.horogrid.formats.internal.run.RunRefusal;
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

    public Cluster cluster() {
        return Cluster.of(String.valueOf(master), settings);
    }

    /** Does some work on the cluster. */
    public <T> T use(Function<Cluster, T> work) {
        try {
            return work.apply(cluster());
        } catch (RunRefusal refusal) {
            throw withFlags(refusal);
        }
    }

    /** The library's refusal, with the way out in the command's terms. */
    public static BadInputException withFlags(RunRefusal refusal) {
        String advice = switch (refusal.reason()) {
            case NO_SPARK -> "for --master, use ./horogrid from a checkout, or horogrid-spark.jar with spark-submit";
            case NO_CHECKPOINT -> "to begin the run, leave out --resume";
            case FOLDER_IN_USE -> "go on with that one by --resume, or give --checkpoint another folder";
        };
        return new BadInputException(refusal.fact() + "; " + advice, refusal);
    }
}
