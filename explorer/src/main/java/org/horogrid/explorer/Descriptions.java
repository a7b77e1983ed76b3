package org.horogrid.explorer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.horogrid.formats.PatternLibrary;
import org.horogrid.grid.Arc;
import org.horogrid.grid.Colouring;
import org.horogrid.grid.Notation;
import org.horogrid.grid.Route;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Colours;

/** What the page's panels say of a tile, a route and the library of patterns. */
final class Descriptions {
    private Descriptions() {}

    static Map<String, Object> tile(Tile tile) {
        Map<String, String> names = new LinkedHashMap<>();
        for (Notation notation : Notation.values()) {
            notation.format(tile).ifPresent(name -> names.put(notation.name().toLowerCase(Locale.ROOT), name));
        }
        List<Map<String, Object>> sides = new ArrayList<>();
        for (int side = 1; side <= tile.tiling().p(); side++) {
            sides.add(Map.of(
                    "neighbour", tile.neighbour(side).address(),
                    "output", tile.output(side),
                    "digit", tile.arc(side).digit(),
                    "colour", Colours.existOn(tile.tiling()) ? Colouring.of(tile, side) : 0));
        }
        return Map.of(
                "address", tile.address(),
                "depth", tile.depth(),
                "status", tile.status().name().toLowerCase(Locale.ROOT),
                "names", names,
                "sides", sides);
    }

    static Map<String, Object> route(Route route) {
        return Map.of(
                "distance", route.length(),
                "digits", digits(route.arcs()),
                "relative", route.relative().address(),
                "colours", Colours.existOn(route.from().tiling()) ? Colouring.along(route) : "");
    }

    static String digits(List<Arc> arcs) {
        return arcs.stream().map(Arc::digit).collect(Collectors.joining(" "));
    }

    static List<Map<String, String>> library() {
        return PatternLibrary.names().stream()
                .map(name -> Map.of(
                        "name", name,
                        "grid",
                                Workspace.key(
                                        PatternLibrary.read(name).pattern().tiling()),
                        "description", PatternLibrary.description(name)))
                .toList();
    }
}
