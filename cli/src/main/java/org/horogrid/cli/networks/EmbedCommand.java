package org.horogrid.cli.networks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.horogrid.cli.Subcommand;
import org.horogrid.cli.flags.EncodingFlag;
import org.horogrid.cli.output.JsonLines;
import org.horogrid.cli.output.OutputFile;
import org.horogrid.cli.output.Outputs;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.MapFile;
import org.horogrid.formats.NetworkFile;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.horogrid.internal.Memory;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.horogrid.networks.NoGuaranteeException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives the nodes of a network addresses. */
@Command(
        name = "embed",
        description = "Give each node of a network a tile, so that greedy routing delivers every message.",
        footer = {
            "%nExamples:",
            "  horogrid embed examples/network.csv --out map.csv",
            "  horogrid embed examples/network.csv --picture network.png --report network.html",
            "  horogrid embed examples/network.csv --addresses 3 -g pentagrid --out map.graphml",
            "  horogrid embed examples/network.csv --join map.csv --out grown.csv"
        })
public final class EmbedCommand extends Subcommand {
    private static final int BEST_COMPRESSION = 1000;

    @Parameters(
            paramLabel = "NETWORK",
            description = "An edge list, GML, GraphML, Pajek, METIS, Matrix Market or a trace, gzipped or not.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "MAP.csv",
            description = "Write the map. The ending .graphml picks GraphML, and a further .gz compresses.")
    private @Nullable Path out;

    @Option(
            names = "--graphml",
            paramLabel = "FILE",
            description = "Also write the network with its tiles and coordinates, for Gephi.")
    private @Nullable Path graphml;

    @Option(
            names = "--join",
            paramLabel = "MAP.csv",
            description = "Keep this map's addresses, and add the nodes that it lacks.")
    private @Nullable Path join;

    @Mixin
    private ViewFlags views = new ViewFlags();

    @Option(
            names = "--route",
            arity = "2",
            paramLabel = "FROM TO",
            hideParamSyntax = true,
            description = "Show the greedy route between two nodes in the picture and the report.")
    private List<String> route = new ArrayList<>();

    @Mixin
    private MapFlags addresses = new MapFlags();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Mixin
    private EncodingFlag encoding = new EncodingFlag();

    private int joined;

    @Override
    public void run(Terminal terminal) throws IOException {
        if (route.size() > (views.given() ? 2 : 0)) {
            throw new BadInputException("give --route once, with --picture FILE or --report FILE");
        }
        try (Outputs outputs = new Outputs(terminal)) {
            addresses.check(outputs, file, join);
            OutputFile table = outputs.open("--out", out, endsWith(out, ".gz"));
            OutputFile graph = outputs.open("--graphml", graphml, endsWith(graphml, ".gz"));
            views.open(outputs);
            NetworkFile read = input.read(file, encoding.options(), terminal);
            Network network = read.network();
            List<Integer> pair = route.stream().map(read::node).toList();
            NetworkMap map = join == null
                    ? addresses.map(network, null, encoding.options(), terminal)
                    : join(network, join, terminal);
            requireRoom(out, map);
            requireRoom(graphml, map);
            MapSummary summary = new MapSummary(read, map);
            if (table != null) {
                boolean asGraph = endsWith(out, ".graphml") || endsWith(out, ".graphml.gz");
                table.fill(
                        asGraph
                                ? text -> MapFile.writeGraphml(map, network, text)
                                : text -> MapFile.write(map, network, text));
            }
            if (graph != null) {
                graph.fill(text -> MapFile.writeGraphml(map, network, text));
            }
            if (views.given()) {
                views.fill(file, read, new Navigator(network, map), pair, null);
            }
            outputs.commit(() -> print(summary, terminal));
        }
    }

    private static boolean endsWith(@Nullable Path path, String ending) {
        return path != null && path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** Addresses grow with the hops from the root, so the map of a long chain is quadratic as text. */
    private static void requireRoom(@Nullable Path path, NetworkMap map) throws IOException {
        if (path == null || Outputs.isSpecial(path)) {
            return;
        }
        double bytes = (double) map.totalDigits() / (endsWith(path, ".gz") ? BEST_COMPRESSION : 1);
        double free = (double)
                Files.getFileStore(path.toAbsolutePath().resolveSibling(".")).getUsableSpace();
        if (bytes > free) {
            throw new TooLargeException(MapSummary.text(
                    "%s: addresses of up to %,d digits need %s on disk, but %s is free",
                    path, map.mostDigits(), Memory.describe(bytes), Memory.describe(free)));
        }
    }

    private NetworkMap join(Network network, Path stored, Terminal terminal) {
        NetworkMap old = addresses.read(stored, network, encoding.options(), terminal);
        terminal.progress().doing("joining");
        try {
            NetworkMap map = old.join(network);
            joined = map.nodes() - old.nodes();
            return map;
        } catch (NoGuaranteeException e) {
            throw new BadInputException(
                    stored + ": " + e.getMessage() + "; embed the network afresh, without --join", e);
        }
    }

    private void print(MapSummary summary, Terminal terminal) throws IOException {
        if (json) {
            Map<String, @Nullable Object> fields = summary.fields();
            if (join != null) {
                fields.put("joined", joined);
            }
            JsonLines.print(terminal, fields);
        } else {
            summary.print(terminal);
            if (join != null) {
                terminal.row("joined", MapSummary.counted(joined, "node"));
            }
        }
    }
}
