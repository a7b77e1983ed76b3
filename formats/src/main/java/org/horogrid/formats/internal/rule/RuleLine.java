package org.horogrid.formats.internal.rule;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.horogrid.automata.TableRule;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.SheetLine;
import org.horogrid.grid.BadInputException;

/**
 * A line of a rule file, or a part of one.
 *
 * @param text all of it, trimmed
 * @param code the text without its comment, and without a spreadsheet's quotes and trailing separators
 */
public record RuleLine(String file, long number, String text, String code) {
    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\t]");
    private static final Pattern SEPARATORS = Pattern.compile("[,;\\s]+");

    public static RuleLine of(String file, long number, String line) {
        String text = SPACE.matcher(SheetLine.plain(line)).replaceAll(" ").strip();
        String code = text.replace("\"", "").strip();
        // A lone comma may end a rule such as B2/S10, and is then no padding.
        if (line.strip().endsWith(",") && !line.strip().endsWith(",,") && !code.endsWith(",")) {
            code += ",";
        }
        int end = code.startsWith("%") || code.startsWith("sep=") ? 0 : (code + "#").indexOf('#');
        code = code.substring(0, end).strip();
        return new RuleLine(file, number, text, SEPARATORS.matcher(code).matches() ? "" : code);
    }

    static List<String> split(String text) {
        return SEPARATORS
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .map(word -> isPlainNumber(word) ? word : Numbers.withoutZeroFraction(word))
                .toList();
    }

    /** A large tree is millions of these, so no regular expression looks at them. */
    private static boolean isPlainNumber(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) < '0' || word.charAt(i) > '9') {
                return false;
            }
        }
        return !word.isEmpty() && word.length() <= 9;
    }

    /** The number that a setting's value begins with. Golly passes over any words after it. */
    int leadingInteger() {
        return read(() -> integer(String.join(",", split(code.replaceFirst("(?<=\\d) *+[\\p{L}(/].*", "")))));
    }

    static int integer(String written) {
        if (isPlainNumber(written)) {
            return Integer.parseInt(written);
        }
        String text = Numbers.withoutZeroFraction(written);
        if (!text.matches("\\d{1,9}")) {
            throw new BadInputException(Problems.quote(text) + " is not a whole number below a billion");
        }
        return Integer.parseInt(text);
    }

    /** Describes a table's conflicts, given the source of each of its transitions. */
    static List<String> conflicts(TableRule table, List<RuleLine> sources) {
        return table.conflicts().stream()
                .map(conflict -> sources.get(conflict.loser()).cited() + " conflicts with "
                        + sources.get(conflict.winner()).cited())
                .distinct()
                .toList();
    }

    String cited() {
        return Problems.quote(code) + " on line " + number;
    }

    /** Whether the line has a word that no transition, rule or tile would have, as a title does. */
    public boolean isProse() {
        return !code.contains("=")
                && !code.matches("(?i)var .*")
                && words().stream().anyMatch(word -> word.matches("\\p{L}{4,}+[.:]?"));
    }

    RuleLine part(String piece) {
        return new RuleLine(file, number, piece, piece);
    }

    List<String> words() {
        return split(code);
    }

    public BadInputException problem(String cause) {
        return Problems.at(file, number, cause);
    }

    /** Computes something, placing any refusal at this line. */
    public <T> T read(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            throw Problems.at(file, number, e);
        }
    }

    public void apply(Runnable action) {
        read(() -> {
            action.run();
            return this;
        });
    }
}
