package org.horogrid.formats.internal.rule;

import java.util.List;
import java.util.Map;
import org.horogrid.automata.TableBuilder;
import org.horogrid.grid.BadInputException;

/** The {@code @NAMES} and {@code @COLORS} of a rule. States that its table lacks are passed over. */
final class GollyLooks {
    private static final int BRIGHTEST = 255;

    private GollyLooks() {}

    static void read(Map<String, List<RuleLine>> sections, TableBuilder builder, int states) {
        for (RuleLine line : sections.getOrDefault("NAMES", List.of())) {
            line.apply(() -> name(line, builder, states));
        }
        for (RuleLine line : sections.getOrDefault("COLORS", List.of())) {
            line.apply(() -> colour(line, builder, states));
        }
    }

    private static void name(RuleLine line, TableBuilder builder, int states) {
        String[] parts = line.text().split("(?:\\.00?|,00?(?= ))?(?: +|[,;] *)", 2);
        int state = RuleLine.integer(parts[0]);
        if (state < states && parts.length > 1 && !parts[1].isEmpty()) {
            builder.stateName(state, parts[1]);
        }
    }

    private static void colour(RuleLine line, TableBuilder builder, int states) {
        int[] numbers = line.words().stream()
                .takeWhile(word -> word.matches("\\d+"))
                .mapToInt(RuleLine::integer)
                .toArray();
        if (numbers.length >= 6) {
            for (int state = 1; state < states; state++) {
                builder.colour(state, blend(numbers, 0, 3, (state - 1.0) / Math.max(1, states - 2)));
            }
        } else if (numbers.length < 4) {
            throw new BadInputException("write a colour as 'STATE R G B', or a gradient as 'R G B R G B'");
        } else if (numbers[0] < states) {
            builder.colour(numbers[0], blend(numbers, 1, 1, 0));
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
