package org.horogrid.automata.internal.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.horogrid.automata.LifeRule;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Excerpt;

/** The ways in which people write Life-like and Generations rules. */
public final class LifeSyntax {
    public static final int LARGEST_COUNT = 9999;

    private static final java.util.regex.Pattern PART =
            java.util.regex.Pattern.compile("\\G[\\s/_]*+([BSCG])([0-9,;\\s_]*+)");

    private LifeSyntax() {}

    public static LifeRule parse(String text) {
        String upper = text.strip().toUpperCase(Locale.ROOT);
        Map<String, String> parts = new HashMap<>();
        Matcher part = PART.matcher(upper);
        int end = 0;
        while (part.find() && parts.put(part.group(1).replace('G', 'C'), part.group(2)) == null) {
            end = part.end();
        }
        String births = parts.get("B");
        String survivals = parts.get("S");
        String states = parts.getOrDefault("C", "2").replace('_', ' ').strip();
        if (upper.startsWith("/", end) && !parts.containsKey("C")) {
            states = upper.substring(end + 1).strip();
            end = upper.length();
        }
        if (end < upper.length() || births == null || survivals == null || !states.matches("\\d{1,9}")) {
            throw new BadInputException(Excerpt.of(text) + " is not a rule: write it as B2/S34, B2,10/S3 or B2/S34/C4");
        }
        // Shintyakov's simulator writes "B 12 S 3", with no slash, and there every count stands alone.
        boolean alone = isSpaced(births) && isSpaced(survivals) && !upper.contains("/");
        return LifeRule.of(counts(births, alone), counts(survivals, alone), Integer.parseInt(states));
    }

    private static boolean isSpaced(String counts) {
        return counts.isEmpty() || !Character.isDigit(counts.charAt(0));
    }

    private static List<Integer> counts(String written, boolean alone) {
        String text = written.replace('_', ' ').strip();
        String[] words = text.split("[,;\\s]+");
        boolean whole = alone || words.length > 1 || text.contains(",");
        if (!whole && words.length == 1) {
            requireDigits(words[0]);
        }
        List<Integer> counts = new ArrayList<>();
        for (String word : whole ? words : String.join("", words).split("")) {
            if (word.length() > String.valueOf(LARGEST_COUNT).length()) {
                throw new BadInputException("no tile has " + Excerpt.of(word) + " neighbours");
            }
            if (!word.isEmpty()) {
                counts.add(Integer.valueOf(word));
            }
        }
        return counts;
    }

    /** Digits that run together are counts, but whoever writes 10 or 11 hardly means a list. */
    private static void requireDigits(String digits) {
        String sorted =
                digits.chars().distinct().sorted().mapToObj(Character::toString).collect(Collectors.joining());
        if (sorted.length() < digits.length() || (digits.length() == 2 && !sorted.equals(digits))) {
            throw new BadInputException(Excerpt.of(digits) + " is unclear: write " + Excerpt.of(sorted)
                    + " if each digit is a count, or use commas, as in " + Excerpt.of(digits + ","));
        }
    }
}
