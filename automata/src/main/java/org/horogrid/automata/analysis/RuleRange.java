package org.horogrid.automata.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.horogrid.automata.LifeRule;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.horogrid.internal.Excerpt;

/** Lists and ranges of Life-like rules. */
public final class RuleRange {
    private static final int MOST_FREE_COUNTS = 16;

    private RuleRange() {}

    /**
     * Reads rules and ranges with commas between them, and drops repeats. The range {@code B2/S3..B23/S34} is every rule
     * that has all the counts of the first, and only counts of the second.
     *
     * @throws BadInputException if the text is no such list, or stands for more than 65,536 rules
     */
    public static List<LifeRule> parse(String text) {
        Set<LifeRule> rules = new LinkedHashSet<>();
        for (String item : items(text.strip())) {
            String[] ends = item.split("\\.\\.(?!\\s*+\\d)", -1);
            if (ends.length > 2) {
                throw new BadInputException(Excerpt.of(item) + " is no range; write it as in B2/S3..B23/S345");
            }
            rules.addAll(between(LifeRule.parse(ends[0].strip()), LifeRule.parse(ends[ends.length - 1].strip())));
            if (rules.size() > 1 << MOST_FREE_COUNTS) {
                throw new TooLargeException("a search holds at most 65,536 rules; split the list");
            }
        }
        return List.copyOf(rules);
    }

    private static List<LifeRule> between(LifeRule least, LifeRule greatest) {
        if (least.states() != greatest.states()
                || !greatest.births().containsAll(least.births())
                || !greatest.survivals().containsAll(least.survivals())) {
            throw new BadInputException(
                    "a range ends with a rule that has the states and every count of its first, but " + greatest
                            + " does not have those of " + least);
        }
        List<Integer> births = new ArrayList<>(greatest.births());
        births.removeAll(least.births());
        List<Integer> survivals = new ArrayList<>(greatest.survivals());
        survivals.removeAll(least.survivals());
        int free = births.size() + survivals.size();
        if (free > MOST_FREE_COUNTS) {
            throw new TooLargeException(least + ".." + greatest + " is 2^" + free
                    + " rules, but a search holds at most 65,536; bring the ends closer");
        }
        List<LifeRule> rules = new ArrayList<>();
        for (int choice = 0; choice < 1 << free; choice++) {
            rules.add(LifeRule.of(
                    chosen(least.births(), births, choice >> survivals.size()),
                    chosen(least.survivals(), survivals, choice),
                    least.states()));
        }
        return rules;
    }

    private static List<Integer> chosen(List<Integer> fixed, List<Integer> optional, int bits) {
        List<Integer> counts = new ArrayList<>(fixed);
        for (int i = 0; i < optional.size(); i++) {
            if ((bits >> i & 1) != 0) {
                counts.add(optional.get(i));
            }
        }
        return counts;
    }

    /** A rule begins at a B, unless each word is a whole rule with no letters, as in {@code 23/3,34/2}. */
    private static List<String> items(String text) {
        List<String> words = List.of(text.split("[,;\\s]++", -1));
        return words.stream().allMatch(word -> word.matches("(?=.*\\d)[-\\d]*+/[-\\d]*+(?:/\\d++)?"))
                ? words
                : List.of(text.split("(?<![.\\s])(?:\\s*+[,;]|\\s)\\s*+(?=[Bb])", -1));
    }
}
