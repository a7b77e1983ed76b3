package org.horogrid.automata.internal.orbit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.horogrid.automata.Engine;
import org.horogrid.automata.Pattern;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tile;

/** Groups the cells of a pattern by following what descends from each of them for some generations. */
final class CellGroups {
    private final Pattern pattern;
    private final Neighbourhood neighbourhood;

    /** A union-find forest over the pattern's cells. */
    private final int[] leaders;

    private int groupCount;

    private CellGroups(Pattern pattern, Neighbourhood neighbourhood) {
        this.pattern = pattern;
        this.neighbourhood = neighbourhood;
        leaders = IntStream.range(0, pattern.population()).toArray();
        groupCount = leaders.length;
    }

    /**
     * Groups that run exactly as if each were alone, because no tile ever sees two of them. Empty if the pattern outgrows
     * a size while it still has several.
     */
    static Optional<List<Pattern>> independent(PatternRunner runner, Pattern pattern, int generations, long mostCells) {
        return new CellGroups(pattern, runner.automaton.neighbourhood()).follow(runner, generations, mostCells, true);
    }

    /** Finer groups, which never touch, but may still keep each other's neighbours from being born. */
    static Optional<List<Pattern>> touching(PatternRunner runner, Pattern pattern, int generations, long mostCells) {
        return new CellGroups(pattern, runner.automaton.neighbourhood()).follow(runner, generations, mostCells, false);
    }

    private Optional<List<Pattern>> follow(PatternRunner runner, int generations, long mostCells, boolean byDeadTiles) {
        Map<Tile, Integer> cells = new HashMap<>();
        pattern.cells().keySet().forEach(tile -> cells.put(tile, cells.size()));
        Map<Tile, Integer> first = new HashMap<>(cells);
        Engine engine = runner.start(pattern);
        for (int generation = 0; generation <= generations && groupCount > 1; generation++) {
            // Every tile that sees a cell, with one of the cells that it sees.
            Map<Tile, Integer> seen = new HashMap<>(cells);
            List<Map.Entry<Tile, Integer>> shared = new ArrayList<>();
            cells.forEach((tile, label) -> {
                for (Tile neighbour : tile.neighbours(neighbourhood)) {
                    Integer other = seen.putIfAbsent(neighbour, label);
                    if (other != null && (byDeadTiles || cells.containsKey(neighbour))) {
                        join(other, label);
                    } else if (other != null) {
                        shared.add(Map.entry(neighbour, label));
                    }
                }
            });
            engine.step();
            if (engine.population().longValue() > mostCells) {
                return Optional.empty();
            }
            cells.clear();
            engine.forEach((tile, state) -> cells.put(tile, seen.getOrDefault(tile, 0)));
            shared.forEach(parent -> join(cells.getOrDefault(parent.getKey(), parent.getValue()), parent.getValue()));
            if (isBack(engine, cells, first)) {
                break;
            }
        }
        return Optional.of(groups());
    }

    /** Once every group is as it began, later generations can only repeat the joins that were made. */
    private boolean isBack(Engine engine, Map<Tile, Integer> cells, Map<Tile, Integer> first) {
        return cells.keySet().equals(first.keySet())
                && cells.entrySet().stream()
                        .allMatch(cell -> leader(cell.getValue()) == leader(first.getOrDefault(cell.getKey(), 0)))
                && engine.pattern().equals(pattern);
    }

    private List<Pattern> groups() {
        Map<Integer, Map<Tile, Integer>> groups = new LinkedHashMap<>();
        int label = 0;
        for (Map.Entry<Tile, Integer> cell : pattern.cells().entrySet()) {
            groups.computeIfAbsent(leader(label++), key -> new HashMap<>()).put(cell.getKey(), cell.getValue());
        }
        return groups.values().stream()
                .map(cells -> Pattern.of(pattern.tiling(), cells, pattern.background()))
                .toList();
    }

    private void join(int a, int b) {
        int first = leader(a);
        int second = leader(b);
        if (first != second) {
            leaders[first] = second;
            groupCount--;
        }
    }

    private int leader(int label) {
        int at = label;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }
}
