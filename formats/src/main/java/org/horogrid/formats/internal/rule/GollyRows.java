package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.horogrid.automata.TableBuilder;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.internal.Memory;

/** Puts variables and transitions into a table, and writes out those symmetries that a table cannot keep. */
final class GollyRows {
    private static final int BYTES_A_ROW = 600;

    private final TableBuilder builder;
    private final int turns;
    private final boolean mirrors;
    private final Map<String, List<Integer>> variables = new HashMap<>();
    private final Map<List<Object>, String> given = new HashMap<>();
    private long room = Memory.available() / BYTES_A_ROW;

    GollyRows(TableBuilder builder, GollyHeader header) {
        this.builder = builder;
        turns = header.turnsToWriteOut();
        mirrors = header.mirrorsToWriteOut();
    }

    TableBuilder builder() {
        return builder;
    }

    /** Declares a variable, and returns its name in the table: another, if that is taken or a table cannot have it. */
    String declare(String written, List<Integer> values) {
        return given.computeIfAbsent(List.of(written, values), key -> {
            boolean fit = written.matches("(?!-?\\d+$)[\\p{L}\\d_.'-]+") && !written.equalsIgnoreCase("var");
            String stem = fit ? written : "v";
            String name = stem;
            for (int number = variables.size(); variables.containsKey(name); number++) {
                name = stem + "_" + number;
            }
            builder.variable(name, values.stream().mapToInt(Integer::intValue).toArray());
            variables.put(name, values);
            return name;
        });
    }

    /** The states that an entry stands for. */
    List<Integer> values(String entry) {
        List<Integer> values = variables.get(entry);
        return values == null ? List.of(RuleLine.integer(entry)) : values;
    }

    /** Whether a neighbour alone gives the next state, so that a symmetry may leave a choice of it. */
    boolean copiesNeighbour(List<String> entries) {
        String next = entries.get(entries.size() - 1);
        return values(next).size() > 1 && !next.equals(entries.get(0));
    }

    /** Adds a transition, and returns the number of rows that it took. */
    int add(List<String> entries) {
        List<List<String>> images = images(entries);
        if (images.size() > 1 && copiesNeighbour(entries) && mayDisagree(images)) {
            // The earliest value that fits must win, in whichever image it fits.
            String next = entries.get(entries.size() - 1);
            List<List<String>> byValue = new ArrayList<>();
            for (int value : values(next)) {
                String fixed = declare(next + "." + value, List.of(value));
                images.forEach(image -> byValue.add(image.stream()
                        .map(entry -> entry.equals(next) ? fixed : entry)
                        .toList()));
            }
            return put(byValue);
        }
        return put(images);
    }

    private int put(List<List<String>> rows) {
        room -= rows.size() - 1;
        if (room < 0) {
            throw Problems.tooLarge("the table with its symmetry written out", "shorten it");
        }
        rows.forEach(row -> builder.transition(row.toArray(String[]::new)));
        return rows.size();
    }

    private List<List<String>> images(List<String> entries) {
        if (entries.size() < 4 || (turns == 1 && !mirrors)) {
            return List.of(entries);
        }
        Set<List<String>> images = new LinkedHashSet<>();
        for (int order = 0; order < (mirrors ? 2 * turns : turns); order++) {
            List<String> image = new ArrayList<>(entries);
            List<String> around = image.subList(1, image.size() - 1);
            if (order >= turns) {
                Collections.reverse(around.subList(1, around.size()));
            }
            Collections.rotate(around, order * (around.size() / turns));
            images.add(image);
        }
        return List.copyOf(images);
    }

    /** Whether two images can match the same neighbours, and give different next states. */
    private boolean mayDisagree(List<List<String>> images) {
        return images.stream().skip(1).anyMatch(other -> disagree(images.get(0), other));
    }

    private boolean disagree(List<String> first, List<String> second) {
        int last = first.size() - 1;
        // Places that either image binds to one variable hold one state, and so form a group.
        int[] groups = IntStream.range(0, last).toArray();
        for (List<String> image : List.of(first, second)) {
            for (int place = 0; place < last; place++) {
                int from = groups[place];
                int to = groups[image.indexOf(image.get(place))];
                Arrays.setAll(groups, other -> groups[other] == from ? to : groups[other]);
            }
        }
        Map<Integer, Set<Integer>> fitting = new HashMap<>();
        for (int place = 0; place < last; place++) {
            List<Integer> own = values(first.get(place));
            Set<Integer> states = fitting.computeIfAbsent(groups[place], group -> new HashSet<>(own));
            states.retainAll(own);
            states.retainAll(values(second.get(place)));
        }
        int source = first.indexOf(first.get(last));
        if (source == last || fitting.values().stream().anyMatch(Set::isEmpty)) {
            return false;
        }
        int one = groups[source];
        int another = groups[second.indexOf(second.get(last))];
        Set<Integer> nextStates = new HashSet<>(fitting.getOrDefault(one, Set.of()));
        nextStates.addAll(fitting.getOrDefault(another, Set.of()));
        return one != another && nextStates.size() > 1;
    }
}
