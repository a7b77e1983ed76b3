package org.horogrid.formats.internal.tiles;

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

/** Reads one list of tiles or of pairs, a line at a time. */
public final class TileListReader {
    private static final Set<String> HEADINGS = Set.of("tile", "tiles", "address", "from", "to");
    private static final Pattern GAP = Pattern.compile(",?[\\s\\h;]++,?[\\s\\h;]*+");
    private static final Pattern ANY_GAP = Pattern.compile("[\\s\\h;,]++");

    /** Enough to tell that a line has too many. */
    private static final int MOST_WORDS = 100;

    private final Tiling tiling;
    private boolean started;
    private boolean swapped;

    public TileListReader(Tiling tiling) {
        this.tiling = tiling;
    }

    /** Hands on the tile of each line, and closes the lines. */
    public void readTiles(TextLines lines, Consumer<Tile> tiles) {
        forEachRow(lines, cells -> tiles.accept(tile(String.join(",", cells))));
    }

    /** Hands on the two tiles of each line, and closes the lines. */
    public void readPairs(TextLines lines, BiConsumer<Tile, Tile> pairs) {
        forEachRow(lines, cells -> {
            List<String> pair = words(cells);
            if (pair.size() != 2) {
                throw new BadInputException("a line needs two tiles, FROM and TO, but has " + pair.size());
            }
            pairs.accept(tile(pair.get(swapped ? 1 : 0)), tile(pair.get(swapped ? 0 : 1)));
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
