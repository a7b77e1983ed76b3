package org.horogrid.cli.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.horogrid.grid.BadInputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into plain words and an exit status. */
public final class FailureReport {
    private FailureReport() {}

    public static int report(Throwable thrown, Terminal terminal) {
        Throwable failure =
                thrown instanceof UncheckedIOException io ? Objects.requireNonNullElse(io.getCause(), thrown) : thrown;
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        if (failure instanceof ParameterException usage) {
            terminal.note(message);
            UnmatchedArgumentException.printSuggestions(usage, terminal.err());
            terminal.note("see '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
            return 2;
        }
        if (failure instanceof BadInputException) {
            terminal.note(message);
            return 2;
        }
        if (failure instanceof NoSuchFileException || failure instanceof AccessDeniedException) {
            terminal.note(
                    message + (failure instanceof NoSuchFileException ? ": no such file" : ": permission denied"));
            return 2;
        }
        if (failure instanceof IOException) {
            if (message.contains("Broken pipe")) {
                return 0;
            }
            terminal.note(message);
        } else if (failure instanceof OutOfMemoryError) {
            terminal.note(
                    "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; ask for less, or allow more, as in HOROGRID_OPTS=-Xmx16g");
        } else {
            terminal.note("internal error: " + failure);
        }
        return 1;
    }
}
