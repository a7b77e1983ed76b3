package org.horogrid.formats.internal.run;

import java.util.Map;
import java.util.ServiceLoader;
import org.horogrid.automata.internal.cluster.ClusterConnection;
import org.horogrid.grid.BadInputException;

/** Where a cluster is, with the settings of its own software. */
public record Master(String url, Map<String, String> settings) {
    public Master {
        if (url.isBlank()) {
            throw new BadInputException("a cluster needs the URL of its master, such as local[2] or spark://HOST:7077");
        }
        if (settings.keySet().stream().anyMatch(String::isBlank)) {
            throw new BadInputException("a setting of Spark's needs a name, such as spark.executor.memory");
        }
        settings = Map.copyOf(settings);
    }

    ClusterConnection connect() {
        return ServiceLoader.load(ClusterConnection.Provider.class)
                .findFirst()
                .orElseThrow(() -> new RunRefusal(RunRefusal.Reason.NO_SPARK, "this jar has no Spark support"))
                .connect(url, settings);
    }
}
