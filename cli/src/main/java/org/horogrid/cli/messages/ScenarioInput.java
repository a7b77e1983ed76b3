package org.horogrid.cli.messages;

import java.nio.file.Path;
import org.horogrid.formats.ScenarioFile;
import org.horogrid.formats.TextOptions;
import org.horogrid.formats.internal.refusal.Causes;
import org.horogrid.formats.internal.refusal.MissingColumnException;
import org.horogrid.grid.BadInputException;
import org.horogrid.messaging.Simulation;

/** Reads the scenario of {@code simulate}, and points a log that was given in its place to {@code --trace}. */
final class ScenarioInput {
    private ScenarioInput() {}

    static void read(Path file, TextOptions options, Simulation simulation) {
        try {
            ScenarioFile.read(file, simulation.tiling(), options, simulation::add);
        } catch (BadInputException e) {
            boolean hasNoTicks = Causes.find(e, MissingColumnException.class)
                    .filter(missing -> missing.column().equals("tick"))
                    .isPresent();
            if (!hasNoTicks) {
                throw e;
            }
            throw new BadInputException(e.getMessage() + "; if it is a log of messages, give it as --trace " + file, e);
        }
    }
}
