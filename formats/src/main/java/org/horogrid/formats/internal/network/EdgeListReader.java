package org.horogrid.formats.internal.network;

import java.util.Locale;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.formats.internal.text.Header;
import org.horogrid.formats.internal.text.Names;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.Table;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;

/** Reads the rows of an edge list, a link to each. */
final class EdgeListReader {
    /** How OpenFlights and databases write a value that is not known. */
    private static final String UNKNOWN = "\\N";

    private final Table table;
    private final EdgeLayout layout;
    private final GraphDraft draft;
    private long unknown;

    private EdgeListReader(Table table, EdgeLayout layout, GraphDraft draft) {
        this.table = table;
        this.layout = layout;
        this.draft = draft;
    }

    static void read(TextLines lines, EdgeLayout layout, GraphDraft draft) {
        for (long line = 1; line < layout.firstLine(); line++) {
            lines.next();
        }
        boolean headed = !layout.headings().isEmpty();
        boolean startsWithName = headed && layout.delimiter() != ' ' && Math.min(layout.from(), layout.to()) == 0;
        boolean ragged = !headed || layout.width() > layout.headings().size();
        Table table = Table.below(lines, new Header(layout.delimiter(), layout.headings()), startsWithName, ragged);
        EdgeListReader reader = new EdgeListReader(table, layout, draft);
        table.forEachRow(reader::link);
        if (reader.unknown > 0) {
            draft.note(String.format(Locale.ROOT, "rows skipped because an end is %s: %,d", UNKNOWN, reader.unknown));
        }
    }

    private void link() {
        String from = end(layout.from());
        String to = end(layout.to());
        if (layout.width() == 2
                && layout.from() + layout.to() == 1
                && layout.headings().size() <= 2) {
            refuseThirdName(table.value(2));
        }
        if (layout.headings().isEmpty() && layout.from() + layout.to() == 1 && hasSplitName()) {
            throw new BadInputException("the delimiter splits a name in this row;"
                    + " put quotes round such names, or part the columns with tabs");
        }
        if (from.equals(UNKNOWN) || to.equals(UNKNOWN)) {
            unknown++;
        } else if (layout.bipartite()) {
            draft.builder.link("L" + Names.ofCell(from), "R" + Names.ofCell(to));
        } else {
            draft.builder.link(draft.nodeOfCell(from), draft.nodeOfCell(to));
        }
    }

    private String end(int position) {
        String cell = table.value(position);
        if (cell.isEmpty()) {
            String cause = "a link needs two names, but column " + (position + 1) + " is empty";
            throw layout.width() > 2
                    ? new SettingNeededException(Setting.LINK_COLUMNS, cause)
                    : new BadInputException(cause);
        }
        return cell.charAt(0) == '#' ? Table.required("column " + (position + 1), cell) : cell;
    }

    /** NetworkX quotes no name. A split one shows as half a tuple, or as more than two cells before the attributes. */
    private boolean hasSplitName() {
        if (opensTuple(table.value(0)) || opensTuple(table.value(1))) {
            return true;
        }
        for (int position = 2; layout.delimiter() == ' '; position++) {
            String cell = table.value(position);
            if (cell.isEmpty() || cell.charAt(0) == '#') {
                return false;
            }
            if (cell.charAt(0) == '{') {
                return position > 2 && (cell.equals("{}") || cell.startsWith("{'"));
            }
        }
        return false;
    }

    private boolean opensTuple(String cell) {
        return cell.startsWith("(") && cell.indexOf(')') < 0 && (layout.delimiter() == ',' || cell.endsWith(","));
    }

    private static void refuseThirdName(String cell) {
        if (!cell.isEmpty() && "#%{".indexOf(cell.charAt(0)) < 0 && Numbers.parse(cell) == null) {
            throw new BadInputException("other rows have two names, but this has a third, " + Problems.quote(cell)
                    + "; put quotes round a name that holds the delimiter");
        }
    }
}
