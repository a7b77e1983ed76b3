package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.horogrid.automata.Rule;
import org.horogrid.automata.TableBuilder;
import org.horogrid.automata.TableRule;
import org.horogrid.automata.internal.rule.Diagram;
import org.horogrid.automata.internal.rule.TreeRule;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/** Golly's {@code .rule} files, and its older {@code .table} and {@code .tree} files, which have no headings. */
final class GollyReader {
    private final Notes notes = new Notes();
    private final List<RuleLine> body = new ArrayList<>();
    private final GollySections sections;
    private final RuleSettings settings;
    private final RuleLine top;
    private final String name;

    private GollyReader(String fileName, List<RuleLine> lines, boolean trees) {
        sections = new GollySections(lines, trees, notes);
        List<RuleLine> section = sections.lines(sections.kind());
        top = (section.isEmpty() ? lines : section)
                .stream().filter(line -> !line.code().isEmpty()).findFirst().orElseThrow();
        if (sections.kind().isEmpty()) {
            throw top.problem(
                    "the rule has no @TABLE or @TREE; Golly uses such a file only to colour a rule of its own");
        }
        settings = new RuleSettings(isTree() ? GollyTree.KEYS : GollyHeader.KEYS, notes);
        for (RuleLine line : section) {
            if (!settings.take(line)) {
                body.add(line);
            }
        }
        name = lines.stream()
                .filter(line -> line.text().startsWith("@") && line.text().matches("(?i)@RULE[ ,;].*"))
                .map(line -> line.text().substring("@RULE ".length()))
                .findFirst()
                .orElse(fileName);
    }

    /** A table that can be read is the rule even after a tree, though Golly takes whichever comes first. */
    static ParsedRule read(String fileName, List<RuleLine> lines) {
        GollySections all = new GollySections(lines, true, new Notes());
        String unread = "";
        if (all.kind().equals("TREE")
                && new GollySections(lines, false, new Notes()).kind().equals("TABLE")) {
            try {
                GollyReader later = new GollyReader(fileName, lines, false);
                later.notes.add(
                        "the rule is the table, but Golly would take the tree before it; to use that, delete the table");
                return later.table();
            } catch (BadInputException e) {
                unread = "the rule is the tree, since the table cannot be read: " + e.getMessage();
            }
        }
        GollyReader reader = new GollyReader(fileName, lines, true);
        if (!unread.isEmpty()) {
            reader.notes.add(unread);
        }
        return reader.isTree() ? reader.tree() : reader.table();
    }

    private boolean isTree() {
        return sections.kind().equals("TREE");
    }

    private ParsedRule tree() {
        settings.requireFormat("trees", GollyTree.VERSION);
        Diagram diagram = GollyTree.read(settings, body, top);
        String plain = GollyLooks.plain(name);
        if (plain.isEmpty()) {
            throw top.problem("a name cannot be empty");
        }
        Rule rule = new TreeRule(plain, diagram, new GollyLooks(sections, diagram.states(), notes));
        Tiling tiling = settings.value("grid", Tiling::parse);
        return finish(rule, tiling, tiling == null ? null : Neighbourhood.SIDES, List.of());
    }

    private ParsedRule table() {
        settings.requireFormat("tables", GollyHeader.VERSION);
        GollyHeader header = new GollyHeader(settings, top);
        GollyTable table = new GollyTable(name, header, body, notes);
        TableBuilder builder = table.builder();
        GollyLooks looks = new GollyLooks(sections, header.states, notes);
        looks.stateNames().forEach(builder::stateName);
        looks.colours().forEach(builder::colour);
        TableRule rule = builder.build();
        table.noteChoices(rule);
        return finish(
                rule,
                header.tiling,
                header.neighbourhood(rule.neighbours()),
                RuleLine.conflicts(rule, table.sources()));
    }

    private ParsedRule finish(
            Rule rule, @Nullable Tiling tiling, @Nullable Neighbourhood neighbourhood, List<String> conflicts) {
        RuleLine grid = settings.line("grid");
        if (grid != null && tiling != null && neighbourhood != null) {
            grid.apply(() -> rule.check(tiling, neighbourhood));
        }
        return new ParsedRule(rule, tiling, neighbourhood, conflicts, notes);
    }
}
