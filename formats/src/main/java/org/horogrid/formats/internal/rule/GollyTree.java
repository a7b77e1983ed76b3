package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.horogrid.automata.Rule;
import org.horogrid.automata.internal.rule.Diagram;
import org.horogrid.grid.BadInputException;

/**
 * The nodes of a {@code @TREE}. Each line has a level and an entry for each state: next states at level 1, and above it
 * the numbers of earlier lines, from 0, of the level below. The last line is the root.
 */
final class GollyTree {
    static final List<String> KEYS = List.of("num_states", "num_neighbors", "num_nodes", "grid", "format");
    static final int VERSION = 1;

    private final int states;
    private final List<List<int[]>> depths = new ArrayList<>();
    private final int[] levels;
    /** The number of each node among those of its level. */
    private final int[] places;

    private int count;

    private GollyTree(int states, int neighbours, int nodes) {
        this.states = states;
        levels = new int[nodes];
        places = new int[nodes];
        for (int depth = 0; depth <= neighbours; depth++) {
            depths.add(new ArrayList<>());
        }
    }

    static Diagram read(RuleSettings settings, List<RuleLine> body, RuleLine top) {
        RuleLine statesLine = required(settings, "num_states", top);
        int states = statesLine.leadingInteger();
        if (states < 2 || states > Rule.MOST_STATES) {
            throw statesLine.problem("a rule has 2 to 256 states, not " + states);
        }
        RuleLine neighboursLine = required(settings, "num_neighbors", top);
        int neighbours = neighboursLine.leadingInteger();
        if (neighbours != 4 && neighbours != 8) {
            throw neighboursLine.problem("a tree has 4 or 8 neighbours, not " + neighbours + "; write a table instead");
        }
        RuleLine nodesLine = required(settings, "num_nodes", top);
        GollyTree tree = new GollyTree(states, neighbours, body.size());
        body.forEach(line -> line.apply(() -> tree.add(line.words())));
        int nodes = nodesLine.leadingInteger();
        if (nodes != body.size() || nodes == 0) {
            throw nodesLine.problem("num_nodes is " + nodes + ", and the tree has " + body.size()
                    + (nodes >= body.size() ? "; was it cut short?" : ""));
        }
        if (tree.levels[nodes - 1] != neighbours + 1) {
            throw body.get(nodes - 1).problem("the last node is the root, and must have level " + (neighbours + 1));
        }
        return Diagram.of(states, tree.depths);
    }

    private static RuleLine required(RuleSettings settings, String key, RuleLine top) {
        RuleLine line = settings.line(key);
        if (line == null) {
            throw top.problem("the tree has no line '" + key + "=...'");
        }
        return line;
    }

    private void add(List<String> words) {
        int[] numbers = words.stream().mapToInt(RuleLine::integer).toArray();
        if (numbers.length != states + 1) {
            throw new BadInputException("a node has " + (states + 1)
                    + " numbers (its level, and one for each state), not " + numbers.length);
        }
        int level = numbers[0];
        if (level < 1 || level > depths.size()) {
            throw new BadInputException("the tree's levels run from 1 to " + depths.size() + ", not " + level);
        }
        List<int[]> peers = depths.get(depths.size() - level);
        places[count] = peers.size();
        peers.add(Arrays.stream(numbers, 1, numbers.length)
                .map(entry -> level == 1 ? state(entry) : child(entry, level))
                .toArray());
        levels[count++] = level;
    }

    private int state(int entry) {
        if (entry >= states) {
            throw new BadInputException("the tree's states run from 0 to " + (states - 1) + ", not " + entry);
        }
        return entry;
    }

    private int child(int entry, int level) {
        if (entry >= count || levels[entry] != level - 1) {
            throw new BadInputException(entry + " is not the number of an earlier node of level " + (level - 1));
        }
        return places[entry];
    }
}
