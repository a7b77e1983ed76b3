package org.horogrid.cli.networks;

import org.horogrid.cli.output.Terminal;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.RoutingFigures;
import org.horogrid.networks.RoutingSurvey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which routes are measured. */
public final class SurveyFlags {
    /** All pairs take time quadratic in the network, and minutes at this size. */
    private static final int MOST_NODES_UNSAMPLED = 50_000;

    private static final int USUAL_SAMPLE = 200;

    @Option(
            names = "--targets",
            paramLabel = "N",
            description = "Route from every node to N random targets. Default: all, or 200 beyond 50,000 nodes.")
    private @Nullable Integer targets;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: all cores. The figures are the same for any.")
    private @Nullable Integer threads;

    boolean choosesTargets() {
        return targets != null;
    }

    public RoutingFigures measure(Navigator navigator, long seed, Terminal terminal) {
        RoutingSurvey survey = navigator.survey().seed(seed);
        if (targets != null) {
            survey.targets(targets);
        } else if (navigator.network().nodes() > MOST_NODES_UNSAMPLED) {
            survey.targets(USUAL_SAMPLE);
        }
        if (threads != null) {
            survey.threads(threads);
        }
        return survey.progress(terminal.progress().counting(survey.targets(), "targets"))
                .run();
    }
}
