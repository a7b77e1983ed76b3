package org.horogrid.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Rule;
import org.horogrid.automata.TableRule;
import org.horogrid.formats.internal.rule.GollyWriter;
import org.horogrid.formats.internal.rule.ParsedRule;
import org.horogrid.formats.internal.rule.RuleReader;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;

/** What a rule file holds: a table or a tree of Golly's, Margenstern's words, or a Life-like rule. Immutable. */
public final class RuleFile {
    private final ParsedRule parsed;

    RuleFile(ParsedRule parsed) {
        this.parsed = parsed;
    }

    /** Reads a file with {@link TextOptions#defaults}. */
    public static RuleFile read(Path file) {
        return read(file, TextOptions.defaults());
    }

    /**
     * Reads a file, whose kind is recognised by its content.
     *
     * @throws BadInputException if it holds no rule, or holds words that conflict under rotation
     */
    public static RuleFile read(Path file, TextOptions options) {
        return new RuleFile(RuleReader.read(TextLines.open(file, options)));
    }

    /** The same from a stream, which messages call by a name, and which is closed. */
    public static RuleFile read(InputStream source, String name, TextOptions options) {
        return new RuleFile(RuleReader.read(TextLines.open(name, source, options)));
    }

    /** Reads a stream with {@link TextOptions#defaults}, and closes it. */
    public static RuleFile read(InputStream source, String name) {
        return read(source, name, TextOptions.defaults());
    }

    /**
     * The rule in a text that {@link #format} wrote, or that a file could hold.
     *
     * @throws BadInputException if there is none
     */
    public static Rule parse(String text) {
        return RuleReader.parse(text);
    }

    /**
     * The text from which {@link #parse} makes an equal rule: one line for a {@link LifeRule}, several for a table
     * or a tree.
     *
     * @throws BadInputException if the rule is none of these, but Java code
     */
    public static String format(Rule rule) {
        if (rule instanceof LifeRule) {
            return rule.name();
        }
        return GollyWriter.text(rule)
                .orElseThrow(
                        () -> new BadInputException(
                                "the rule " + Problems.quote(rule.name())
                                        + " is a Java function, which cannot be written as text; only Life-like rules, tables and trees can"));
    }

    /** The rule. */
    public Rule rule() {
        return parsed.rule();
    }

    /** The tiling that the file is for, if it says. */
    public Optional<Tiling> tiling() {
        return Optional.ofNullable(parsed.tiling());
    }

    /** The neighbourhood that the file is for, if it says. */
    public Optional<Neighbourhood> neighbourhood() {
        return Optional.ofNullable(parsed.neighbourhood());
    }

    /** A sentence for each of a table's {@link TableRule#conflicts}, with both transitions and their lines. */
    public List<String> conflicts() {
        return parsed.conflicts();
    }

    /** A sentence for each thing that was guessed or passed over, and each transition that Golly may read otherwise. */
    public List<String> notes() {
        return parsed.notes().sentences();
    }
}
