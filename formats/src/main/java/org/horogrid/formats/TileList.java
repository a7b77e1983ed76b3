package org.horogrid.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.horogrid.formats.internal.pattern.CellsReader;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.SheetLine;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;

/**
 * Reads a tile, or a pair of tiles, a line. Each line is handed on as soon as it arrives, so the stream may be a pipe
 * whose writer waits for answers. Blank lines, {@code #} comments and, at the top, headings and a title of
 * three words or more are skipped.
 */
public final class TileList {
    private static final Set<String> HEADINGS = Set.of("tile", "tiles", "address", "from", "to");
    private static final Pattern GAP = Pattern.compile(",?[\\s\\h;]++,?[\\s\\h;]*+");
    private static final Pattern ANY_GAP = Pattern.compile("[\\s\\h;,]++");

    /** Enough to tell that a line has too many. */
    private static final int MOST_WORDS = 100;

    private final Tiling tiling;
    private boolean started;
    private boolean swapped;

    private TileList(Tiling tiling) {
        this.tiling = tiling;
    }

    /**
     * Gives each line's tile to {@code tiles}. Messages call the stream by a name, and it is closed.
     *
     * @throws BadInputException naming the line, if it is bad or {@code tiles} refuses it
     */
    public static void read(InputStream source, String name, Tiling tiling, TextOptions options, Consumer<Tile> tiles) {
        TileList list = new TileList(tiling);
        list.forEachRow(
                TextLines.open(Path.of(name), source, options),
                cells -> tiles.accept(list.tile(String.join(",", cells))));
    }

    /** The same for two tiles a line, parted by spaces, a tab, a semicolon or a comma. */
    public static void readPairs(
            InputStream source, String name, Tiling tiling, TextOptions options, BiConsumer<Tile, Tile> pairs) {
        TileList list = new TileList(tiling);
        list.forEachRow(TextLines.open(Path.of(name), source, options), cells -> {
            List<String> pair = words(cells);
            if (pair.size() != 2) {
                throw new BadInputException("a line needs two tiles, FROM and TO, but has " + pair.size());
            }
            pairs.accept(list.tile(pair.get(list.swapped ? 1 : 0)), list.tile(pair.get(list.swapped ? 0 : 1)));
        });
    }

    private void forEachRow(TextLines source, Consumer<List<String>> action) {
        try (TextLines lines = source) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (CellsReader.isBlank(Fields.trim(line))) {
                    continue;
                }
                try {
                    List<String> cells = SheetLine.cells(line);
                    if (started || !takeHeadings(cells)) {
                        started = true;
                        action.accept(cells);
                    }
                } catch (BadInputException e) {
                    throw Problems.at(lines.file(), lines.number(), e);
                }
            }
        }
    }

    private boolean takeHeadings(List<String> cells) {
        List<String> names =
                words(cells).stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
        swapped |= names.equals(List.of("to", "from"));
        boolean title = names.size() > 2 && SheetLine.isProse(String.join(",", cells));
        return title || HEADINGS.containsAll(names) || names.equals(List.of("sep="));
    }

    /** A comma parts the tiles only if nothing else does, as it may be a point's decimal mark. */
    private static List<String> words(List<String> cells) {
        if (cells.size() > 1) {
            return cells;
        }
        List<String> words = List.of(GAP.split(cells.get(0), MOST_WORDS));
        return words.size() > 1 ? words : List.of(ANY_GAP.split(cells.get(0), MOST_WORDS));
    }

    private Tile tile(String name) {
        return tiling.tile(Numbers.tileName(Fields.trim(name)));
    }
}
