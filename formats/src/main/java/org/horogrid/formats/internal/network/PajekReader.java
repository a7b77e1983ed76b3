package org.horogrid.formats.internal.network;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;

/** Reads the first network of a Pajek file. A node's name is its number. */
final class PajekReader {
    private enum Section {
        NONE,
        VERTICES,
        PAIRS,
        LISTS,
        MATRIX,
        ENDED
    }

    private static final Pattern VERTEX = Pattern.compile("\\s*\\S++\\s++(?:\"([^\"]*+)\"|(\\S++))");
    private static final Pattern RELATION = Pattern.compile("^\\s*\\d++:");

    private final GraphDraft draft;
    private Section section = Section.NONE;
    private int nodes = -1;
    /** The nodes of the first mode, in a network that has two. */
    private int firstMode;

    private long cell;

    PajekReader(GraphDraft draft) {
        this.draft = draft;
    }

    void read(TextLines lines) {
        NumberRow.forEachLine(lines, line -> {
            if (section == Section.ENDED || Fields.trim(line).isEmpty()) {
                return;
            }
            if (Fields.trim(line).startsWith("*")) {
                begin(new NumberRow(line));
            } else {
                take(line);
            }
        });
    }

    private void begin(NumberRow words) {
        String keyword = words.word("a keyword");
        cell = 0;
        section = switch (keyword.toLowerCase(Locale.ROOT)) {
            case "*vertices" -> nodes < 0 ? vertices(words) : end(keyword);
            case "*edges", "*arcs" -> Section.PAIRS;
            case "*edgeslist", "*arcslist" -> Section.LISTS;
            case "*matrix" -> Section.MATRIX;
            case "*network", "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" ->
                nodes < 0 ? Section.NONE : end(keyword);
            case "*description" -> section;
            default -> throw new BadInputException("Pajek has no section " + Problems.quote(keyword));
        };
        if (nodes < 0 && section != Section.NONE) {
            throw new BadInputException("*Vertices must come before the links");
        }
    }

    private Section end(String keyword) {
        draft.note("only the first network is read, up to " + Problems.quote(keyword));
        return Section.ENDED;
    }

    private Section vertices(NumberRow words) {
        long count = words.count("the number of vertices");
        draft.builder.expect(count, 0);
        nodes = (int) count;
        firstMode = words.hasMore() ? (int) Math.min(count, words.count("the size of the first mode")) : 0;
        draft.addNumbered("", nodes);
        return Section.VERTICES;
    }

    private void take(String line) {
        NumberRow words = new NumberRow(RELATION.matcher(line).replaceFirst(""));
        switch (section) {
            case VERTICES -> {
                int node = words.node(nodes);
                Matcher label = VERTEX.matcher(line);
                if (label.lookingAt()) {
                    draft.label(node, label.group(label.group(1) == null ? 2 : 1));
                }
            }
            case PAIRS -> draft.builder.link(words.node(nodes), words.node(nodes));
            case LISTS -> {
                int node = words.node(nodes);
                while (words.hasMore()) {
                    draft.builder.link(node, words.node(nodes));
                }
            }
            case MATRIX -> matrixRow(words);
            case NONE, ENDED -> draft.note(Problems.quote(line) + " is taken for a title");
        }
    }

    private void matrixRow(NumberRow words) {
        int width = nodes - firstMode;
        for (; words.hasMore(); cell++) {
            if (cell >= (long) width * (firstMode > 0 ? firstMode : nodes)) {
                throw new BadInputException("the matrix has too many values for " + nodes + " vertices");
            }
            if (words.isNonZero()) {
                draft.builder.link((int) (cell / width), firstMode + (int) (cell % width));
            }
        }
    }
}
