package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.horogrid.automata.TableRule;
import org.horogrid.formats.internal.text.SheetLine;

/** Writes a table as {@link GollyReader} reads it. */
public final class GollyWriter {
    private GollyWriter() {}

    public static String text(TableRule table) {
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
        if (!table.stateNames().isEmpty()) {
            lines.add("@NAMES");
            table.stateNames().forEach((state, name) -> lines.add(SheetLine.protect(state + " " + name)));
        }
        if (!table.colours().isEmpty()) {
            lines.add("@COLORS");
            table.colours()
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
