package org.horogrid.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.horogrid.automata.Rule.Symmetry;
import org.horogrid.automata.internal.table.Arrangements;
import org.horogrid.automata.internal.table.TableRow;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Excerpt;

/** The parts of a {@link TableRule}. Each method throws a {@link BadInputException} for a part that does not fit. */
public final class TableBuilder {
    static final int MOST_SIDES = 26;
    static final int MOST_AT_CORNER = 50;
    private static final int MOST_NEIGHBOURS = MOST_SIDES * (MOST_AT_CORNER - 2);
    private static final int WHITE = 0xFFFFFF;
    private static final java.util.regex.Pattern NUMBER = java.util.regex.Pattern.compile("\\d{1,9}");

    final String name;
    final int states;
    final Map<String, List<Integer>> variables = new LinkedHashMap<>();
    final List<TableRow> rows = new ArrayList<>();
    final Map<Integer, String> stateNames = new HashMap<>();
    final Map<Integer, Integer> colours = new HashMap<>();
    private final Map<String, Integer> terms = new HashMap<>();
    private final int neighbours;
    private int rotations;
    private Symmetry symmetry = Symmetry.NONE;

    TableBuilder(String name, int states, int neighbours) {
        if (states < 2 || states > Rule.MOST_STATES) {
            throw new BadInputException("a rule has 2 to 256 states, not " + states);
        }
        if (neighbours < 3 || neighbours > MOST_NEIGHBOURS) {
            throw new BadInputException("no tile has " + neighbours + " neighbours");
        }
        this.name = oneLine(name);
        this.states = states;
        this.neighbours = neighbours;
        rotations = neighbours;
    }

    /** Lets each transition match in these orders of its neighbours too. The default is none. */
    public TableBuilder symmetry(Symmetry chosen) {
        symmetry = chosen;
        return this;
    }

    /** Sets how many rotations make a whole turn. It must divide the number of neighbours. */
    public TableBuilder rotations(int count) {
        if (count < 1 || neighbours % count != 0) {
            throw new BadInputException(neighbours + " neighbours cannot be turned in " + count + " equal steps");
        }
        rotations = count;
        return this;
    }

    /** Declares a variable. Its name has letters, digits and {@code _ . ' -}, and is not a number. */
    public TableBuilder variable(String variable, int... values) {
        if (!variable.matches("(?!-?\\d+$)[\\p{L}\\d_.'-]+") || variable.equalsIgnoreCase("var")) {
            throw new BadInputException(Excerpt.of(variable) + " cannot name a variable: use letters, digits and _");
        }
        if (values.length == 0) {
            throw new BadInputException("the variable " + Excerpt.of(variable) + " has no values");
        }
        List<Integer> list =
                Arrays.stream(values).map(this::checked).distinct().boxed().toList();
        if (!variables.computeIfAbsent(variable, key -> list).equals(list)) {
            throw new BadInputException("the variable " + Excerpt.of(variable) + " already has other values");
        }
        terms.putIfAbsent(variable, ~terms.size());
        return this;
    }

    /** Adds a transition: the state, the neighbours' states counter-clockwise from side 1, and the next state. */
    public TableBuilder transition(int... entries) {
        return add(Arrays.stream(entries).map(this::checked).toArray());
    }

    /** Adds a transition whose entries are numbers or declared variables. */
    public TableBuilder transition(String... entries) {
        return add(Arrays.stream(entries).mapToInt(this::term).toArray());
    }

    /** Names a state. */
    public TableBuilder stateName(int state, String text) {
        stateNames.put(checked(state), oneLine(text));
        return this;
    }

    /** Gives a state a colour, as {@code 0xRRGGBB}. */
    public TableBuilder colour(int state, int rgb) {
        if (rgb < 0 || rgb > WHITE) {
            throw new BadInputException("a colour runs from 0x000000 to 0xFFFFFF, not 0x" + Integer.toHexString(rgb));
        }
        colours.put(checked(state), rgb);
        return this;
    }

    /** The table as it stands. */
    public TableRule build() {
        return new TableRule(this);
    }

    Arrangements arrangements() {
        boolean turns = symmetry == Symmetry.ROTATE || symmetry == Symmetry.ROTATE_REFLECT;
        return new Arrangements(symmetry, neighbours, turns ? rotations : 1);
    }

    private TableBuilder add(int[] entries) {
        if (entries.length != neighbours + 2) {
            throw new BadInputException("a transition has " + (neighbours + 2) + " entries (the state, " + neighbours
                    + " neighbours and the next state), not " + entries.length);
        }
        int next = entries[neighbours + 1];
        if (next < 0 && Arrays.stream(entries, 0, neighbours + 1).noneMatch(entry -> entry == next)) {
            throw new BadInputException("the next state is a variable that the transition's inputs do not have");
        }
        rows.add(new TableRow(entries));
        return this;
    }

    private int term(String entry) {
        Integer variable = terms.get(entry);
        if (variable == null && !NUMBER.matcher(entry).matches()) {
            throw new BadInputException(Excerpt.of(entry) + " is neither a state nor a variable declared before");
        }
        return variable == null ? checked(Integer.parseInt(entry)) : variable;
    }

    private int checked(int state) {
        if (state < 0 || state >= states) {
            throw new BadInputException("the table's states run from 0 to " + (states - 1) + ", not " + state);
        }
        return state;
    }

    private static String oneLine(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Z}\\ufeff]+", " ").strip();
        if (line.isEmpty()) {
            throw new BadInputException("a name cannot be empty");
        }
        return line;
    }
}
