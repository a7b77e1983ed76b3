package org.horogrid.formats;

import java.io.InputStream;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.formats.internal.tiles.TileListReader;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;

/**
 * Reads a tile, or a pair of tiles, a line. Each line is handed on as soon as it arrives, so the stream may be a pipe
 * whose writer waits for answers. Blank lines, {@code #} comments and, at the top, headings and a title of
 * three words or more are skipped.
 */
public final class TileList {
    private TileList() {}

    /** Reads a tile a line with {@link TextOptions#defaults}, and closes the stream. */
    public static void read(InputStream source, String name, Tiling tiling, Consumer<Tile> tiles) {
        read(source, name, tiling, TextOptions.defaults(), tiles);
    }

    /**
     * Gives each line's tile to {@code tiles}. Messages call the stream by a name, and it is closed.
     *
     * @throws BadInputException naming the line, if it is bad or {@code tiles} refuses it
     */
    public static void read(InputStream source, String name, Tiling tiling, TextOptions options, Consumer<Tile> tiles) {
        new TileListReader(tiling).readTiles(TextLines.open(name, source, options), tiles);
    }

    /** The same for two tiles a line, parted by spaces, a tab, a semicolon or a comma. */
    public static void readPairs(
            InputStream source, String name, Tiling tiling, TextOptions options, BiConsumer<Tile, Tile> pairs) {
        new TileListReader(tiling).readPairs(TextLines.open(name, source, options), pairs);
    }

    /** Reads two tiles a line with {@link TextOptions#defaults}, and closes the stream. */
    public static void readPairs(InputStream source, String name, Tiling tiling, BiConsumer<Tile, Tile> pairs) {
        readPairs(source, name, tiling, TextOptions.defaults(), pairs);
    }
}
