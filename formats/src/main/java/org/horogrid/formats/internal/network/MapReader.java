package org.horogrid.formats.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.formats.internal.text.Columns;
import org.horogrid.formats.internal.text.CsvWriter;
import org.horogrid.formats.internal.text.MapMarks;
import org.horogrid.formats.internal.text.Names;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.Table;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.jspecify.annotations.Nullable;

/** Reads the table of a network's addresses. */
public final class MapReader {
    private static final List<String> TILES = IntStream.rangeClosed(1, NetworkMap.MOST_ADDRESSES)
            .mapToObj(MapReader::heading)
            .toList();
    private static final Columns COLUMNS = new Columns(
            List.of("name", "tile"),
            Stream.concat(TILES.stream().skip(1), MapMarks.COLUMNS.stream()).toList(),
            false);

    private final Table table;
    private final MapMarks marks;
    private final @Nullable Network network;
    private final List<String> columns;
    private NetworkMap.@Nullable Builder builder;

    private MapReader(Table table, @Nullable Tiling tiling, @Nullable Network network) {
        this.table = table;
        this.network = network;
        marks = new MapMarks(tiling);
        columns = TILES.stream().filter(table::has).toList();
    }

    /** Returns the heading of an address, counted from 1. */
    static String heading(int address) {
        return address == 1 ? "tile" : "tile" + address;
    }

    /** Reads a map, of a tiling and for a network if they are given, and closes the lines. */
    public static NetworkMap read(TextLines lines, @Nullable Tiling tiling, @Nullable Network network) {
        try (Table table = Table.open(lines, COLUMNS, Set.of("name"))) {
            MapReader reader = new MapReader(table, tiling, network);
            table.forEachRow(reader::row);
            if (reader.builder == null) {
                throw Problems.at(lines.file(), lines.number(), "the map has no nodes");
            }
            return reader.builder.build();
        }
    }

    private void row() {
        Tiling tiling = marks.tiling(table);
        builder = builder == null ? NetworkMap.builder(tiling, columns.size()) : builder;
        List<Tile> tiles = new ArrayList<>(columns.size());
        for (String column : columns) {
            tiles.add(table.tile(column, tiling));
        }
        builder.add(name(), tiles);
    }

    /** A name such as 1.0 stays as written, unless only the network's 1 can be meant. */
    private String name() {
        String written = CsvWriter.unguard(table.text("name"));
        boolean exact =
                network == null ? MapMarks.isMarked(table) && !written.isEmpty() : network.indexOf(written) >= 0;
        return exact ? written : Names.ofCell(table.required("name"));
    }
}
