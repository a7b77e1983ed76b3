package org.horogrid.formats.internal.rule;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.horogrid.automata.Legend;
import org.horogrid.grid.BadInputException;

/** The {@code @NAMES} and {@code @COLORS} of a rule. Prose, and states that the rule lacks, are passed over. */
final class GollyLooks implements Legend {
    private static final int BRIGHTEST = 255;

    private final int states;
    private final Map<Integer, String> names = new TreeMap<>();
    private final Map<Integer, Integer> colours = new TreeMap<>();

    GollyLooks(GollySections sections, int states, Notes notes) {
        this.states = states;
        sections.lines("NAMES").forEach(line -> attempt(line, () -> name(line), notes));
        sections.lines("COLORS").forEach(line -> attempt(line, () -> colour(line), notes));
    }

    private static void attempt(RuleLine line, Runnable reading, Notes notes) {
        try {
            reading.run();
        } catch (BadInputException e) {
            notes.add(line, "is passed over: " + e.getMessage());
        }
    }

    @Override
    public Map<Integer, String> stateNames() {
        return Collections.unmodifiableMap(names);
    }

    @Override
    public Map<Integer, Integer> colours() {
        return Collections.unmodifiableMap(colours);
    }

    /** A name as it is kept: on one line, with single spaces. */
    static String plain(String name) {
        return name.replaceAll("[\\p{Cc}\\p{Z}\\ufeff]+", " ").strip();
    }

    private void name(RuleLine line) {
        String[] parts = line.text().split("(?:\\.00?|,00?(?= ))?(?: +|[,;] *)", 2);
        int state = RuleLine.integer(parts[0]);
        String name = parts.length > 1 ? plain(parts[1]) : "";
        if (state < states && !name.isEmpty()) {
            names.put(state, name);
        }
    }

    private void colour(RuleLine line) {
        List<String> words = line.words();
        int[] numbers = words.stream()
                .takeWhile(word -> word.matches("\\d+"))
                .mapToInt(RuleLine::integer)
                .toArray();
        if (numbers.length >= 6) {
            for (int state = 1; state < states; state++) {
                colours.put(state, blend(numbers, 0, 3, (state - 1.0) / Math.max(1, states - 2)));
            }
        } else if (numbers.length < 4) {
            throw new BadInputException("write a colour as 'STATE R G B', or a gradient as 'R G B R G B'");
        } else if (numbers[0] < states) {
            colours.put(numbers[0], blend(numbers, 1, 1, 0));
        }
    }

    private static int blend(int[] numbers, int from, int to, double share) {
        int rgb = 0;
        for (int i = 0; i < 3; i++) {
            int start = numbers[from + i];
            int end = numbers[to + i];
            if (Math.max(start, end) > BRIGHTEST) {
                throw new BadInputException("red, green and blue run from 0 to 255, not " + Math.max(start, end));
            }
            rgb = rgb << 8 | (int) Math.round(start + share * (end - start));
        }
        return rgb;
    }
}
