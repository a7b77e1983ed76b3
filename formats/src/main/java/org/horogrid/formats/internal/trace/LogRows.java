package org.horogrid.formats.internal.trace;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.horogrid.formats.internal.text.Column;
import org.horogrid.formats.internal.text.Header;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.Table;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Memory;

/** All the rows of a log, in those columns that may matter. */
final class LogRows {
    /** How many columns are looked at where the headings do not tell. */
    static final int MOST_GUESSED = 24;

    /** What a message takes once read, and while it is put in order. */
    static final int BYTES_A_MESSAGE = 40;

    private static final int CHECK_EVERY = 1 << 10;

    private final String file;
    private final int[] kept;
    private final Column[] columns;
    private final Column lineNumbers = new Column();

    LogRows(TextLines lines, LogLayout layout, Map<Role, Integer> roles, DateParts parts, boolean chosen) {
        file = lines.file();
        int guessed = Role.suffice(roles) ? 0 : Math.min(layout.width(), MOST_GUESSED);
        kept = IntStream.concat(
                        IntStream.concat(IntStream.range(0, guessed), parts.positions()),
                        roles.values().stream().mapToInt(at -> at))
                .distinct()
                .sorted()
                .toArray();
        columns = new Column[kept.length];
        Arrays.setAll(columns, i -> new Column());
        boolean startsWithName =
                layout.headed() && (roles.getOrDefault(Role.FROM, -1) == 0 || roles.getOrDefault(Role.TO, -1) == 0);
        List<String> headings =
                layout.headings().isEmpty() ? Collections.nCopies(layout.width(), "") : layout.headings();
        boolean ragged = chosen || (!layout.headed() && layout.width() > 4);
        Table table = Table.below(lines, new Header(layout.delimiter(), headings), startsWithName, ragged);
        table.forEachRow(() -> add(table));
    }

    private void add(Table table) {
        for (int i = 0; i < kept.length; i++) {
            columns[i].add(table.value(kept[i]));
        }
        lineNumbers.add(table.line());
        if (size() % CHECK_EVERY == 0) {
            double bytes = lineNumbers.bytes() + (double) size() * BYTES_A_MESSAGE;
            for (Column column : columns) {
                bytes += (double) column.bytes();
            }
            if (bytes > (double) Memory.available() || size() > 1 << 30) {
                throw Problems.tooLarge("a trace of more than " + size() + " messages", "replay a part of it");
            }
        }
    }

    String file() {
        return file;
    }

    int size() {
        return lineNumbers.size();
    }

    Column column(int position) {
        return columns[Arrays.binarySearch(kept, position)];
    }

    /** Returns a new column with a cell for each row. A refusal gains the row's line. */
    Column derived(IntFunction<String> cell) {
        Column column = new Column();
        for (int row = 0; row < size(); row++) {
            try {
                column.add(cell.apply(row));
            } catch (BadInputException e) {
                throw at(row, e);
            }
        }
        return column;
    }

    long line(int row) {
        return lineNumbers.whole(row);
    }

    /** Places a refusal at the line of a row. */
    BadInputException at(int row, BadInputException cause) {
        return Problems.at(file, line(row), cause);
    }
}
