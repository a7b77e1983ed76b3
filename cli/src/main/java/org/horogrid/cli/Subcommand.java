package org.horogrid.cli;

import java.io.IOException;
import org.horogrid.cli.output.FailureReport;
import org.horogrid.cli.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command shares. A command throws what goes wrong, and {@link FailureReport} words it. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
public abstract class Subcommand {
    @Option(names = "--json", order = 1000, description = "Print one JSON object a line and nothing else.")
    public boolean json;

    @Option(
            names = {"-h", "--help"},
            order = 1001,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public abstract void run(Terminal terminal) throws IOException;
}
