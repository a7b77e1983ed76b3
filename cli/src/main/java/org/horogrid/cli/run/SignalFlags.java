package org.horogrid.cli.run;

import java.nio.file.Path;
import org.horogrid.grid.BadInputException;
import org.horogrid.messaging.Protocol;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of a run whose cells exchange messages. */
final class SignalFlags {
    @Option(
            names = "--signals",
            paramLabel = "FILE",
            description = "Let the cells send and receive messages as this file says, one generation a tick.")
    @Nullable
    Path file;

    @Option(
            names = "--scenario",
            paramLabel = "FILE",
            description = "With --signals: send the messages of a scenario too, as 'simulate' does.")
    @Nullable
    Path scenario;

    @Option(
            names = "--protocol",
            paramLabel = "NAME",
            description = "With --signals: arcs (the default), colours or tree.")
    @Nullable
    Protocol protocol;

    @Option(names = "--deliveries", paramLabel = "OUT.csv", description = "With --signals: write one row a delivery.")
    @Nullable
    Path deliveries;

    @Option(
            names = "--report",
            paramLabel = "OUT.html",
            description = "With --signals: write a page that plays the cells and the messages.")
    @Nullable
    Path report;

    /** Whether the cells exchange messages. Refuses the other flags if they do not. */
    boolean wanted() {
        requireSignals("--scenario", scenario);
        requireSignals("--protocol", protocol);
        requireSignals("--deliveries", deliveries);
        requireSignals("--report", report);
        return file != null;
    }

    private void requireSignals(String flag, @Nullable Object value) {
        if (value != null && file == null) {
            throw new BadInputException(flag + " needs --signals FILE, since without it the cells have no messages");
        }
    }
}
