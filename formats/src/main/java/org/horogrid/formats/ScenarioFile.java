package org.horogrid.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.horogrid.formats.internal.scenario.ScenarioReader;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;
import org.horogrid.messaging.Send;

/** Reads a scenario: a table with the columns {@code tick,from,to} and optionally {@code range,reply,rounds,text}. */
public final class ScenarioFile {
    private ScenarioFile() {}

    /** Reads a file with {@link TextOptions#defaults}. */
    public static void read(Path file, Tiling tiling, Consumer<Send> sends) {
        read(file, tiling, TextOptions.defaults(), sends);
    }

    /**
     * Gives each row to {@code sends}, in file order.
     *
     * @throws BadInputException naming the file and line, if a row is bad or {@code sends} refuses it
     */
    public static void read(Path file, Tiling tiling, TextOptions options, Consumer<Send> sends) {
        ScenarioReader.read(TextLines.open(file, options), tiling, options, sends);
    }

    /** The same from a stream, which messages call by a name, and which is closed. */
    public static void read(InputStream source, String name, Tiling tiling, TextOptions options, Consumer<Send> sends) {
        ScenarioReader.read(TextLines.open(name, source, options), tiling, options, sends);
    }

    /** Reads a stream with {@link TextOptions#defaults}, and closes it. */
    public static void read(InputStream source, String name, Tiling tiling, Consumer<Send> sends) {
        read(source, name, tiling, TextOptions.defaults(), sends);
    }
}
