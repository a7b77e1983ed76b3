package org.horogrid.formats.internal.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.formats.internal.refusal.MissingColumnException;
import org.jspecify.annotations.Nullable;

/** What the top of a table says about its layout. */
public record Header(char delimiter, List<String> headings) {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');
    private static final int MOST_TITLES = 30;
    private static final Pattern SEP = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");
    private static final Pattern QUOTED_COMMENT = Pattern.compile("\"[#%](?:[^\"]|\"\")*+\"(?:[,;\t]|\"\")*+");

    /** Reads past titles and comments, up to the header. */
    static Header find(TextLines lines, Columns columns) {
        List<Character> delimiters = DELIMITERS;
        int titles = 0;
        List<String> missing = columns.required();
        List<String> found = List.of();
        long closest = 1;
        for (String line = lines.next(); line != null && titles < MOST_TITLES; line = lines.next()) {
            Character stated = statedDelimiter(line);
            if (stated != null) {
                delimiters = List.of(stated);
            } else if ((!isComment(line) || line.matches("#[,;\t].*"))
                    && line.chars().anyMatch(Character::isLetterOrDigit)) {
                for (char delimiter : delimiters) {
                    List<String> fields = Fields.ofLine(line, delimiter);
                    List<String> lacks = columns.missingFrom(fields);
                    boolean prose = delimiter == ' ' && fields.size() > columns.countKnown(fields) + 1;
                    if (lacks.isEmpty() && !prose) {
                        return new Header(delimiter, fields);
                    }
                    if (lacks.size() < missing.size() && !prose) {
                        missing = lacks;
                        found = fields;
                        closest = lines.number();
                    }
                }
                titles++;
            }
        }
        String expected = "; expected the columns " + String.join(",", columns.required());
        if (titles == 0) {
            throw Problems.at(lines.file(), closest, "the file has no rows" + expected);
        }
        if (!found.isEmpty()) {
            expected += ", but found "
                    + String.join(
                            ", ",
                            found.stream()
                                    .limit(MOST_TITLES)
                                    .map(Problems::quote)
                                    .toList());
        }
        String column = missing.get(0);
        throw Problems.at(
                lines.file(),
                closest,
                new MissingColumnException(column, "no header with the column '" + column + "'" + expected));
    }

    /** Returns the delimiter that a spreadsheet's line such as {@code sep=;} states, or null for any other line. */
    public static @Nullable Character statedDelimiter(String line) {
        Matcher sep = SEP.matcher(line);
        return sep.matches() && !sep.group(1).equals("\"") ? sep.group(1).charAt(0) : null;
    }

    public static boolean isComment(String line) {
        String text = Fields.trim(line);
        return text.startsWith("#")
                || text.startsWith("%")
                || ((text.startsWith("\"#") || text.startsWith("\"%"))
                        && QUOTED_COMMENT.matcher(text).matches());
    }
}
