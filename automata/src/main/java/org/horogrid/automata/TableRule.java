package org.horogrid.automata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.horogrid.automata.internal.table.Arrangements;
import org.horogrid.automata.internal.table.TableIndex;
import org.horogrid.automata.internal.table.TableRow;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/**
 * A rule given as a list of transitions, of which the first that matches applies. Immutable.
 *
 * <pre>{@code
 * TableRule copy = TableRule.builder("copy", 3, Tiling.pentagrid(), Neighbourhood.SIDES)
 *         .symmetry(Symmetry.ROTATE)
 *         .variable("a", 1, 2)
 *         .transition("0", "a", "a", "0", "0", "0", "a")
 *         .build();
 * }</pre>
 *
 * <p>A variable has one value throughout a transition. If the symmetry leaves a choice for the one that gives the next
 * state, it takes the earliest of its values that fits. Variables and permutations are matched, never expanded.
 */
public final class TableRule implements Rule, Legend {
    /**
     * A transition without variables that never applies, since an earlier one gives its neighbourhood another state.
     *
     * @param winner the earlier one's place in {@link #transitions}, from 0
     * @param loser its own place
     */
    public record Conflict(int winner, int loser) {}

    private final String name;
    private final int states;
    private final Arrangements arrangements;
    private final Map<String, List<Integer>> variables;
    private final List<TableRow> rows;
    private final Map<Integer, String> stateNames;
    private final Map<Integer, Integer> colours;
    private final TableIndex index;

    TableRule(TableBuilder builder) {
        name = builder.name;
        states = builder.states;
        arrangements = builder.arrangements();
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(builder.variables));
        rows = List.copyOf(builder.rows);
        stateNames = Collections.unmodifiableMap(new TreeMap<>(builder.stateNames));
        colours = Collections.unmodifiableMap(new TreeMap<>(builder.colours));
        index = new TableIndex(rows, List.copyOf(variables.values()), states, arrangements);
    }

    /** Starts a table for a neighbourhood. It also fits any other that has as many cells and turns alike. */
    public static TableBuilder builder(String name, int states, Tiling tiling, Neighbourhood neighbourhood) {
        return builder(name, states, neighbourhood.size(tiling)).rotations(tiling.p());
    }

    /** Starts a table for a number of neighbours, which a rotation shifts by one place unless told otherwise. */
    public static TableBuilder builder(String name, int states, int neighbours) {
        return new TableBuilder(name, states, neighbours);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int states() {
        return states;
    }

    @Override
    public Symmetry symmetry() {
        return arrangements.symmetry();
    }

    /** The number of neighbours in a transition. */
    public int neighbours() {
        return arrangements.neighbours();
    }

    /** The number of rotations that make a whole turn; 1 if the symmetry is none or permute. */
    public int rotations() {
        return arrangements.rotations();
    }

    /** The variables with their values, both in the order given. */
    public Map<String, List<Integer>> variables() {
        return variables;
    }

    /** The transitions as written: the state, the neighbours and the next state, each a number or a variable. */
    public List<List<String>> transitions() {
        List<String> names = List.copyOf(variables.keySet());
        return rows.stream().map(row -> row.written(names)).toList();
    }

    @Override
    public Map<Integer, String> stateNames() {
        return stateNames;
    }

    @Override
    public Map<Integer, Integer> colours() {
        return colours;
    }

    /** The number of transitions, counting as one those whose written inputs the symmetry carries onto each other. */
    public int rotationClasses() {
        return (int) rows.stream()
                .map(row -> arrangements.key(row.state(), row.around()))
                .distinct()
                .count();
    }

    /** The conflicts under the symmetry. A later transition with variables is a fallback, and so is never one. */
    public List<Conflict> conflicts() {
        List<Conflict> conflicts = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            TableRow row = rows.get(i);
            if (row.isExact() && next(row.state(), row.around()) != row.next()) {
                conflicts.add(new Conflict(index.first(row.state(), row.around()), i));
            }
        }
        return List.copyOf(conflicts);
    }

    @Override
    public int next(int state, int[] neighbours) {
        if (neighbours.length != neighbours()) {
            throw new BadInputException(demand() + ", not " + neighbours.length);
        }
        return index.next(state, neighbours);
    }

    @Override
    public void check(Tiling tiling, Neighbourhood neighbourhood) {
        String grid = (tiling.isFibonacci() ? "the " : "") + tiling;
        int size = neighbourhood.size(tiling);
        if (size != neighbours()) {
            throw new BadInputException(demand() + ", but a tile of " + grid + " has " + size + " by "
                    + neighbourhood.label() + "; " + advice(tiling));
        }
        if (!arrangements.includesTurnsOf(tiling.p())) {
            throw new BadInputException("the table " + name + " has " + rotations() + " rotations, but a tile of "
                    + grid + " has " + tiling.p() + "; " + advice(tiling));
        }
    }

    private String demand() {
        return "the table " + name + " is for " + neighbours() + " neighbours";
    }

    private String advice(Tiling asked) {
        List<String> fits = new ArrayList<>();
        IntStream.rangeClosed(3, TableBuilder.MOST_SIDES)
                .filter(p -> neighbours() % p == 0 && arrangements.includesTurnsOf(p))
                .forEach(p -> {
                    int q = neighbours() / p + 2;
                    if (p == neighbours()) {
                        int least = 4 / (p - 2) + 3;
                        fits.add(0, Tiling.of(p, asked.p() == p ? asked.q() : least) + " by sides");
                    } else if ((p - 2) * (q - 2) > 4 && q <= TableBuilder.MOST_AT_CORNER) {
                        fits.add(Tiling.of(p, q) + " by corners");
                    }
                });
        return fits.isEmpty() ? "it fits no hyperbolic grid" : "it fits " + String.join(", or ", fits);
    }

    private List<Object> parts() {
        return List.of(name, states, arrangements, List.copyOf(variables.entrySet()), rows, stateNames, colours);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof TableRule other && (this == other || parts().equals(other.parts()));
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 31 + rows.size();
    }

    @Override
    public String toString() {
        return name;
    }
}
