package org.horogrid.cli.networks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.horogrid.cli.flags.PatternFlags;
import org.horogrid.cli.output.ImageFile;
import org.horogrid.cli.output.JsonLines;
import org.horogrid.cli.output.OutputFile;
import org.horogrid.cli.output.Outputs;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.NetworkFile;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.horogrid.render.NetworkPicture;
import org.horogrid.render.Picture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The part of {@code draw} that draws a network: its own flags, and what it makes of the command's others. */
public final class DrawnNetwork {
    private static final String ENDINGS =
            "(?is).*\\.(csv|tsv|edges|edgelist|el|gml|graphml|net|paj|graph|metis|mtx|txt)(\\.gz)?";
    private static final Set<String> OWN = Set.of("--network", "--map", "--format", "--columns", "--largest-component");
    private static final Set<String> SHARED = Set.of(
            "--out",
            "--grid",
            "--encoding",
            "--route",
            "--centre",
            "--center",
            "--size",
            "--dark",
            "--title",
            "--json");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--network", description = "Take the file for a network, whatever its name.")
    private boolean network;

    @Option(
            names = "--map",
            paramLabel = "MAP.csv",
            description = "A network's tiles. Without it, it is embedded first.")
    private @Nullable Path stored;

    @Mixin
    private NetworkInput input = new NetworkInput();

    private ParseResult parsed() {
        return command.commandLine().getParseResult();
    }

    /** Whether a flag says that the argument is a network. */
    public boolean isAskedFor() {
        return network || OWN.stream().anyMatch(parsed()::hasMatchedOption);
    }

    /** Whether an argument that is no pattern is a file named as networks are, with no flag that is for tilings. */
    public boolean mayBe(@Nullable String argument) {
        return argument != null
                && argument.matches(ENDINGS)
                && PatternFlags.file(argument) != null
                && Files.isRegularFile(Path.of(argument))
                && (!argument.matches("(?is).*\\.txt") || flagsForTilings().isEmpty());
    }

    private List<String> flagsForTilings() {
        return parsed().matchedOptions().stream()
                .map(OptionSpec::longestName)
                .filter(name -> !OWN.contains(name) && !SHARED.contains(name))
                .distinct()
                .toList();
    }

    private <T> @Nullable T value(String flag, Class<T> type) {
        return type.cast(command.findOption(flag).getValue());
    }

    /** Draws the network in a file, with the route between two nodes if there are any. */
    public void draw(@Nullable String argument, List<String> route, Path out, PatternFlags flags, Terminal terminal)
            throws IOException {
        Path file = argument == null ? null : PatternFlags.file(argument);
        if (file == null) {
            throw new BadInputException(
                    "name the network's file, as in 'horogrid draw NETWORK --map MAP.csv --out FILE'");
        }
        if (!flagsForTilings().isEmpty()) {
            throw new BadInputException("the picture of a network takes no " + String.join(" or ", flagsForTilings()));
        }
        Integer size = value("--size", Integer.class);
        checkSize(size);
        MapFlags addresses = MapFlags.onGrid(value("--grid", String.class));
        try (Outputs outputs = new Outputs(terminal)) {
            addresses.check(outputs, file, stored);
            OutputFile image = ImageFile.open(outputs, "--out", out);
            NetworkFile read = input.read(file, flags.text(), terminal);
            Network graph = read.network();
            List<String> ends = route.stream().map(read::node).map(graph::name).toList();
            String typed = value("--centre", String.class);
            String centre = typed == null ? null : graph.name(read.node(typed));
            NetworkMap map = addresses.map(graph, stored, flags.text(), terminal);
            NetworkPicture picture = NetworkPicture.of(graph, map)
                    .title(heading(value("--title", String.class), file))
                    .dark(Boolean.TRUE.equals(value("--dark", Boolean.class)));
            int drawn = fill(image, out, centre == null ? picture : picture.centre(centre), size, ends);
            outputs.commit();
            if (Boolean.TRUE.equals(value("--json", Boolean.class))) {
                JsonLines.print(
                        terminal,
                        new TreeMap<>(Map.of("tiles", drawn, "nodes", graph.nodes(), "links", graph.links())));
            } else {
                terminal.row("nodes", MapSummary.text("%,d drawn, of %,d", drawn, graph.nodes()));
                terminal.row("picture", out);
            }
        }
    }

    /** Refuses a width before any work, by the rule for all pictures. */
    static void checkSize(@Nullable Integer size) {
        if (size != null) {
            Picture.of(Tiling.heptagrid()).size(size);
        }
    }

    static String heading(@Nullable String title, Path file) {
        return title == null ? String.valueOf(file.getFileName()) : title;
    }

    /** Writes a picture at any size and with any route, and returns the number of nodes drawn. */
    static int fill(OutputFile image, Path file, NetworkPicture picture, @Nullable Integer size, List<String> ends) {
        if (size != null) {
            picture.size(size);
        }
        if (!ends.isEmpty()) {
            picture.route(ends.get(0), ends.get(1));
        }
        int[] drawn = {0};
        ImageFile.fill(
                image, file, bytes -> drawn[0] = picture.writePng(bytes), text -> drawn[0] = picture.writeSvg(text));
        return drawn[0];
    }
}
