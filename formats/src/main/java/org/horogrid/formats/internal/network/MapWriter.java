package org.horogrid.formats.internal.network;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.horogrid.formats.internal.text.CsvWriter;
import org.horogrid.formats.internal.text.MapMarks;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.grid.Point;
import org.horogrid.internal.Workers;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.horogrid.networks.internal.layout.RadialLayout;
import org.jspecify.annotations.Nullable;

/** Writes a map as CSV, or with its network's links as GraphML. */
public final class MapWriter {
    private static final double OUTERMOST = 1000;
    private static final int BYTES_A_NODE = 100;
    private static final int BLOCK_CHARACTERS = 1 << 18;
    private static final int BLOCKS = 32;

    private MapWriter() {}

    /** Writes the table. A network, if there is one, gives the labels, and the map is aligned with it. */
    public static void csv(NetworkMap map, @Nullable Network network, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        boolean labelled = network != null && network.hasLabels();
        csv.plain("name");
        IntStream.rangeClosed(1, map.addresses()).forEach(k -> csv.plain(MapReader.heading(k)));
        csv.plain(labelled ? "label,grid,map_version" : "grid,map_version").endRow();
        // Making the tiles takes most of the time, so all cores do it, a bounded amount of text at a time.
        int rows = (int) Math.max(1, BLOCK_CHARACTERS / (map.addresses() * (map.mostDigits() + 1L) + BYTES_A_NODE));
        Workers workers = new Workers(Runtime.getRuntime().availableProcessors());
        for (int start = 0; start < map.nodes(); start += BLOCKS * rows) {
            int first = start;
            String[] blocks = new String[Math.min(BLOCKS, (map.nodes() - first - 1) / rows + 1)];
            workers.run(
                    blocks.length,
                    (worker, i) -> blocks[i] = rows(
                            map,
                            labelled ? network : null,
                            first + i * rows,
                            Math.min(map.nodes(), first + (i + 1) * rows)));
            for (String block : blocks) {
                out.write(block);
            }
        }
    }

    private static String rows(NetworkMap map, @Nullable Network labels, int first, int end) {
        StringWriter text = new StringWriter();
        CsvWriter csv = new CsvWriter(text);
        String grid = map.tiling().name();
        String marks = (grid.contains(",") ? '"' + grid + '"' : grid) + "," + MapMarks.VERSION;
        for (int node = first; node < end; node++) {
            String name = map.name(node);
            if (Numbers.plainWhole(name) >= 0) {
                csv.plain(name);
            } else {
                csv.text(name);
            }
            for (int k = 0; k < map.addresses(); k++) {
                csv.plain(map.tile(node, k).address());
            }
            if (labels != null) {
                csv.text(node < labels.nodes() ? labels.label(node) : "");
            }
            try {
                csv.plain(marks).endRow();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return text.toString();
    }

    /** Writes a network with a map that is aligned with it. */
    public static void graphml(NetworkMap map, Network network, Writer out) throws IOException {
        RadialLayout layout = new RadialLayout(network, map);
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        out.write(key("grid", "graph", "string") + key("map_version", "graph", "int") + key("label", "node", "string"));
        for (int k = 1; k <= map.addresses(); k++) {
            out.write(key(MapReader.heading(k), "node", "string"));
        }
        out.write(key("ring", "node", "int"));
        for (String name : List.of("x", "y", "disc_x", "disc_y")) {
            out.write(key(name, "node", "double"));
        }
        out.write("<graph edgedefault=\"undirected\">\n"
                + data("grid", map.tiling().name()) + data("map_version", MapMarks.VERSION) + "\n");
        for (int node = 0; node < network.nodes(); node++) {
            out.write(
                    "<node id=\"" + escaped(network.name(node)) + "\">" + data("label", escaped(network.label(node))));
            for (int k = 0; k < map.addresses(); k++) {
                out.write(data(MapReader.heading(k + 1), map.tile(node, k)));
            }
            Point place = layout.point(node);
            Point point = map.tile(node, 0).point();
            out.write(data("ring", map.depth(node, 0))
                    + data("x", (float) (OUTERMOST * place.x()))
                    + data("y", (float) (OUTERMOST * place.y()))
                    + data("disc_x", point.x()) + data("disc_y", point.y()) + "</node>\n");
        }
        for (int node = 0; node < network.nodes(); node++) {
            String source = "<edge source=\"" + escaped(network.name(node)) + "\" target=\"";
            for (int other : network.neighbours(node)) {
                if (other > node) {
                    out.write(source + escaped(network.name(other)) + "\"/>\n");
                }
            }
        }
        out.write("</graph>\n</graphml>\n");
    }

    private static String key(String name, String owner, String type) {
        return "<key id=\"" + name + "\" for=\"" + owner + "\" attr.name=\"" + name + "\" attr.type=\"" + type
                + "\"/>\n";
    }

    private static String data(String key, Object value) {
        return "<data key=\"" + key + "\">" + value + "</data>";
    }

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(text)
                .replace("\n", "&#10;")
                .replace("\r", "&#13;")
                .replace("\t", "&#9;");
    }
}
