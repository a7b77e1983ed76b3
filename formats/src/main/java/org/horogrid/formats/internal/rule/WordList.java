package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.horogrid.automata.Rule.Symmetry;
import org.horogrid.automata.TableBuilder;
import org.horogrid.automata.TableRule;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/** Margenstern's lists of words. W is state 0, and the other letters that occur follow in alphabetical order. */
final class WordList {
    private static final int MOST_SHOWN = 20;
    private static final Pattern WORD = Pattern.compile("(?i)[A-Z]{5,}");
    private static final Pattern HEADINGS =
            Pattern.compile("(?i)(?:(?:words?|rules?|number|no\\.?|id)(?:[,; ]++|$))++");

    private WordList() {}

    /** Every list has the blank in it, and is mostly words of one length. */
    static boolean recognises(List<RuleLine> lines) {
        List<RuleLine> words = words(lines);
        int length = usualLength(words);
        List<String> usual = words.stream()
                .map(RuleLine::code)
                .filter(word -> word.length() == length && WORD.matcher(word).matches())
                .toList();
        return 2 * usual.size() >= words.size() && letters(usual).contains("W");
    }

    static ParsedRule read(String name, List<RuleLine> lines, RuleSettings settings) {
        List<RuleLine> words = words(lines);
        int length = usualLength(words);
        for (RuleLine word : words) {
            if (word.code().length() != length || !WORD.matcher(word.code()).matches()) {
                throw word.problem(
                        Problems.quote(word.code()) + " is not a word of " + length + " letters, as the others are");
            }
        }
        Neighbourhood named = settings.value("neighborhood", Neighbourhood::parse);
        Tiling given = settings.value("grid", Tiling::parse);
        WordOrder asked = settings.value("order", WordOrder::parse);
        Tiling likely = given == null ? Tiling.pentagrid() : given;
        boolean fitsCorners = length - 2 != likely.p() && length - 2 == Neighbourhood.CORNERS.size(likely);
        Neighbourhood neighbourhood = named != null ? named : fitsCorners ? Neighbourhood.CORNERS : Neighbourhood.SIDES;
        Tiling tiling = given == null ? usualGrid(length - 2, neighbourhood) : given;
        WordOrder order = asked != null ? asked : named == null ? WordOrder.SIDES_THEN_CORNERS : WordOrder.RING;
        String guess = asked == null && fitsCorners && neighbourhood == Neighbourhood.CORNERS ? guess(order) : "";
        Symmetry symmetry =
                Objects.requireNonNullElse(settings.value("symmetries", WordList::symmetry), Symmetry.ROTATE);
        RuleLine first = words.get(0);
        if (tiling == null && neighbourhood == Neighbourhood.CORNERS) {
            throw first.problem("words for corners need their grid: add a line such as 'grid: 4,5'");
        }
        String states =
                "W" + letters(words.stream().map(RuleLine::code).toList()).replace("W", "");
        int count = Math.max(2, states.length());
        TableBuilder builder = first.read(() -> tiling == null
                ? TableRule.builder(name, count, length - 2)
                : TableRule.builder(name, count, tiling, neighbourhood));
        for (int state = 0; state < states.length(); state++) {
            builder.stateName(state, states.substring(state, state + 1));
        }
        for (RuleLine word : words) {
            int[] entries = word.code()
                    .toUpperCase(Locale.ROOT)
                    .chars()
                    .map(states::indexOf)
                    .toArray();
            word.apply(() -> builder.transition(tiling == null ? entries : order.arrange(entries, tiling)));
        }
        TableRule table = builder.symmetry(symmetry).build();
        refuse(RuleLine.conflicts(table, words), first, symmetry, guess);
        Notes notes = new Notes();
        if (!guess.isEmpty()) {
            notes.add(guess);
        }
        return new ParsedRule(table, tiling, neighbourhood, List.of(), notes);
    }

    private static String guess(WordOrder order) {
        return order.equals(WordOrder.RING)
                ? "the neighbours are read as a ring, but Margenstern lists the sides and then the corners; for his"
                        + " order add 'order: sides-then-corners', and otherwise 'order: ring'"
                : "the neighbours are read as the sides and then the corners, from the corner after side 1; to start"
                        + " after side N add 'order: sides-then-corners N', and for a ring 'order: ring'";
    }

    private static Symmetry symmetry(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replaceAll("[_,-]", "")) {
            case "none" -> Symmetry.NONE;
            case "rotate" -> Symmetry.ROTATE;
            case "rotatereflect" -> Symmetry.ROTATE_REFLECT;
            case "permute" -> Symmetry.PERMUTE;
            default ->
                throw new BadInputException(Problems.quote(text)
                        + " is not a symmetry of words: write none, rotate, rotate_reflect or permute");
        };
    }

    /** The words of a list have no order, so nothing could settle a conflict. */
    private static void refuse(List<String> conflicts, RuleLine line, Symmetry symmetry, String guess) {
        int count = conflicts.size();
        if (count > 0) {
            throw new BadInputException(line.file() + ": " + count + (count == 1 ? " conflict" : " conflicts")
                    + (symmetry == Symmetry.NONE ? "" : " under rotation") + ":\n  "
                    + String.join("\n  ", conflicts.subList(0, Math.min(count, MOST_SHOWN)))
                    + (count > MOST_SHOWN ? "\n  and " + (count - MOST_SHOWN) + " more" : "")
                    + (symmetry == Symmetry.NONE ? "" : "\nif the rule is not invariant, add 'symmetries: none'")
                    + (guess.isEmpty() ? "" : "\n" + guess));
        }
    }

    private static @Nullable Tiling usualGrid(int neighbours, Neighbourhood neighbourhood) {
        return List.of(Tiling.heptagrid(), Tiling.pentagrid()).stream()
                .filter(grid -> neighbourhood.size(grid) == neighbours)
                .findFirst()
                .orElse(null);
    }

    /** Leaves out the numbers that papers put before their words, a title and a row of headings. */
    private static List<RuleLine> words(List<RuleLine> all) {
        List<RuleLine> kept = all.stream()
                .filter(line -> !HEADINGS.matcher(line.code()).matches())
                .toList();
        List<RuleLine> lines = kept.isEmpty() ? all : kept;
        List<RuleLine> words = new ArrayList<>();
        for (RuleLine line : lines) {
            PrintedWords.of(line).forEach(word -> words.add(line.part(word)));
        }
        long top = lines.get(0).number();
        List<RuleLine> rest = words.stream().filter(word -> word.number() > top).toList();
        String alphabet = letters(rest.stream().map(RuleLine::code).toList());
        int length = usualLength(rest);
        boolean titled = !rest.isEmpty()
                && PrintedWords.of(lines.get(0)).stream().noneMatch(word -> resemblesWord(word, length, alphabet));
        return titled ? rest : words;
    }

    /** A mistyped first word must be refused, not skipped as a title. */
    private static boolean resemblesWord(String word, int length, String alphabet) {
        long strange = letters(List.of(word))
                .chars()
                .filter(letter -> alphabet.indexOf(letter) < 0)
                .count();
        if (word.length() == length) {
            return strange <= 3 || word.toUpperCase(Locale.ROOT).contains("W");
        }
        return Math.abs(word.length() - length) <= 2 && word.length() > 3 && strange <= 1;
    }

    private static int usualLength(List<RuleLine> words) {
        Map<Integer, Integer> counts = new TreeMap<>();
        words.forEach(word -> counts.merge(word.code().length(), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static String letters(List<String> words) {
        return words.stream()
                .flatMapToInt(String::chars)
                .map(Character::toUpperCase)
                .distinct()
                .sorted()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
