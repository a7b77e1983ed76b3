package org.horogrid.cli.automata;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.horogrid.automata.Legend;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Rule;
import org.horogrid.automata.TableRule;
import org.horogrid.automata.internal.rule.TreeRule;
import org.horogrid.cli.Subcommand;
import org.horogrid.cli.flags.EncodingFlag;
import org.horogrid.cli.output.JsonLines;
import org.horogrid.cli.output.Rows;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.RuleFile;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Describes a rule, and checks it against a grid. */
@Command(
        name = "rule",
        description = "Describe an automaton's rule, and check that it fits a grid.",
        footer = {
            "%nExamples:",
            "  horogrid rule examples/wireworld.rule",
            "  horogrid rule B2,10/S3 -g pentagrid --neighbourhood corners"
        })
public final class RuleCommand extends Subcommand {
    @Parameters(
            paramLabel = "RULE|FILE",
            description = "A rule such as B2/S34, or a file with a table, a tree or words.")
    private String source = "";

    @Option(
            names = {"-g", "--grid"},
            paramLabel = "GRID",
            description = "Check the rule on heptagrid, pentagrid, or P,Q. Default: the file's.")
    private @Nullable String grid;

    @Option(
            names = {"--neighbourhood", "--neighborhood"},
            paramLabel = "sides|corners",
            description = "Check the rule on these neighbours. Default: the file's, or sides.")
    private @Nullable String around;

    @Mixin
    private EncodingFlag encoding = new EncodingFlag();

    @Override
    public void run(Terminal terminal) throws IOException {
        Optional<RuleFile> file =
                namesFile() ? Optional.of(RuleFile.read(Path.of(source), encoding.options())) : Optional.empty();
        Rule rule = file.map(RuleFile::rule).orElseGet(() -> LifeRule.parse(source));
        Tiling tiling = grid != null
                ? Tiling.parse(grid)
                : file.flatMap(RuleFile::tiling).orElse(around == null ? null : Tiling.heptagrid());
        Neighbourhood neighbourhood = around != null
                ? Neighbourhood.parse(around)
                : file.flatMap(RuleFile::neighbourhood).orElse(tiling == null ? null : Neighbourhood.SIDES);
        if (tiling != null) {
            rule.check(tiling, Objects.requireNonNull(neighbourhood));
        }
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("name", rule.name());
        fields.put("kind", rule instanceof TableRule ? "table" : rule instanceof TreeRule ? "tree" : "life");
        fields.put("grid", tiling);
        fields.put("neighbourhood", neighbourhood == null ? null : neighbourhood.label());
        fields.put("states", rule.states());
        fields.put("symmetry", rule.symmetry().name().toLowerCase(Locale.ROOT));
        List<String> remarks = new ArrayList<>();
        if (rule instanceof LifeRule life) {
            fields.put("births", life.births());
            fields.put("survivals", life.survivals());
        } else if (rule instanceof TableRule table) {
            List<String> conflicts = file.orElseThrow().conflicts();
            fields.put("neighbours", table.neighbours());
            fields.put("rules", table.transitions().size());
            fields.put("classes", table.rotationClasses());
            fields.put("conflicts", json ? conflicts : conflicts.size());
            remarks.addAll(conflicts);
        } else if (rule instanceof TreeRule tree) {
            fields.put("neighbours", tree.neighbours());
            fields.put("nodes", tree.diagram().size());
        }
        if (rule instanceof Legend legend) {
            describe(legend, rule.states(), fields, remarks);
        }
        List<String> notes = file.map(RuleFile::notes).orElse(List.of());
        notes.forEach(note -> remarks.add(Terminal.label("note") + note));
        if (json && !notes.isEmpty()) {
            fields.put("notes", notes);
        }
        print(terminal, fields);
        for (String remark : json ? List.<String>of() : remarks) {
            terminal.print(remark.stripTrailing());
        }
    }

    /** A rule has dots only in a range, so a mistyped file name is reported as a file. */
    private boolean namesFile() {
        return source.replaceAll("(?<=\\d) *\\.\\. *(?=\\d)", "").contains(".")
                || (!source.isEmpty() && Files.exists(Path.of(source)));
    }

    private void describe(Legend legend, int states, Map<String, @Nullable Object> fields, List<String> remarks) {
        List<@Nullable String> names = new ArrayList<>();
        List<@Nullable String> colours = new ArrayList<>();
        for (int state = 0; state < states; state++) {
            String name = legend.stateNames().get(state);
            Integer rgb = legend.colours().get(state);
            String colour = rgb == null ? null : String.format(Locale.ROOT, "#%06x", rgb);
            names.add(name);
            colours.add(colour);
            if (name != null || colour != null) {
                remarks.add(Terminal.label("state " + state)
                        + (colour == null ? "" : colour + " ")
                        + (name == null ? "" : name));
            }
        }
        if (json) {
            fields.put("names", names);
            fields.put("colours", colours);
        }
    }

    private void print(Terminal terminal, Map<String, @Nullable Object> fields) throws IOException {
        if (json) {
            JsonLines.print(terminal, fields);
        } else {
            Rows.print(terminal, fields);
        }
    }
}
