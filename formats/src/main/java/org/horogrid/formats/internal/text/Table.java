package org.horogrid.formats.internal.text;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.horogrid.formats.internal.io.FileErrors;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;

/** A user's table, read a row at a time. A refusal raised while a row is handled gains its file and line. */
public final class Table implements AutoCloseable {
    public static final Pattern ERROR_CELL = Pattern.compile("#(?:N/A|NV|NAME\\?|[A-Z/0]{3,6}!|#{4,}+(?=[,;\t]|$))");

    private final TextLines lines;
    private final Header header;
    private final Map<String, Integer> positions;
    private final boolean startsWithName;
    private final boolean ragged;
    private List<String> row = List.of();
    private long line;

    private Table(TextLines lines, Columns columns, Set<String> nameColumns) {
        this.lines = lines;
        ragged = false;
        header = Header.find(lines, columns);
        try {
            positions = columns.positions(header.headings());
        } catch (BadInputException e) {
            throw Problems.at(lines.file(), lines.number(), e);
        }
        startsWithName = nameColumns.contains(columns.nameOf(header.headings().get(0)));
    }

    private Table(TextLines lines, Header header, boolean startsWithName, boolean ragged) {
        this.lines = lines;
        this.header = header;
        this.startsWithName = startsWithName;
        this.ragged = ragged;
        positions = Map.of();
    }

    /**
     * Reads the rows under a header that the caller has found. Their fields are known by position.
     *
     * @param startsWithName whether a row may begin with # without being a comment
     * @param ragged whether a row may have more fields than the header
     */
    public static Table below(TextLines lines, Header header, boolean startsWithName, boolean ragged) {
        return new Table(lines, header, startsWithName, ragged);
    }

    /** Opens a table. Values of {@code nameColumns} may begin with # without making their row a comment. */
    public static Table open(TextLines lines, Columns columns, Set<String> nameColumns) {
        try {
            return new Table(lines, columns, nameColumns);
        } catch (BadInputException e) {
            lines.close();
            throw e;
        }
    }

    /** Runs the action with each row in turn as the current one. */
    public void forEachRow(Runnable action) {
        for (String text = lines.next(); text != null; text = lines.next()) {
            line = lines.number();
            if (isComment(text)) {
                continue;
            }
            try {
                row = Fields.split(text, header.delimiter(), lines);
            } catch (IOException e) {
                throw Problems.at(lines.file(), line, FileErrors.reason(e));
            }
            if (!isEmptyFrom(0) && !row.equals(header.headings())) {
                try {
                    checkWidth();
                    action.run();
                } catch (BadInputException e) {
                    throw Problems.at(lines.file(), line, e);
                }
            }
        }
    }

    public long line() {
        return line;
    }

    public boolean has(String column) {
        return positions.containsKey(column);
    }

    /** Returns a field as written, or "" if the row or the table lacks it. */
    public String text(String column) {
        Integer position = positions.get(column);
        return position == null || position >= row.size() ? "" : row.get(position);
    }

    public String value(String column) {
        return Fields.trim(text(column));
    }

    /** Returns the field at a position, from 0, without surrounding space, or "" if the row lacks it. */
    public String value(int position) {
        return position < row.size() ? Fields.trim(row.get(position)) : "";
    }

    public String required(String column) {
        return required(column, value(column));
    }

    /** Returns a column's value, unless it is empty or a spreadsheet's error. */
    public static String required(String column, String value) {
        if (value.isEmpty()) {
            throw new BadInputException("the row has no value for '" + column + "'");
        }
        if (value.startsWith("#") && ERROR_CELL.matcher(value).matches()) {
            throw new BadInputException("'" + column + "' holds the spreadsheet error " + Problems.quote(value));
        }
        return value;
    }

    /** Returns somebody's name, undoing what spreadsheets and {@link CsvWriter} do to it. */
    public String name(String column) {
        return Numbers.withoutZeroFraction(CsvWriter.unguard(required(column)));
    }

    public Tile tile(String column, Tiling tiling) {
        return tiling.tile(Numbers.tileName(required(column)));
    }

    private boolean isComment(String text) {
        return Header.isComment(text)
                && !((text.indexOf(header.delimiter()) > 0 || (header.delimiter() == ' ' && text.indexOf('\t') > 0))
                        && ERROR_CELL.matcher(text).lookingAt()
                        && !text.matches("#+ .*"))
                && !(startsWithName
                        && text.indexOf(header.delimiter()) > 1
                        && !text.startsWith("\"")
                        && Character.isLetterOrDigit(text.charAt(1)));
    }

    private void checkWidth() {
        int width = header.headings().size();
        if (!ragged && !isEmptyFrom(width)) {
            throw new BadInputException("the row has " + row.size() + " fields where " + width
                    + " are expected; put quotes round a value that holds '" + header.delimiter() + "'");
        }
    }

    private boolean isEmptyFrom(int first) {
        for (int i = first; i < row.size(); i++) {
            if (!Fields.trim(row.get(i)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        lines.close();
    }
}
