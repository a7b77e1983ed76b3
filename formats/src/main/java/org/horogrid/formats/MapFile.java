package org.horogrid.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.horogrid.formats.internal.network.CoordinatesReader;
import org.horogrid.formats.internal.network.MapReader;
import org.horogrid.formats.internal.network.MapWriter;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.jspecify.annotations.Nullable;

/**
 * The files of a network's addresses. A map is a CSV file with the columns {@code name,tile}, then {@code tile2} and so
 * on, and {@code grid,map_version}. A writer stays the caller's to flush and close.
 */
public final class MapFile {
    private MapFile() {}

    /**
     * Reads a map. A table with only {@code name,tile} is taken to be on the heptagrid.
     *
     * @throws BadInputException naming the file, line and cause
     */
    public static NetworkMap read(Path file) {
        return MapReader.read(TextLines.open(file, TextOptions.defaults()), null, null);
    }

    /**
     * Reads a map whose names are a network's, even if a spreadsheet has respelt them. It may still lack some.
     *
     * @param tiling the grid that the map must belong to, or null for the one that it names
     * @throws BadInputException naming the file, line and cause
     */
    public static NetworkMap read(Path file, Network network, @Nullable Tiling tiling, TextOptions options) {
        return MapReader.read(TextLines.open(file, options), tiling, network);
    }

    /** Reads coordinates with {@link TextOptions#defaults}. */
    public static NetworkMap readCoordinates(Path file, Tiling tiling) {
        return readCoordinates(file, tiling, TextOptions.defaults());
    }

    /**
     * Reads the coordinates that Mercator or the Bl&auml;sius embedder wrote, and gives each node the tile that holds its point.
     *
     * @throws BadInputException naming the file, line and cause
     */
    public static NetworkMap readCoordinates(Path file, Tiling tiling, TextOptions options) {
        return CoordinatesReader.read(TextLines.open(file, options), tiling);
    }

    /** Writes the CSV that {@link #read} reads back. */
    public static void write(NetworkMap map, Writer out) throws IOException {
        MapWriter.csv(map, null, out);
    }

    /**
     * The same in a network's order, with a column of its labels if it has any.
     *
     * @throws BadInputException if the map lacks a node of the network
     */
    public static void write(NetworkMap map, Network network, Writer out) throws IOException {
        MapWriter.csv(map.alignedWith(network), network, out);
    }

    /**
     * Writes a network as GraphML, with each node's label, tiles and coordinates.
     *
     * @throws BadInputException if the map lacks a node of the network
     */
    public static void writeGraphml(NetworkMap map, Network network, Writer out) throws IOException {
        MapWriter.graphml(map.alignedWith(network), network, out);
    }
}
