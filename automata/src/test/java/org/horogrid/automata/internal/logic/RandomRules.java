package org.horogrid.automata.internal.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Rule;
import org.horogrid.automata.Rule.Symmetry;
import org.horogrid.automata.TableBuilder;
import org.horogrid.automata.TableRule;
import org.horogrid.automata.internal.rule.Diagram;
import org.horogrid.automata.internal.rule.TreeRule;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;

/** Random tables, trees and functions. */
public final class RandomRules {
    private RandomRules() {}

    /** A table of each symmetry, functions with and without gaps and symmetry, and a tree if one fits. */
    public static List<Automaton> automata(Tiling tiling, Neighbourhood neighbourhood, Random random) {
        int size = neighbourhood.size(tiling);
        List<Rule> rules = new ArrayList<>();
        for (Symmetry symmetry : Symmetry.values()) {
            int states = 2 + random.nextInt(size > 8 && symmetry != Symmetry.PERMUTE ? 1 : 3);
            rules.add(table(TableRule.builder("table", states, tiling, neighbourhood), states, size, symmetry, random));
        }
        rules.add(function(2, false, random.nextBoolean(), random));
        rules.add(function(size > 5 ? 2 : 3, false, true, random));
        rules.add(function(2 + random.nextInt(3), true, random.nextBoolean(), random));
        if (size == 4 || size == 8) {
            rules.add(tree(2 + random.nextInt(3), size, random));
            rules.add(tree(17 + random.nextInt(10), size, random));
        }
        return rules.stream()
                .map(rule -> new Automaton(tiling, neighbourhood, rule))
                .toList();
    }

    /** Most terms are variables that take any state, so that the transitions often match. */
    private static Rule table(TableBuilder table, int states, int size, Symmetry symmetry, Random random) {
        table.symmetry(symmetry).variable("some", random.nextInt(states), random.nextInt(states));
        for (int place = 0; place <= size; place++) {
            table.variable("any" + place, IntStream.range(0, states).toArray());
        }
        for (int row = 0; row < 8; row++) {
            String[] terms = new String[size + 2];
            for (int place = 0; place <= size; place++) {
                boolean free = random.nextInt(size + 1) >= (symmetry == Symmetry.NONE ? 3 : 5);
                String bound = random.nextInt(4) == 0 ? "some" : String.valueOf(random.nextInt(states));
                terms[place] = free ? "any" + place : bound;
            }
            terms[size + 1] = random.nextInt(4) == 0 ? terms[random.nextInt(size + 1)] : "" + random.nextInt(states);
            table.transition(terms);
        }
        return table.build();
    }

    /** A hash of the neighbourhood. If it has gaps, one neighbourhood in 32 is uncovered. */
    static Rule function(int states, boolean symmetric, boolean gaps, Random random) {
        long salt = random.nextLong();
        return Rule.of("function", states, symmetric ? Symmetry.PERMUTE : Symmetry.NONE, (state, around) -> {
            long hash = salt + state;
            for (int neighbour : around) {
                hash = symmetric ? hash + (256L << (8 * neighbour)) : hash * 257 + neighbour;
            }
            hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L;
            hash = (hash ^ hash >>> 32) * 0xBF58476D1CE4E5B9L;
            return gaps && hash >>> 59 == 0 ? Rule.UNCOVERED : (int) ((hash >>> 32) % states);
        });
    }

    /** A tree with three nodes at each depth below the root. */
    static Rule tree(int states, int size, Random random) {
        List<List<int[]>> depths = new ArrayList<>();
        for (int depth = 0; depth <= size; depth++) {
            int choices = depth == size ? states : 3;
            depths.add(Stream.generate(() -> random.ints(states, 0, choices).toArray())
                    .limit(depth == 0 ? 1 : 3)
                    .toList());
        }
        return new TreeRule(
                "tree",
                Diagram.of(states, depths),
                TableRule.builder("plain", states, size).build());
    }

    /** WireWorld as a table for any number of neighbours. */
    static Rule wireWorld(int size) {
        TableBuilder table = TableRule.builder("WireWorld", 4, size).symmetry(Symmetry.PERMUTE);
        for (int place = 1; place <= size; place++) {
            table.variable("a" + place, 0, 1, 2, 3).variable("b" + place, 0, 2, 3);
        }
        for (int[] row : new int[][] {{1, 0, 2}, {2, 0, 3}, {3, 1, 1}, {3, 2, 1}}) {
            String[] terms = new String[size + 2];
            Arrays.setAll(terms, place -> place <= row[1] ? "1" : (row[1] == 0 ? "a" : "b") + place);
            terms[0] = "" + row[0];
            terms[size + 1] = "" + row[2];
            table.transition(terms);
        }
        return table.build();
    }
}
