package org.horogrid.formats.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/** Undoes what a spreadsheet does to a line of a file that is no table: quotes, padding, and 3,0 for 3. */
public final class SheetLine {
    private static final String DELIMITERS = ";\t,";
    private static final Pattern ZERO_FRACTION = Pattern.compile("(?<![^;\\t])(\\d++),00?(?![^;\\t])");
    private static final Pattern PROSE = Pattern.compile("(?:\\p{L}{2,}+:?|\\p{L} \\p{L}++) \\p{L}++(?:[ .,:!].*)?");

    private SheetLine() {}

    /** Returns the line as it was typed. Cells that were quoted are joined by commas. */
    public static String plain(String line) {
        return String.join(",", cells(line));
    }

    /** Returns the cells of a line that has quoted ones. Any other line is one cell, without its padding. */
    public static List<String> cells(String line) {
        String text = Fields.trim(line);
        if (text.indexOf('"') >= 0) {
            for (int i = 0; i < DELIMITERS.length(); i++) {
                char delimiter = DELIMITERS.charAt(i);
                if (text.startsWith("\"") || text.contains(delimiter + "\"")) {
                    List<String> cells = Fields.withoutPadding(Fields.ofLine(text, delimiter));
                    if (!cells.isEmpty()) {
                        return cells.stream().map(Numbers::withoutZeroFraction).toList();
                    }
                }
            }
        }
        return List.of(withWholeNumbers(withoutPadding(text)));
    }

    /** Returns a line from which {@link #plain} gets this text back. */
    public static String protect(String text) {
        return plain(text).equals(text) ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** Whether a line starts with words that no mistyped cell has: two or more, of letters alone. */
    public static boolean isProse(String text) {
        return PROSE.matcher(text).matches();
    }

    public static String withoutPadding(String text) {
        int end = text.length();
        while (end > 0 && (DELIMITERS + " ").indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return Fields.trim(text.substring(0, end));
    }

    /** Between semicolons or tabs a comma is a decimal mark. */
    private static String withWholeNumbers(String text) {
        return text.indexOf(';') < 0 && text.indexOf('\t') < 0
                ? text
                : ZERO_FRACTION.matcher(text).replaceAll("$1");
    }
}
