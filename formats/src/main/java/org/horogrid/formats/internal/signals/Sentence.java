package org.horogrid.formats.internal.signals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.formats.internal.text.Names;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;

/** The words of a line, taken from the left. Spaces, commas, semicolons and = part them, except between quotes. */
final class Sentence {
    private static final Pattern WORD = Pattern.compile(
            "[\\h,;=]*+(?:(?<end>#.*+|$)"
                    + "|\"(?<straight>(?:[^\"]++|\"\")*+)\"|[“„](?<curly>[^“”]*+)[“”]"
                    + "|['‘](?<single>[^'’]*+)['’]|(?<bare>[^\\h,;=#\"“”„'‘][^\\h,;=#\"“”„]*+))",
            Pattern.DOTALL);

    private final List<Word> words;
    private int taken;

    private record Word(String text, boolean quoted) {}

    /** A spreadsheet may have put the whole line in quotes. */
    Sentence(String line) {
        List<Word> found = split(line);
        words = !found.isEmpty() && found.get(0).quoted() && found.get(0).text().matches("(?s)\\h*+#.*")
                ? List.of()
                : found.size() == 1 && found.get(0).quoted()
                        ? split(found.get(0).text())
                        : found;
    }

    private static List<Word> split(String line) {
        List<Word> found = new ArrayList<>();
        Matcher matcher = WORD.matcher(line);
        for (int at = 0; matcher.region(at, line.length()).lookingAt(); at = matcher.end()) {
            if (matcher.group("end") != null) {
                return found;
            }
            for (String kind : List.of("bare", "straight", "curly", "single")) {
                String text = matcher.group(kind);
                if (text != null) {
                    found.add(new Word(Names.normal(text.replace("\"\"", "\"")), !kind.equals("bare")));
                }
            }
        }
        throw new BadInputException("a quotation mark has no partner");
    }

    /** Whether only padding is left, such as the empty cells of a spreadsheet. */
    boolean ended() {
        return words.subList(taken, words.size()).stream()
                .allMatch(word -> word.text().isEmpty());
    }

    /** The next word in lower case, without taking it; empty at the end. */
    String peek() {
        return taken == words.size() ? "" : words.get(taken).text().toLowerCase(Locale.ROOT);
    }

    /** Takes the next word if it is one of these. */
    boolean accept(String... keywords) {
        boolean found = List.of(keywords).contains(peek());
        taken += found ? 1 : 0;
        return found;
    }

    /** Whether the next word is one of these and not in quotes, so that it is no text. */
    boolean seesKeyword(String... keywords) {
        return List.of(keywords).contains(peek()) && !words.get(taken).quoted();
    }

    /** Takes a star that is not in quotes. */
    boolean acceptStar() {
        return seesKeyword("*") && accept("*");
    }

    /** Takes the next word as it was written. */
    String take(String what) {
        if (taken == words.size()) {
            throw new BadInputException(
                    "the line ends after " + Problems.quote(words.get(taken - 1).text()) + ", which needs " + what);
        }
        return words.get(taken++).text();
    }

    BadInputException unexpected(String choices) {
        return new BadInputException("expected " + choices + ", but "
                + (ended()
                        ? "the line ends"
                        : "found " + Problems.quote(words.get(taken).text())));
    }
}
