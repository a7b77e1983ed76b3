package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.horogrid.automata.TableRule;

/**
 * A transition that may fit the same neighbours with two next states, between which Golly chooses in another way.
 *
 * @param values the states that each entry stands for
 */
record Choice(RuleLine line, List<String> entries, List<List<Integer>> values) {
    private static final int TRIES = 400;

    /** Searches, the same way each time, for neighbours that leave the choice, and describes them. */
    Optional<String> find(TableRule table, GollyHeader header) {
        int last = entries.size() - 1;
        TableRule earliest = alone(header, false);
        TableRule latest = alone(header, true);
        Random random = new Random(1);
        for (int attempt = 0; attempt < TRIES; attempt++) {
            // Two images fit at once most often where few states occur.
            List<Integer> few = List.of(any(values.get(last), random), any(values.get(last), random));
            Map<String, Integer> bound = new HashMap<>();
            int[] states = new int[last];
            Arrays.setAll(
                    states,
                    place -> bound.computeIfAbsent(entries.get(place), entry -> {
                        List<Integer> liked =
                                few.stream().filter(values.get(place)::contains).toList();
                        return any(liked.isEmpty() || random.nextInt(8) == 0 ? values.get(place) : liked, random);
                    }));
            int[] around = Arrays.copyOfRange(states, 1, last);
            int ours = earliest.next(states[0], around);
            int other = latest.next(states[0], around);
            if (ours != other && table.next(states[0], around) == ours) {
                return Optional.of(line.cited() + " leaves a choice: state " + states[0] + " among "
                        + Arrays.toString(around) + " can become " + ours + " or " + other + ". Horogrid takes " + ours
                        + ", the variable's earliest value; Golly settles another variable first, and may differ");
            }
        }
        return Optional.empty();
    }

    private static int any(List<Integer> states, Random random) {
        return states.get(random.nextInt(states.size()));
    }

    /** A table of this transition alone, perhaps with its variables' values in reverse. */
    private TableRule alone(GollyHeader header, boolean reversed) {
        GollyRows rows = new GollyRows(header.builder("choice", entries.size() - 2), header);
        List<String> terms = new ArrayList<>();
        for (int place = 0; place < entries.size(); place++) {
            List<Integer> order = new ArrayList<>(values.get(place));
            if (reversed) {
                Collections.reverse(order);
            }
            terms.add(rows.declare(entries.get(place), order));
        }
        rows.add(terms);
        return rows.builder().build();
    }
}
