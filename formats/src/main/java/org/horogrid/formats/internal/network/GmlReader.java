package org.horogrid.formats.internal.network;

import java.io.StringReader;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;
import org.jspecify.annotations.Nullable;

/**
 * Reads GML with JGraphT's importer, which is handed a mended text. By itself it refuses NetworkX's {@code 1.E-05} and
 * {@code INF}, drops links whose ids pass 32 bits, recurses on nesting, and holds the whole file's parse tree. So ids
 * become the nodes' numbers, other values and deeper lists are left out, and it gets a few thousand items at a time.
 */
final class GmlReader {
    private static final Pattern TOKEN = Pattern.compile("[\\[\\]\"]|#.*|[^\\s\\h\\[\\]\"]++");
    private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]*+");
    private static final int BATCH = 1 << 16;
    private static final int IN_GRAPH = 1;
    private static final int IN_ITEM = 2;

    private final TextLines lines;
    private final GraphDraft draft;
    private final DeclaredNodes nodes;
    private final GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
    private final StringBuilder batch = new StringBuilder();
    private final Set<String> itemKeys = new HashSet<>();
    private final BitSet labelled = new BitSet();
    private @Nullable StringBuilder string;
    private @Nullable String key;
    private long depth;
    private int graphs;
    private boolean inFirstGraph;
    /** "node" or "edge" inside one, and otherwise "". */
    private String item = "";

    GmlReader(TextLines lines, GraphDraft draft) {
        this.lines = lines;
        this.draft = draft;
        nodes = new DeclaredNodes(draft);
        importer.addEdgeConsumer(edge -> draft.builder.link(edge.getFirst(), edge.getSecond()));
        importer.addVertexAttributeConsumer((place, value) -> {
            if (place.getSecond().equals("label") || !labelled.get(place.getFirst())) {
                draft.label(place.getFirst(), value.getValue());
                labelled.set(place.getFirst());
            }
        });
    }

    void read() {
        for (String line = lines.next(); line != null; line = lines.next()) {
            try {
                scan(line);
            } catch (BadInputException e) {
                throw Problems.at(lines.file(), lines.number(), e);
            }
        }
        if (string != null || depth > 0) {
            throw Problems.at(
                    lines.file(),
                    lines.number(),
                    "the file ends before a " + (string != null ? "quote" : "[") + " is closed");
        }
        if (graphs == 0) {
            throw Problems.at(
                    lines.file(),
                    1,
                    new SettingNeededException(Setting.NETWORK_FORMAT, "as GML, the file has no 'graph ['"));
        }
        if (graphs > 1) {
            draft.note("only the first of " + graphs + " graphs is read");
        }
        nodes.requireAll(lines.file());
    }

    private void scan(String line) {
        Matcher token = TOKEN.matcher(line);
        int at = string == null ? 0 : continueString(string, line, 0);
        while (at < line.length() && token.find(at)) {
            at = token.end();
            String word = token.group();
            switch (word.charAt(0)) {
                case '"' -> at = continueString(new StringBuilder(), line, at);
                case '[' -> open(takeKey(word));
                case ']' -> close();
                case '#' -> at = line.length();
                default -> word(word);
            }
        }
    }

    /** Returns where the line goes on after the string, which may also go on in the next line. */
    private int continueString(StringBuilder text, String line, int start) {
        int end = line.indexOf('"', start);
        // Some writers escape a quote with a backslash; in others' files a string may end with one.
        while (end > start
                && line.charAt(end - 1) == '\\'
                && line.indexOf('"', end + 1) > 0
                && !line.substring(end + 1, line.indexOf('"', end + 1)).matches("[\\s\\]]+\\w.*\\s")) {
            end = line.indexOf('"', end + 1);
        }
        text.append(line, start, end < 0 ? line.length() : end);
        if (text.length() > TextLines.LONGEST) {
            throw new BadInputException("a quote is not closed");
        }
        string = end < 0 ? text.append(' ') : null;
        if (end < 0) {
            return line.length();
        }
        value(takeKey(text.toString()), text.toString().replace("\\\"", "\""));
        return end + 1;
    }

    private void word(String word) {
        if (key != null) {
            value(takeKey(word), word);
        } else if (KEY.matcher(word).matches()) {
            key = word;
        } else {
            throw noKey(word);
        }
    }

    private String takeKey(String value) {
        String taken = key;
        if (taken == null) {
            throw noKey(value);
        }
        key = null;
        return taken;
    }

    private BadInputException noKey(String found) {
        String cause = "GML needs a key here, but has " + Problems.quote(found);
        return graphs == 0 ? new SettingNeededException(Setting.NETWORK_FORMAT, cause) : new BadInputException(cause);
    }

    private void open(String name) {
        if (depth == 0 && name.equalsIgnoreCase("graph")) {
            inFirstGraph = ++graphs == 1;
        } else if (depth == IN_GRAPH && inFirstGraph && (name.equals("node") || name.equals("edge"))) {
            item = name;
            itemKeys.clear();
            batch.append(name).append(" [ ");
        }
        depth++;
    }

    private void value(String name, String text) {
        if (depth != IN_ITEM || item.isEmpty()) {
            return;
        }
        String mended = switch (item + " " + name) {
            case "node id" -> Integer.toString(nodes.declare(unescaped(text)));
            case "edge source", "edge target" -> Integer.toString(nodes.mention(unescaped(text), lines.number()));
            // The importer undoes Java's escapes.
            case "node label", "node name" ->
                '"' + unescaped(text).replace("\\", "\\134").replace("\"", "\\042") + '"';
            default -> "";
        };
        if (!mended.isEmpty()) {
            if (!itemKeys.add(name) && mended.charAt(0) != '"') {
                throw new BadInputException("this " + item + " has a second " + name);
            }
            batch.append(name).append(' ').append(mended).append(' ');
        }
    }

    private static String unescaped(String text) {
        try {
            return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
        } catch (IllegalArgumentException noSuchCharacter) {
            return text;
        }
    }

    private void close() {
        if (key != null || depth == 0) {
            throw new BadInputException(
                    key != null ? "the key " + Problems.quote(key) + " has no value" : "this ] closes nothing");
        }
        if (depth == IN_ITEM && !item.isEmpty()) {
            for (String needed : item.equals("node") ? List.of("id") : List.of("source", "target")) {
                if (!itemKeys.contains(needed)) {
                    throw new BadInputException("this " + item + " has no " + needed);
                }
            }
            batch.append("]\n");
            item = "";
        }
        depth--;
        inFirstGraph &= depth > 0;
        if (item.isEmpty() && batch.length() > (depth == 0 ? 0 : BATCH)) {
            importer.importInput(new StringReader("graph [ " + batch + "]"));
            batch.setLength(0);
        }
    }
}
