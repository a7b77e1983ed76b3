package org.horogrid.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.horogrid.formats.internal.text.CsvWriter;
import org.horogrid.formats.internal.text.Names;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.formats.internal.trace.PlacementReader;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;

/** An immutable assignment of names to tiles. Several names may share a tile. */
public final class Placement {
    private final Tiling tiling;
    private final Map<String, Tile> tiles;

    private Placement(Tiling tiling, Map<String, Tile> tiles) {
        this.tiling = tiling;
        this.tiles = tiles;
    }

    /** Gives each name of a trace its own tile, in ring order from the centre, the busiest first. */
    public static Placement busiestFirst(Trace trace, Tiling tiling) {
        return new Placement(tiling, Map.of()).completedFor(trace);
    }

    /** Reads a file with {@link TextOptions#defaults}. */
    public static Placement read(Path file, Tiling tiling) {
        return read(file, tiling, TextOptions.defaults());
    }

    /**
     * Reads a table with the columns {@code name,tile}.
     *
     * @throws BadInputException naming the file and line, if a row is bad or gives a name a second tile
     */
    public static Placement read(Path file, Tiling tiling, TextOptions options) {
        return new Placement(tiling, PlacementReader.read(TextLines.open(file, options), tiling));
    }

    /** Returns this placement with the trace's other names on the free tiles nearest the centre, the busiest first. */
    public Placement completedFor(Trace trace) {
        Map<String, Tile> all = new LinkedHashMap<>(tiles);
        Set<Tile> taken = new HashSet<>(tiles.values());
        Iterator<Tile> ring = Collections.emptyIterator();
        int radius = 0;
        for (String name : trace.names()) {
            while (!all.containsKey(name)) {
                if (!ring.hasNext()) {
                    ring = tiling.centre().ring(radius++).iterator();
                }
                Tile tile = ring.next();
                if (!taken.contains(tile)) {
                    all.put(name, tile);
                }
            }
        }
        return new Placement(tiling, all);
    }

    /** Returns the tile of a name, if it has one. Composed and decomposed accents are alike. */
    public Optional<Tile> tile(String name) {
        return Optional.ofNullable(tiles.get(Names.normal(name)));
    }

    /** Returns the number of names placed. */
    public int size() {
        return tiles.size();
    }

    /** Writes the CSV that {@link #read} reads back. The writer stays the caller's to flush and close. */
    public void write(Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.plain("name,tile").endRow();
        for (Map.Entry<String, Tile> entry : tiles.entrySet()) {
            csv.text(entry.getKey()).plain(entry.getValue().address()).endRow();
        }
    }
}
