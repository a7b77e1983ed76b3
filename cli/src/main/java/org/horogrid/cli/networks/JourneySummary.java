package org.horogrid.cli.networks;

import static org.horogrid.cli.networks.MapSummary.counted;
import static org.horogrid.cli.networks.MapSummary.text;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.horogrid.cli.output.Terminal;
import org.horogrid.grid.Tile;
import org.horogrid.networks.Journey;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.Network;
import org.jspecify.annotations.Nullable;

/** What {@code navigate} says about one route. */
final class JourneySummary {
    private JourneySummary() {}

    static Map<String, @Nullable Object> fields(Network network, Journey journey, int target) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("from", network.name(journey.nodes().get(0)));
        fields.put("to", network.name(target));
        fields.put("delivered", journey.delivered());
        fields.put("hops", journey.hops());
        fields.put(
                "fewestHops",
                journey.fewestHops().isPresent() ? journey.fewestHops().getAsInt() : null);
        fields.put("path", journey.nodes().stream().map(network::name));
        if (network.hasLabels()) {
            fields.put("labels", journey.nodes().stream().map(network::label));
        }
        fields.put("distances", journey.distances());
        return fields;
    }

    static void print(Terminal terminal, Navigator navigator, Journey journey, int target) throws IOException {
        List<String> titles = journey.nodes().stream()
                .map(node -> MapSummary.title(navigator.network(), node))
                .toList();
        String row = "%3s  %8s  %-"
                + Math.max(4, titles.stream().mapToInt(String::length).max().orElse(0)) + "s  %s";
        terminal.print(text(row, "hop", "distance", "node", "tile"));
        for (int hop = 0; hop <= journey.hops(); hop++) {
            String tiles = navigator
                    .map()
                    .tiles(navigator.map().name(journey.nodes().get(hop)))
                    .stream()
                    .map(Tile::address)
                    .collect(Collectors.joining(" "));
            terminal.print(text(row, hop, journey.distances().get(hop), titles.get(hop), tiles));
        }
        String outcome = (journey.delivered() ? "delivered in " : "lost after ") + counted(journey.hops(), "hop");
        terminal.print(outcome
                + (journey.fewestHops().isPresent()
                        ? "; a shortest path has " + journey.fewestHops().getAsInt()
                        : "; no path leads to " + MapSummary.title(navigator.network(), target)));
    }
}
