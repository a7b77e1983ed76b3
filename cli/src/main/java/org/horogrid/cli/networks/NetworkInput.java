package org.horogrid.cli.networks;

import java.nio.file.Path;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.NetworkFile;
import org.horogrid.formats.NetworkOptions;
import org.horogrid.formats.TextOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a network's file. */
public final class NetworkInput {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "The network's: edges, gml, graphml, pajek, metis, mtx or trace. Default: detected.")
    private @Nullable String format;

    @Option(
            names = "--columns",
            paramLabel = "A,B",
            description = "The two ends of a link, by heading or number, as in Origin,Dest or 3,5.")
    private @Nullable String columns;

    @Option(names = "--largest-component", description = "Keep only the largest connected component.")
    private boolean largestComponent;

    /** Reads a network, and tells the user what was guessed. */
    public NetworkFile read(Path file, TextOptions text, Terminal terminal) {
        NetworkOptions options = NetworkOptions.defaults().withText(text);
        options = format == null ? options : options.withFormat(format);
        options = columns == null ? options : options.withColumns(columns);
        terminal.progress().doing("reading " + file);
        NetworkFile read = NetworkFile.read(file, largestComponent ? options.withLargestComponent() : options);
        read.notes().forEach(note -> terminal.note(file + ": " + note));
        return read;
    }
}
