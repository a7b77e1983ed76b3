package org.horogrid.automata.internal.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.internal.walk.IntList;
import org.horogrid.grid.Tile;

/** Groups the cells of a pattern by following what descends from each of them for some generations. */
final class CellGroups {
    private static final int WAITING = -1;

    /** A union-find forest over the pattern's cells. */
    private final int[] leaders;

    private int groupCount;

    private CellGroups(int population) {
        leaders = new int[population];
        for (int cell = 0; cell < population; cell++) {
            leaders[cell] = cell;
        }
        groupCount = leaders.length;
    }

    /**
     * Groups that run exactly as if each were alone, because no tile ever sees two of them. Empty if the pattern outgrows
     * a size while it still has several.
     */
    static Optional<List<Pattern>> independent(PatternRunner runner, Pattern pattern, int generations, long mostCells) {
        return of(runner.stepper, pattern, generations, mostCells, true);
    }

    /** Finer groups, which never touch, but may still keep each other's neighbours from being born. */
    static Optional<List<Pattern>> touching(PatternRunner runner, Pattern pattern, int generations, long mostCells) {
        return of(runner.stepper, pattern, generations, mostCells, false);
    }

    private static Optional<List<Pattern>> of(
            PhaseStepper stepper, Pattern pattern, int generations, long mostCells, boolean byDeadTiles) {
        CellGroups groups = new CellGroups(pattern.population());
        return groups.follow(stepper, stepper.inOrder(pattern), generations, mostCells, byDeadTiles)
                ? Optional.of(groups.groups(pattern))
                : Optional.empty();
    }

    /** The independent or the touching groups of a two-state phase; none if it outgrows the size. */
    static List<Phase> of(PhaseStepper stepper, Phase phase, int generations, long mostCells, boolean byDeadTiles) {
        CellGroups groups = new CellGroups(phase.population());
        return groups.follow(stepper, phase, generations, mostCells, byDeadTiles) ? groups.groups(phase) : List.of();
    }

    private boolean follow(PhaseStepper stepper, Phase start, int generations, long mostCells, boolean byDeadTiles) {
        Phase first = start;
        Phase phase = first;
        int[] labels = leaders.clone();
        for (int generation = 0; generation <= generations && groupCount > 1; generation++) {
            phase = stepper.current(phase);
            Phase next = stepper.step(phase);
            if (next.population() > mostCells) {
                return false;
            }
            labels = inherit(phase, labels, next, byDeadTiles);
            phase = next;
            if (phase.population() == first.population()) {
                first = first.table == phase.table ? first : first.on(phase.table);
                if (isBack(phase, labels, first)) {
                    break;
                }
            }
        }
        return true;
    }

    /** Joins the groups that meet in one generation, and returns the labels of the cells of the next. */
    private int[] inherit(Phase phase, int[] labels, Phase next, boolean byDeadTiles) {
        TileTable table = phase.table;
        table.learn(phase.tiles, phase.population());
        // A tile at which groups can meet is noted as waiting, and then with 1 more than the first label that it sees.
        int[] notes = table.notes;
        IntList dead = new IntList();
        for (int tile : next.tiles) {
            notes[tile] = WAITING;
        }
        for (int i = 0; i < labels.length; i++) {
            notes[phase.tiles[i]] = labels[i] + 1;
        }
        for (int i = 0; i < labels.length; i++) {
            int row = table.row(phase.tiles[i]);
            for (int k = row; k < row + table.degree; k++) {
                int tile = table.rows[k];
                if (notes[tile] > 0) {
                    join(notes[tile] - 1, labels[i]);
                } else if (byDeadTiles || notes[tile] == WAITING) {
                    notes[tile] = labels[i] + 1;
                    dead.add(tile);
                }
            }
        }
        int[] inherited = new int[next.population()];
        for (int i = 0; i < inherited.length; i++) {
            inherited[i] = notes[next.tiles[i]] - 1;
        }
        for (int i = 0; i < dead.size(); i++) {
            notes[dead.get(i)] = 0;
        }
        for (int tile : phase.tiles) {
            notes[tile] = 0;
        }
        return inherited;
    }

    /** Once every group is as it began, later generations can only repeat the joins that were made. */
    private boolean isBack(Phase phase, int[] labels, Phase first) {
        if (!phase.equals(first)) {
            return false;
        }
        int[] notes = phase.table.notes;
        for (int cell = 0; cell < labels.length; cell++) {
            notes[first.tiles[cell]] = cell;
        }
        boolean back = true;
        for (int i = 0; i < labels.length; i++) {
            back &= leader(labels[i]) == leader(notes[phase.tiles[i]]);
            notes[phase.tiles[i]] = 0;
        }
        return back;
    }

    private List<Phase> groups(Phase phase) {
        List<Phase> groups = new ArrayList<>();
        int[] tiles = new int[leaders.length];
        for (int head = 0; head < leaders.length; head++) {
            if (leaders[head] == head) {
                groups.add(Phase.alive(phase.table, Arrays.copyOf(tiles, gather(phase, head, tiles))));
            }
        }
        return groups;
    }

    private int gather(Phase phase, int head, int[] tiles) {
        int size = 0;
        for (int cell = 0; cell < leaders.length; cell++) {
            if (leader(cell) == head) {
                tiles[size++] = phase.tiles[cell];
            }
        }
        return size;
    }

    private List<Pattern> groups(Pattern pattern) {
        if (groupCount == 1) {
            return List.of(pattern);
        }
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
