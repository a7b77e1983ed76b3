package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.horogrid.automata.Legend;
import org.horogrid.automata.Rule;
import org.horogrid.automata.TableRule;
import org.horogrid.automata.internal.rule.Diagram;
import org.horogrid.automata.internal.rule.TreeRule;
import org.horogrid.formats.internal.text.SheetLine;

/** Writes a table or a tree as {@link GollyReader} reads it. */
public final class GollyWriter {
    private GollyWriter() {}

    private static String table(TableRule table) {
        List<String> lines = new ArrayList<>(List.of(
                SheetLine.protect("@RULE " + table.name()),
                "@TABLE",
                "format:" + GollyHeader.VERSION,
                "n_states:" + table.states(),
                "neighborhood:" + table.neighbours(),
                "symmetries:" + symmetry(table)));
        table.variables()
                .forEach((name, values) -> lines.add("var " + name + "="
                        + values.stream().map(String::valueOf).collect(Collectors.joining(",", "{", "}"))));
        table.transitions().forEach(entries -> lines.add(String.join(",", entries)));
        return withLegend(lines, table);
    }

    /** The text of a table or a tree; empty for any other rule. */
    public static Optional<String> text(Rule rule) {
        if (rule instanceof TableRule table) {
            return Optional.of(table(table));
        }
        return rule instanceof TreeRule tree ? Optional.of(tree(tree)) : Optional.empty();
    }

    private static String tree(TreeRule tree) {
        Diagram diagram = tree.diagram();
        List<String> lines = new ArrayList<>(List.of(
                SheetLine.protect("@RULE " + tree.name()),
                "@TREE",
                "format=" + GollyTree.VERSION,
                "num_states=" + tree.states(),
                "num_neighbors=" + tree.neighbours(),
                "num_nodes=" + diagram.size()));
        int firstBelow = 0;
        int written = 0;
        for (int depth = diagram.depths() - 1; depth >= 0; depth--) {
            for (int node = 0; node < diagram.width(depth); node++) {
                StringBuilder line = new StringBuilder().append(diagram.depths() - depth);
                for (int state = 0; state < tree.states(); state++) {
                    line.append(' ').append(firstBelow + diagram.branch(depth, node, state));
                }
                lines.add(line.toString());
            }
            firstBelow = written;
            written += diagram.width(depth);
        }
        return withLegend(lines, tree);
    }

    private static String withLegend(List<String> lines, Legend legend) {
        if (!legend.stateNames().isEmpty()) {
            lines.add("@NAMES");
            legend.stateNames().forEach((state, name) -> lines.add(SheetLine.protect(state + " " + name)));
        }
        if (!legend.colours().isEmpty()) {
            lines.add("@COLORS");
            legend.colours()
                    .forEach((state, rgb) ->
                            lines.add(state + " " + (rgb >> 16) + " " + (rgb >> 8 & 0xFF) + " " + (rgb & 0xFF)));
        }
        return String.join("\n", lines) + "\n";
    }

    private static String symmetry(TableRule table) {
        return switch (table.symmetry()) {
            case NONE -> "none";
            case ROTATE -> "rotate" + table.rotations();
            case ROTATE_REFLECT -> "rotate" + table.rotations() + "reflect";
            case PERMUTE -> "permute";
        };
    }
}
