package org.horogrid.cli.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.horogrid.formats.internal.io.StandardOutput;
import org.horogrid.grid.BadInputException;

/** What went wrong with a command's outputs, each of which is tried whatever became of the others. */
public final class Failures {
    private final List<Exception> all = new ArrayList<>();

    /** Writes something. */
    public interface Writing {
        void run() throws IOException;
    }

    /** Records a failure. That the reader of standard output has left is none. */
    public void add(Exception failure) {
        if (!StandardOutput.readerLeft(failure)) {
            all.add(failure);
        }
    }

    /** Returns whether it worked. */
    public boolean attempt(Writing writing) {
        try {
            writing.run();
            return true;
        } catch (IOException | UncheckedIOException | BadInputException e) {
            add(e);
            return false;
        }
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** The failures in words. */
    public List<String> lines() {
        return all.stream().map(FailureReport::describe).distinct().toList();
    }

    /** Throws the failures, if there are any, as one with a line for each and then the advice. */
    public void raise(List<String> advice) throws IOException {
        if (all.isEmpty()) {
            return;
        }
        String message = Stream.concat(lines().stream(), advice.stream()).collect(Collectors.joining("\nhorogrid: "));
        if (all.stream().allMatch(FailureReport::isRefusal)) {
            throw new BadInputException(message);
        }
        throw new IOException(message);
    }
}
