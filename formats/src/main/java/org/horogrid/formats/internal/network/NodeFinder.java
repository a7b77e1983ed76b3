package org.horogrid.formats.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Header;
import org.horogrid.formats.internal.text.Names;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.SheetLine;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.formats.internal.trace.EndColumns;
import org.horogrid.grid.BadInputException;
import org.horogrid.networks.Network;

/** Finds the nodes that a user names: by name, or else by a label that only one has. */
public final class NodeFinder {
    private static final String DELIMITERS = " \t,;|";
    private static final int SEVERAL = -2;
    private static final int MOST_SPLITS = 100;

    private final Network network;
    private final Map<String, Integer> labels = new HashMap<>();

    public NodeFinder(Network network) {
        this.network = network;
        for (int node = 0; network.hasLabels() && node < network.nodes(); node++) {
            labels.merge(network.label(node), node, (one, other) -> SEVERAL);
        }
    }

    private int find(String text) {
        int node = network.indexOf(text);
        if (node >= 0) {
            return node;
        }
        String name = Names.ofCell(Fields.trim(text));
        node = network.indexOf(name);
        return node >= 0 ? node : labels.getOrDefault(name, -1);
    }

    public int node(String text) {
        int node = find(text);
        if (node == SEVERAL) {
            throw new BadInputException("several nodes have the label " + Problems.quote(text)
                    + "; give the name of one: "
                    + IntStream.range(0, network.nodes())
                            .filter(other -> network.label(other).equals(Names.ofCell(Fields.trim(text))))
                            .limit(10)
                            .mapToObj(other -> Problems.quote(network.name(other)))
                            .collect(Collectors.joining(", ")));
        }
        return node >= 0 ? node : network.node(text);
    }

    /** Hands on the two nodes of each line, and closes the lines. */
    public void readPairs(TextLines source, BiConsumer<Integer, Integer> pairs) {
        try (TextLines lines = source) {
            boolean started = false;
            for (String line = lines.next(); line != null; line = lines.next()) {
                try {
                    List<String> pair = pair(line);
                    boolean known = pair.size() == 2 && pair.stream().allMatch(name -> find(name) != -1);
                    boolean skipped = Header.isComment(line)
                            || SheetLine.plain(line).isEmpty()
                            || (!started
                                    && (Header.statedDelimiter(line) != null
                                            || (EndColumns.headed(pair).equals(List.of(0, 1))
                                                    && pair.get(0).length() > 2)));
                    if (known || !skipped) {
                        if (pair.size() != 2) {
                            throw new BadInputException(
                                    "a line needs two nodes, FROM and TO, but has " + Problems.quote(line));
                        }
                        started = true;
                        pairs.accept(node(pair.get(0)), node(pair.get(1)));
                    }
                } catch (BadInputException e) {
                    throw Problems.at(lines.file(), lines.number(), e);
                }
            }
        }
    }

    /** Returns the way to part a line that finds most nodes, so that names with spaces need no quotes. */
    private List<String> pair(String line) {
        List<List<String>> ways = new ArrayList<>();
        for (int i = 0; i < DELIMITERS.length(); i++) {
            ways.add(Fields.withoutPadding(Fields.ofLine(line, DELIMITERS.charAt(i))));
        }
        for (int at = line.indexOf(' '); at >= 0 && ways.size() < MOST_SPLITS; at = line.indexOf(' ', at + 1)) {
            ways.add(List.of(line.substring(0, at), line.substring(at + 1)));
        }
        return ways.stream()
                .filter(way -> way.size() == 2)
                .max(Comparator.comparingLong(
                        way -> way.stream().filter(name -> find(name) != -1).count()))
                .orElse(List.of());
    }
}
