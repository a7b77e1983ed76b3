package org.horogrid.cli.networks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.NetworkFile;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.jspecify.annotations.Nullable;

/** What the commands say about a network and its map. */
final class MapSummary {
    private final NetworkFile file;
    private final Network network;
    private final NetworkMap map;
    private final boolean guaranteed;

    MapSummary(NetworkFile file, NetworkMap map) {
        this.file = file;
        this.map = map;
        network = file.network();
        guaranteed = map.guaranteesDelivery(network);
    }

    Map<String, @Nullable Object> fields() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("nodes", network.nodes());
        fields.put("links", network.links());
        fields.put("components", network.components());
        fields.put("largestComponent", network.componentSize(0));
        fields.put("loopsDropped", file.loopsDropped());
        fields.put("repeatsDropped", file.repeatsDropped());
        fields.put("format", file.format());
        fields.put("columns", file.columns());
        fields.put("notes", file.notes());
        fields.put("grid", map.tiling().name());
        fields.put("addresses", map.addresses());
        fields.put("meanDigits", map.meanDigits());
        fields.put("mostDigits", map.mostDigits());
        fields.put("meanBits", map.meanBits());
        fields.put("guaranteed", guaranteed);
        return fields;
    }

    void print(Terminal terminal) throws IOException {
        terminal.row("read as", file.describe());
        terminal.row("nodes", text("%,d", network.nodes()));
        terminal.row(
                "links",
                text(
                        "%,d, after dropping %s and %s",
                        network.links(),
                        counted(file.loopsDropped(), "loop"),
                        counted(file.repeatsDropped(), "repeat")));
        terminal.row(
                "components",
                network.components() == 1
                        ? "1"
                        : text(
                                "%,d; the largest has %s",
                                network.components(), counted(network.componentSize(0), "node")));
        terminal.row("grid", map.tiling().name());
        terminal.row(
                "addresses",
                text(
                        "%d a node, of %.1f digits (%.1f bits) on average and %,d at most",
                        map.addresses(), map.meanDigits(), map.meanBits(), map.mostDigits()));
        terminal.row(
                "delivery",
                !guaranteed
                        ? "not guaranteed by this map"
                        : "guaranteed" + (network.components() > 1 ? " within each component" : "")
                                + ", while nothing fails");
    }

    static String counted(long count, String noun) {
        return text("%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** A node's name, with its label if that differs, safe for a terminal. */
    static String title(Network network, int node) {
        String name = network.name(node);
        return (name.equals(network.label(node)) ? name : name + " (" + network.label(node) + ")")
                .replaceAll("\\p{Cc}", " ");
    }
}
