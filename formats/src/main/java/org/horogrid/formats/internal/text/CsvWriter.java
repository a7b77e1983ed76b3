package org.horogrid.formats.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;

/** Writes CSV rows, in which users' text stays text when a spreadsheet opens them. */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("(?!-\\d+\\z)'*+(?:[\t\r]|\\s*+[=+@-])");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^[#%]");

    private final Writer out;
    private final StringBuilder row = new StringBuilder();

    public CsvWriter(Writer out) {
        this.out = out;
    }

    /** Adds a field of the program's own, which needs no quoting. */
    public CsvWriter plain(String field) {
        row.append(field).append(',');
        return this;
    }

    public CsvWriter number(long field) {
        row.append(field).append(',');
        return this;
    }

    /** Adds a user's text, with an apostrophe in front if it would be taken for a formula. */
    public CsvWriter text(String field) {
        if (field.isEmpty()) {
            return plain(field);
        }
        // Programs take a file with a NUL in it for binary data.
        String safe = (FORMULA.matcher(field).lookingAt() ? "'" + field : field).replace('\0', '\ufffd');
        boolean padded = Fields.trim(safe).length() < safe.length();
        return plain(padded || NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }

    public void endRow() throws IOException {
        row.setCharAt(row.length() - 1, '\n');
        out.append(row);
        row.setLength(0);
    }

    /** Removes the apostrophe that {@link #text} adds. */
    public static String unguard(String field) {
        return field.startsWith("'") && FORMULA.matcher(field.substring(1)).lookingAt() ? field.substring(1) : field;
    }
}
