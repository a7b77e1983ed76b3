package org.horogrid.explorer.internal.json;

import java.util.List;
import java.util.stream.Collectors;
import org.horogrid.grid.Arc;

/** The text that the page writes on tiles and messages. */
public final class Labels {
    /** How many tiles of a view have text: only those near the middle are large enough. */
    public static final int TILES = 400;

    private Labels() {}

    public static String digits(List<Arc> arcs) {
        return arcs.stream().map(Arc::digit).collect(Collectors.joining(" "));
    }
}
