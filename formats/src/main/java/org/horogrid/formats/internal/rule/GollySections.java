package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The sections of one of Golly's files. The first table or tree is the rule. */
final class GollySections {
    private static final Pattern MARK = Pattern.compile("(?i)@(RULE|TABLE|TREE)\\b|n(um)?_states *[:=]");
    private static final Pattern TREE_MARK = Pattern.compile("(?i)num_states *[:=]");
    private static final Pattern HEADING = Pattern.compile("@([A-Za-z]*+).*");

    private final Map<String, List<RuleLine>> sections = new HashMap<>();
    private final List<RuleLine> headings = new ArrayList<>();
    private String kind = "";

    /** Without {@code trees}, a tree is passed over like any unknown section. */
    GollySections(List<RuleLine> lines, boolean trees, Notes notes) {
        String wanted = trees ? "TABLE|TREE" : "TABLE";
        // Where a heading stands alone, a sentence that only begins with one is prose.
        boolean bare = lines.stream().anyMatch(line -> isBareHeading(line, wanted));
        List<RuleLine> preamble = new ArrayList<>();
        List<RuleLine> section = preamble;
        for (RuleLine line : lines) {
            Matcher heading = HEADING.matcher(line.code());
            if (heading.matches()) {
                String name = heading.group(1).toUpperCase(Locale.ROOT).replace("COLOURS", "COLORS");
                section = new ArrayList<>();
                if (name.matches("NAMES|COLORS")) {
                    section = sections.computeIfAbsent(name, key -> new ArrayList<>());
                } else if (name.matches(wanted) && (!bare || isBareHeading(line, wanted))) {
                    offer(name, line, section, notes);
                }
            } else if (!line.code().isEmpty()) {
                section.add(line);
            }
        }
        if (kind.isEmpty() && recognises(preamble)) {
            RuleLine first = preamble.get(0);
            boolean titled = first.isProse() && !first.code().matches("\\w++ *+:.*");
            kind = preamble.stream()
                            .anyMatch(line -> TREE_MARK.matcher(line.code()).lookingAt())
                    ? "TREE"
                    : "TABLE";
            sections.put(kind, preamble.subList(titled ? 1 : 0, preamble.size()));
        }
    }

    private void offer(String name, RuleLine heading, List<RuleLine> section, Notes notes) {
        if (lines(kind).isEmpty()) {
            kind = name;
            sections.put(name, section);
            headings.add(0, heading);
        } else {
            notes.add(
                    heading,
                    "is passed over, as in Golly: the rule is "
                            + headings.get(0).cited());
        }
    }

    private static boolean isBareHeading(RuleLine line, String names) {
        return line.code().startsWith("@") && line.code().matches("(?i)@(?:" + names + ")[,; ]*+");
    }

    static boolean recognises(List<RuleLine> lines) {
        return lines.stream().anyMatch(line -> MARK.matcher(line.code()).lookingAt());
    }

    /** {@code TABLE} or {@code TREE}; empty if the file has neither. */
    String kind() {
        return kind;
    }

    /** The lines of a section that are not blank. */
    List<RuleLine> lines(String name) {
        return sections.getOrDefault(name, List.of());
    }
}
