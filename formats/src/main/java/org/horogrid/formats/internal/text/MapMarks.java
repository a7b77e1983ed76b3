package org.horogrid.formats.internal.text;

import java.util.List;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/** The columns by which each row of a network's map states its version and its grid. */
public final class MapMarks {
    public static final int VERSION = 1;
    public static final List<String> COLUMNS = List.of("grid", "mapversion");

    private @Nullable Tiling tiling;
    private String checkedGrid = "";
    private String checkedVersion = "";

    /** Holds all rows to a tiling or, given none, to that of the first row. */
    public MapMarks(@Nullable Tiling tiling) {
        this.tiling = tiling;
    }

    /** Whether a table is a map, and not just names with tiles. */
    public static boolean isMarked(Table table) {
        return table.has("mapversion");
    }

    /** Returns the tiling of the current row, which is the heptagrid if nothing says. */
    public Tiling tiling(Table table) {
        String version = table.value("mapversion");
        if (!version.isEmpty() && !version.equals(checkedVersion)) {
            long number = Numbers.whole("map_version", version, Integer.MAX_VALUE);
            if (number != VERSION) {
                throw new BadInputException(
                        "this map has version " + number + ", and this release reads version " + VERSION);
            }
            checkedVersion = version;
        }
        String grid = isMarked(table) ? table.value("grid") : "";
        if (!grid.isEmpty() && !grid.equals(checkedGrid)) {
            Tiling stated = Tiling.parse(grid);
            if (tiling != null && !tiling.equals(stated)) {
                throw new BadInputException(
                        "the map belongs to the grid " + stated.name() + ", not to " + tiling.name());
            }
            tiling = stated;
            checkedGrid = grid;
        }
        tiling = tiling == null ? Tiling.heptagrid() : tiling;
        return tiling;
    }
}
