package org.horogrid.cli.run;

import org.horogrid.automata.internal.cluster.SplitPlan;
import org.horogrid.cli.flags.ClusterFlags;
import org.horogrid.formats.RunBuilder;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a run's disc is split over a cluster. */
final class SplitFlags {
    @Mixin
    ClusterFlags cluster = new ClusterFlags();

    @Option(
            names = "--parts",
            paramLabel = "N",
            description = "With --master: the parts of the disc. Default: one for each core, or more for a huge disc.")
    @Nullable
    Integer parts;

    @Option(
            names = "--halo",
            paramLabel = "K",
            description = "With --master: the generations between exchanges. Default: the most that add little work.")
    @Nullable
    Integer halo;

    /** Whether a cluster is asked for. Refuses flags that make no sense, and connects to nothing. */
    boolean wanted() {
        check("--parts", parts, SplitPlan.MOST_PARTS);
        check("--halo", halo, SplitPlan.WIDEST_HALO);
        return cluster.wanted();
    }

    /** Sends a run to the cluster, if one is asked for. */
    void apply(RunBuilder builder) {
        if (wanted()) {
            builder.cluster(cluster.cluster());
        }
        if (parts != null) {
            builder.parts(parts);
        }
        if (halo != null) {
            builder.halo(halo);
        }
    }

    private void check(String flag, @Nullable Integer value, int most) {
        if (value != null && !cluster.wanted()) {
            throw new BadInputException(flag + " needs --master URL");
        }
        if (value != null && (value < 1 || value > most)) {
            throw new BadInputException(flag + " runs from 1 to " + most + ", not " + value);
        }
    }
}
