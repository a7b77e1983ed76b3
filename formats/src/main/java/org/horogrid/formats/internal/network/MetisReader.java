package org.horogrid.formats.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Header;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.jspecify.annotations.Nullable;

/** Reads METIS: a header, and then a line for each node that lists its neighbours. */
final class MetisReader {
    private static final Pattern NUMBERS = Pattern.compile("[\\d \t]*+");
    private static final int LEAST_WIDTHS = 3;

    private final GraphDraft draft;
    private int nodes = -1;
    private long links;
    private long leading;
    private boolean weighted;
    private int node;
    private long listed;
    /** A sum over the links that is 0 if each was listed from both its ends. */
    private long imbalance;

    MetisReader(GraphDraft draft) {
        this.draft = draft;
    }

    /** Whether the top of a file is unweighted METIS: each node that a line lists has a line that lists it back. */
    static boolean recognises(FileTop top) {
        if (!top.rows().get(0).text().matches("\\s*\\d{1,9}\\s+\\d{1,9}(?:\\s+0+)?\\s*")) {
            return false;
        }
        List<List<String>> rows = new ArrayList<>();
        for (String line : top.lines()
                .subList((int) top.rows().get(0).number() - 1, top.lines().size())) {
            if (NUMBERS.matcher(line).matches()) {
                rows.add(Fields.ofLine(line, ' '));
            } else if (!Header.isComment(line)) {
                return false;
            }
        }
        long ends = 0;
        for (int i = 1; i < rows.size(); i++) {
            for (String word : rows.get(i)) {
                long other = Numbers.plainWhole(word);
                if (other < 1
                        || other > Long.parseLong(rows.get(0).get(0))
                        || (other < rows.size() && !rows.get((int) other).contains(Integer.toString(i)))) {
                    return false;
                }
                ends++;
            }
        }
        return top.whole()
                ? ends > 0
                        && ends == 2 * Long.parseLong(rows.get(0).get(1))
                        && rows.size() > Long.parseLong(rows.get(0).get(0))
                : rows.stream()
                                .map(List::size)
                                .filter(size -> size > 0)
                                .distinct()
                                .count()
                        >= LEAST_WIDTHS;
    }

    void read(TextLines lines) {
        NumberRow.forEachLine(lines, line -> {
            try {
                take(new NumberRow(line));
            } catch (TooLargeException e) {
                throw e;
            } catch (BadInputException e) {
                throw notMetis(e.getMessage());
            }
        });
        if (imbalance != 0 || listed != 2 * links) {
            throw Problems.at(
                    lines.file(),
                    lines.number(),
                    notMetis(
                            listed != 2 * links
                                    ? "the header's " + links + " links need " + 2 * links
                                            + " neighbours, but the lines list " + listed
                                    : "some link is listed from only one of its ends"));
        }
    }

    private static BadInputException notMetis(@Nullable String cause) {
        return new SettingNeededException(Setting.NETWORK_FORMAT, "as METIS, " + cause);
    }

    private void take(NumberRow row) {
        if (nodes >= 0 && node < nodes) {
            neighbours(row);
            node++;
        } else if (row.hasMore()) {
            if (nodes >= 0) {
                throw new BadInputException("the header has " + nodes + " nodes, but there are more lines");
            }
            header(row);
        }
    }

    private void header(NumberRow row) {
        long count = row.count("the number of nodes");
        links = row.count("the number of links");
        draft.builder.expect(count, links);
        String code = row.hasMore() ? row.word("a format") : "0";
        if (!code.matches("[01]{1,3}")) {
            throw new BadInputException("the format " + Problems.quote(code) + " is not up to three digits 0 or 1");
        }
        int flags = Integer.parseInt(code, 2);
        long weights = row.hasMore() ? row.count("the number of weights") : 1;
        weighted = (flags & 1) != 0;
        leading = (flags >> 2) + ((flags & 2) != 0 ? weights : 0);
        nodes = (int) count;
        draft.addNumbered("", nodes);
    }

    private void neighbours(NumberRow row) {
        for (long i = 0; i < leading; i++) {
            row.word("the node's weight");
        }
        while (row.hasMore()) {
            int other = row.node(nodes);
            if (weighted) {
                row.word("a link's weight");
            }
            if (other >= node) {
                draft.builder.link(node, other);
            }
            listed++;
            long link = (long) Math.min(node, other) << Integer.SIZE | Math.max(node, other);
            imbalance += Integer.compare(node, other) * new SplittableRandom(link).nextLong();
        }
    }
}
