package org.horogrid.cli.networks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.horogrid.cli.Subcommand;
import org.horogrid.cli.flags.EncodingFlag;
import org.horogrid.cli.flags.InputLines;
import org.horogrid.cli.output.JsonLines;
import org.horogrid.cli.output.Outputs;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.NetworkFile;
import org.horogrid.grid.BadInputException;
import org.horogrid.networks.Journey;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.NetworkMap;
import org.horogrid.networks.RoutingFigures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Routes messages over a network's own links. */
@Command(
        name = "navigate",
        description = "Route greedily over a network's links: show one route, or measure all of them.",
        footer = {
            "%nExamples:",
            "  horogrid navigate examples/network.csv Amber-Mill Slate-Quay",
            "  horogrid navigate examples/network.csv --addresses 3 --baseline",
            "  horogrid navigate examples/network.csv --targets 100 --fail 10%% --backtrack"
        })
public final class NavigateCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "NETWORK", description = "A network's file, as for embed.")
    private Path file;

    @Parameters(
            index = "1..2",
            arity = "0..2",
            paramLabel = "[FROM TO]",
            hideParamSyntax = true,
            description =
                    "Two nodes, by name or label. A - reads a pair a line. Without them, all routes are measured.")
    private List<String> ends = new ArrayList<>();

    @Option(
            names = "--map",
            paramLabel = "MAP.csv",
            description = "The nodes' tiles. Without it, the network is embedded first.")
    private @Nullable Path stored;

    @Mixin
    private SurveyFlags survey = new SurveyFlags();

    @Option(names = "--baseline", description = "Also measure routing by hops in the map's trees, without tiles.")
    private boolean baseline;

    @Mixin
    private ViewFlags views = new ViewFlags();

    @Mixin
    private FailureFlags failures = new FailureFlags();

    @Mixin
    private MapFlags addresses = new MapFlags();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Mixin
    private EncodingFlag encoding = new EncodingFlag();

    private boolean first = true;

    @Override
    public void run(Terminal terminal) throws IOException {
        boolean piped = ends.equals(List.of("-"));
        if (ends.size() == 1 && !piped) {
            throw new BadInputException("a route needs two nodes, FROM and TO, but got 1");
        }
        if (!ends.isEmpty() && (baseline || survey.choosesTargets())) {
            throw new BadInputException("--targets and --baseline measure many routes; leave out FROM and TO");
        }
        failures.shareOutage(addresses.seed());
        try (Outputs outputs = new Outputs(terminal)) {
            addresses.check(outputs, file, stored);
            views.open(outputs);
            NetworkFile read = input.read(file, encoding.options(), terminal);
            List<Integer> pair =
                    piped ? List.of() : ends.stream().map(read::node).toList();
            NetworkMap map = addresses.map(read.network(), stored, encoding.options(), terminal);
            Navigator navigator = failures.navigator(read, map, addresses.seed());
            if (piped) {
                new InputLines(terminal, map.tiling(), encoding.options())
                        .forEachPair(read, asked -> route(terminal, navigator, asked));
                views.fill(file, read, navigator, pair, null);
                outputs.commit();
            } else if (pair.isEmpty()) {
                RoutingFigures figures = survey.measure(navigator, addresses.seed(), terminal);
                RoutingFigures byTree =
                        baseline ? survey.measure(navigator.byTreeHops(), addresses.seed(), terminal) : null;
                views.fill(file, read, navigator, pair, figures);
                outputs.commit(() ->
                        print(terminal, new MapSummary(read, map), new RoutingSummary(navigator, figures, byTree)));
            } else {
                views.fill(file, read, navigator, pair, null);
                outputs.commit(() -> route(terminal, navigator, pair));
            }
        }
    }

    private void route(Terminal terminal, Navigator navigator, List<Integer> pair) throws IOException {
        Journey journey = navigator.route(pair.get(0), pair.get(1));
        if (json) {
            JsonLines.print(terminal, JourneySummary.fields(navigator.network(), journey, pair.get(1)));
        } else {
            if (!first) {
                terminal.print("");
            }
            first = false;
            JourneySummary.print(terminal, navigator, journey, pair.get(1));
        }
    }

    private void print(Terminal terminal, MapSummary map, RoutingSummary routes) throws IOException {
        if (json) {
            JsonLines.print(terminal, routes.before(map.fields()));
        } else {
            map.print(terminal);
            routes.print(terminal);
        }
    }
}
