package org.horogrid.formats.internal.splitting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.SheetLine;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Splitting;

/** Collects the lines of a splitting's file, past its titles and headings, into a basis. */
public final class SplittingReader {
    private static final Pattern ARROW = Pattern.compile("->|\u2192");
    private static final Pattern WORD = Pattern.compile("->|(?:[^\\h,;|\"-]|-(?!>))++");
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_'-]+");

    /** More words than any basis has parts. */
    private static final int MOST_WORDS = 10_000;

    private static final String EXPECTED = "expected a region, one arrow and its parts, as in Q -> R Q Q";
    private static final int MOST_TITLES = 30;
    private static final Pattern HEADINGS =
            Pattern.compile("(?:regions?|name|head)(?: ->| arrow)?(?: (?:parts?|splits|into|sons|children) ?\\d*+)++");

    private final Splitting.Builder builder = Splitting.builder();
    private final Set<String> regions = new HashSet<>();
    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Long> firstUse = new LinkedHashMap<>();
    private final Map<Long, List<String>> titles = new LinkedHashMap<>();
    private boolean headed;
    private boolean regionLast;

    private SplittingReader() {}

    /** Reads all the lines, and closes them. */
    public static Splitting read(TextLines source) {
        String file = source.file();
        SplittingReader reader = new SplittingReader();
        try (TextLines lines = source) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                try {
                    reader.take(words(line), lines.number());
                } catch (BadInputException e) {
                    throw Problems.at(file, lines.number(), e);
                }
            }
        }
        return reader.build(file);
    }

    private void take(List<String> words, long line) {
        if (words.isEmpty() || (regions.isEmpty() && takePreamble(words, line))) {
            return;
        }
        List<String> names = new ArrayList<>();
        for (String name : names(words)) {
            names.add(spellings.computeIfAbsent(name, same -> same));
        }
        names.forEach(name -> firstUse.putIfAbsent(name, line));
        builder.region(names.get(0), names.subList(1, names.size()).toArray(String[]::new));
        regions.add(names.get(0));
    }

    private Splitting build(String file) {
        titles.forEach((line, words) -> {
            if (regions.isEmpty() || resemblesRule(words)) {
                throw Problems.at(file, line, EXPECTED + "; if this is a title, start it with #");
            }
        });
        firstUse.forEach((name, line) -> {
            if (!regions.contains(name)) {
                throw Problems.at(file, line, "no line says what " + Problems.quote(name) + " splits into");
            }
        });
        try {
            return builder.build();
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }

    private static List<String> words(String line) {
        String typed = SheetLine.plain(line);
        int comment = typed.indexOf('#');
        String text = comment < 0 ? typed : typed.substring(0, comment);
        return WORD.matcher(ARROW.matcher(text).replaceAll(" -> "))
                .results()
                .limit(MOST_WORDS)
                .map(MatchResult::group)
                .map(Numbers::withoutZeroFraction)
                .toList();
    }

    /** Takes the version, headings or a title, and says whether the line was one. */
    private boolean takePreamble(List<String> words, long line) {
        if (words.size() > 1 && words.get(0).equalsIgnoreCase("splitting")) {
            String version = Numbers.withoutZeroFraction(String.join(",", words.subList(1, words.size())));
            if (version.equals("1")) {
                return true;
            }
            if (Numbers.parse(version) != null) {
                throw new BadInputException(
                        "version " + Problems.quote(version) + " is unknown; this Horogrid reads version 1");
            }
        }
        if (areHeadings(words) || areHeadings(lastFirst(words))) {
            headed = true;
            regionLast = !areHeadings(words);
            return true;
        }
        if (headed || words.contains("->") || titles.size() == MOST_TITLES) {
            return false;
        }
        titles.put(line, words);
        return true;
    }

    private static boolean areHeadings(List<String> words) {
        return HEADINGS.matcher(String.join(" ", words).toLowerCase(Locale.ROOT))
                .matches();
    }

    /** Moves the last word to the front, and drops the arrow. */
    private static List<String> lastFirst(List<String> words) {
        List<String> moved = new ArrayList<>(words);
        moved.remove("->");
        Collections.rotate(moved, 1);
        return moved;
    }

    /** A head that lacks its arrow must be refused, not skipped as a title: half its words or more may be regions. */
    private boolean resemblesRule(List<String> words) {
        List<String> names = words.stream()
                .filter(word -> word.chars().anyMatch(Character::isLetterOrDigit))
                .toList();
        boolean recurs = !names.isEmpty() && names.lastIndexOf(names.get(0)) > 0;
        long known = names.stream()
                .filter(name -> spellings.containsKey(name) || (recurs && name.equals(names.get(0))))
                .count();
        return known > 0 && 2 * known >= names.size();
    }

    /** The region and then its parts. Under headings the arrow may be left out. */
    private List<String> names(List<String> written) {
        List<String> words = regionLast ? lastFirst(written) : written;
        boolean sound = words.contains("->") ? words.indexOf("->") == 1 && words.lastIndexOf("->") == 1 : headed;
        if (!sound || words.isEmpty()) {
            throw new BadInputException(EXPECTED + "; start a remark with #");
        }
        List<String> names = words.stream().filter(word -> !word.equals("->")).toList();
        for (String name : names) {
            if (!NAME.matcher(name).matches()) {
                throw new BadInputException(Problems.quote(name) + " is not a name: use letters, digits, _, - and '");
            }
        }
        return names;
    }
}
