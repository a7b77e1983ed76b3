package org.horogrid.formats.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/** Splits rows into fields. The delimiter ' ' stands for any run of spaces and tabs. */
public final class Fields {
    private static final int MOST = 20_000;

    /** The parser holds a whole row, so one with quotes is judged beforehand by its delimiters, quoted or not. */
    private static final int MOST_DELIMITERS = 1_000_000;

    private Fields() {}

    /** Splits one line, or returns nothing if it is not a whole, well-formed row. */
    public static List<String> ofLine(String line, char delimiter) {
        try {
            return split(line, delimiter, null);
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Splits the row that begins with this line, reading more lines while a quote is open. */
    public static List<String> split(String line, char delimiter, @Nullable TextLines more) throws IOException {
        if (line.indexOf('"') < 0) {
            return unquoted(line, delimiter);
        }
        List<String> simple = simplyQuoted(line, delimiter);
        if (simple != null) {
            return simple;
        }
        if (line.length() > MOST && line.chars().filter(c -> c == delimiter).count() > MOST_DELIMITERS) {
            throw new IOException("the row has more than " + MOST + " fields");
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(new RowReader(line, more), format)) {
            List<String> fields = new ArrayList<>(parser.iterator().next().toList());
            if (delimiter == ' ') {
                fields.removeIf(String::isEmpty);
            }
            return fields;
        } catch (UncheckedIOException e) {
            throw new IOException("a quoted field is not closed properly; write a quote inside it as two quotes", e);
        }
    }

    /** Splits a row whose quotes all close on its line, next to a delimiter. Any other is left to the parser. */
    static @Nullable List<String> simplyQuoted(String line, char delimiter) {
        List<String> fields = new ArrayList<>();
        for (int start = 0; start <= line.length(); ) {
            int end;
            String field;
            if (start < line.length() && line.charAt(start) == '"') {
                int close = line.indexOf('"', start + 1);
                boolean doubled = false;
                while (close >= 0 && close + 1 < line.length() && line.charAt(close + 1) == '"') {
                    doubled = true;
                    close = line.indexOf('"', close + 2);
                }
                end = close + 1;
                if (close < 0 || (end < line.length() && line.charAt(end) != delimiter)) {
                    return null;
                }
                field = line.substring(start + 1, close);
                field = doubled ? field.replace("\"\"", "\"") : field;
            } else {
                end = line.indexOf(delimiter, start);
                end = end < 0 ? line.length() : end;
                field = line.substring(start, end).strip();
                if (field.startsWith("\"")) {
                    return null;
                }
            }
            if (delimiter != ' ' || !field.isEmpty()) {
                fields.add(field);
            }
            if (fields.size() > MOST) {
                return null;
            }
            start = end + 1;
        }
        return fields;
    }

    /** Leaves out the empty cells with which a spreadsheet fills a row, but keeps the first. */
    public static List<String> withoutPadding(List<String> row) {
        int width = row.size();
        while (width > 1 && trim(row.get(width - 1)).isEmpty()) {
            width--;
        }
        return row.subList(0, width);
    }

    /** Strips white space, the non-breaking kind included. */
    public static String trim(String field) {
        int start = 0;
        int end = field.length();
        while (start < end && isSpace(field.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(field.charAt(end - 1))) {
            end--;
        }
        return field.substring(start, end);
    }

    private static boolean isSpace(char c) {
        if (c > ' ' && c < 0x80) {
            return false;
        }
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == 0x1a;
    }

    private static List<String> unquoted(String line, char delimiter) throws IOException {
        List<String> fields = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || line.charAt(i) == delimiter || (delimiter == ' ' && isSpace(line.charAt(i)))) {
                if (delimiter != ' ' || i > start) {
                    fields.add(trim(line.substring(start, i)));
                }
                if (fields.size() > MOST) {
                    throw new IOException("the row has more than " + MOST + " fields");
                }
                start = i + 1;
            }
        }
        return fields;
    }

    /** Hands the parser a line at a time, so that it takes no more than its row. */
    private static final class RowReader extends Reader {
        private final @Nullable TextLines more;
        private String line;
        private int position;
        private long length;

        RowReader(String first, @Nullable TextLines more) {
            this.line = first + "\n";
            this.more = more;
        }

        @Override
        public int read(char[] target, int offset, int most) {
            if (position == line.length()) {
                String next = more == null || length > TextLines.LONGEST ? null : more.next();
                if (next == null) {
                    return -1;
                }
                line = next + "\n";
                position = 0;
            }
            int count = Math.min(most, line.length() - position);
            line.getChars(position, position + count, target, offset);
            position += count;
            length += count;
            return count;
        }

        @Override
        public void close() {
            // The lines belong to the table.
        }
    }
}
