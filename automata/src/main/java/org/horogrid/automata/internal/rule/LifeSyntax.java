package org.horogrid.automata.internal.rule;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.horogrid.automata.LifeRule;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Excerpt;

/** The ways in which people write Life-like and Generations rules. */
public final class LifeSyntax {
    public static final int LARGEST_COUNT = 9999;

    private static final Pattern PART = Pattern.compile("\\G[\\s/_]*+([BSCG])([-0-9,;\\s_]*+)");
    private static final Pattern UNLETTERED = Pattern.compile("([-\\d,\\s]*+)/([-\\d,\\s]*+)(/\\s*+[CG]?\\d++)?");
    private static final Pattern DASH = Pattern.compile("(?<=\\d)\\s*+(?:\\.\\.|[-\u2013])\\s*+(?=\\d)");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:-(\\d{1,4}))?");

    /** Rising digits, and then what may be a count from 10 to 19 and larger ones. */
    private static final Pattern TEENS = Pattern.compile("0?1?2?3?4?5?6?7?8?9?1\\d(?:[2-9]\\d)*+|(?!.*3210$).*10.*");

    /** Rising digits that a comma parts from the next letter, as in B36,S23. One from 10 to 19 is a count. */
    private static final Pattern PARTED = Pattern.compile("(?<=[BS])(?!1\\d,)(0?1?2?3?4?5?6?7?8?9?),\\s*+(?=[BSCG])");

    private LifeSyntax() {}

    /** Rewrites ranges, commas between the parts, and the form with no letters, which has the survivals first. */
    private static String usual(String text) {
        String dashed = DASH.matcher(text).replaceAll("-");
        Matcher bare = UNLETTERED.matcher(dashed);
        if (bare.matches() && dashed.chars().anyMatch(Character::isDigit)) {
            return "B" + bare.group(2) + "/S" + bare.group(1) + (bare.group(3) == null ? "" : bare.group(3));
        }
        return PARTED.matcher(dashed).replaceAll("$1/");
    }

    public static LifeRule parse(String text) {
        String written = text.strip().toUpperCase(Locale.ROOT);
        String upper = usual(written);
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
            throw new BadInputException(Excerpt.of(text) + " is not a rule: " + OtherNotations.advice(written));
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
        boolean whole = alone || words.length > 1 || text.contains(",") || text.contains("-");
        if (!whole && words.length == 1) {
            requireDigits(words[0]);
        }
        Set<Integer> counts = new TreeSet<>();
        for (String word : whole ? words : String.join("", words).split("")) {
            if (!word.isEmpty()) {
                range(word).forEach(counts::add);
            }
        }
        return List.copyOf(counts);
    }

    private static IntStream range(String word) {
        Matcher range = RANGE.matcher(word);
        if (!range.matches() && !word.contains("-")) {
            throw new BadInputException("no tile has " + Excerpt.of(word) + " neighbours");
        }
        if (range.matches()) {
            int least = Integer.parseInt(range.group(1));
            int most = range.group(2) == null ? least : Integer.parseInt(range.group(2));
            if (least <= most && !word.matches("0\\d++-.*")) {
                return IntStream.rangeClosed(least, most);
            }
        }
        throw new BadInputException(
                Excerpt.of(word) + " is not a range of counts: let it rise, and part it from others, as in S1,3-5");
    }

    /** Digits that run together are counts, but whoever writes 10 or 11 hardly means a list. */
    private static void requireDigits(String digits) {
        String sorted =
                digits.chars().distinct().sorted().mapToObj(Character::toString).collect(Collectors.joining());
        if (sorted.length() < digits.length()
                || (!sorted.equals(digits)
                        && (digits.length() == 2 || TEENS.matcher(digits).matches()))) {
            throw new BadInputException(Excerpt.of(digits) + " is unclear: write " + Excerpt.of(sorted)
                    + " if each digit is a count, or use commas, as in " + Excerpt.of(withCommas(digits)));
        }
    }

    /** The likeliest list: single digits, and then pairs. */
    private static String withCommas(String digits) {
        int singles = digits.length() % 2;
        while (singles + 2 < digits.length() && digits.charAt(singles) != '1') {
            singles += 2;
        }
        String listed = digits.substring(0, singles).replaceAll("\\d", "$0,")
                + digits.substring(singles).replaceAll("..", "$0,");
        return digits.length() == 2 ? listed : listed.substring(0, listed.length() - 1);
    }
}
