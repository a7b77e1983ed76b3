package org.horogrid.formats.internal.network;

import java.util.List;
import java.util.Locale;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;

/** Reads a Matrix Market file as a matrix of adjacency. One that is not square links its rows to its columns. */
final class MatrixMarketReader {
    private final GraphDraft draft;
    private final boolean dense;
    private final boolean complex;
    /** How far below the diagonal each column of a dense matrix begins, or -1 if columns are whole. */
    private final int below;

    private int rows = -1;
    private int columns;
    private long announced;
    private long entries;
    private int row;
    private int column;

    MatrixMarketReader(GraphDraft draft, String banner) {
        this.draft = draft;
        List<String> words = isBanner(banner) ? Fields.ofLine(banner.toLowerCase(Locale.ROOT), ' ') : List.of();
        dense = words.contains("array");
        complex = words.contains("complex");
        below = words.contains("skew-symmetric")
                ? 1
                : words.contains("symmetric") || words.contains("hermitian") ? 0 : -1;
    }

    /** The Network Repository writes one percent sign where there should be two. */
    static boolean isBanner(String comment) {
        return comment.matches("(?i)%+\\s*MatrixMarket\\b.*");
    }

    void read(TextLines lines) {
        NumberRow.forEachLine(lines, line -> {
            NumberRow words = new NumberRow(line);
            if (words.hasMore() && rows < 0) {
                size(words);
            } else if (words.hasMore()) {
                entry(words);
            }
        });
        if (entries < announced) {
            throw Problems.at(
                    lines.file(),
                    lines.number(),
                    "the file ends after " + entries + " of its " + announced + " entries");
        }
    }

    private void size(NumberRow words) {
        long height = words.count("the number of rows");
        long width = words.count("the number of columns");
        if (!dense && !words.hasMore()) {
            throw new SettingNeededException(
                    Setting.NETWORK_FORMAT, "Matrix Market begins with the numbers of rows, columns and entries");
        }
        announced = dense ? 0 : words.count("the number of entries");
        draft.builder
                .expect(Math.max(height, width), announced)
                .expect(height == width ? height : height + width, announced);
        rows = (int) height;
        columns = (int) width;
        if (dense) {
            announced = below < 0 ? height * width : (height - below) * (height - below + 1) / 2;
            row = Math.max(0, below);
        }
        if (rows == columns) {
            draft.addNumbered("", rows);
        } else if (below >= 0) {
            throw new BadInputException("a symmetric matrix must be square");
        } else {
            draft.addNumbered("L", rows);
            draft.addNumbered("R", columns);
            draft.note("the matrix is not square, so its rows are the nodes L1, L2, ... and its columns R1, R2, ...");
        }
    }

    private void entry(NumberRow words) {
        if (++entries > announced) {
            throw new BadInputException("the header has " + announced + " entries, but there are more");
        }
        int offset = rows == columns ? 0 : rows;
        if (!dense) {
            draft.builder.link(words.node(rows), offset + words.node(columns));
            return;
        }
        if (words.isNonZero() || (complex && words.isNonZero())) {
            draft.builder.link(row, offset + column);
        }
        if (++row == rows) {
            column++;
            row = below < 0 ? 0 : column + below;
        }
    }
}
