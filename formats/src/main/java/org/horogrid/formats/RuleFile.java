package org.horogrid.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Rule;
import org.horogrid.automata.TableRule;
import org.horogrid.formats.internal.rule.GollyReader;
import org.horogrid.formats.internal.rule.GollyWriter;
import org.horogrid.formats.internal.rule.RuleLine;
import org.horogrid.formats.internal.rule.RuleSettings;
import org.horogrid.formats.internal.rule.WordList;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.internal.Memory;
import org.jspecify.annotations.Nullable;

/** What a rule file holds: a table in Golly's manner, a list of Margenstern's words, or a Life-like rule. Immutable. */
public final class RuleFile {
    /** A generous bound on what a table takes in memory for each character of its text. */
    public static final int BYTES_A_CHARACTER = 64;

    private final Rule rule;
    private final @Nullable Tiling tiling;
    private final @Nullable Neighbourhood neighbourhood;
    private final List<String> conflicts;

    public RuleFile(Rule rule, @Nullable Tiling tiling, @Nullable Neighbourhood neighbourhood, List<String> conflicts) {
        this.rule = rule;
        this.tiling = tiling;
        this.neighbourhood = neighbourhood;
        this.conflicts = conflicts;
    }

    /**
     * Reads a file, whose kind is recognised by its content.
     *
     * @throws BadInputException if it holds no rule, or holds words that conflict under rotation
     */
    public static RuleFile read(Path file, TextOptions options) {
        return read(TextLines.open(file, options));
    }

    /** The same from a stream, which messages call by a name, and which is closed. */
    public static RuleFile read(InputStream source, String name, TextOptions options) {
        return read(TextLines.open(Path.of(name), source, options));
    }

    private static RuleFile read(TextLines source) {
        Path file = source.file();
        List<RuleLine> lines = new ArrayList<>();
        long room = Memory.available() / BYTES_A_CHARACTER;
        try (TextLines text = source) {
            for (String line = text.next(); line != null; line = text.next()) {
                room -= line.length() + 1;
                if (room < 0) {
                    throw new TooLargeException(file + ": too large for a rule in this much memory; raise -Xmx");
                }
                lines.add(RuleLine.of(file, text.number(), line));
            }
        }
        return of(file, lines);
    }

    /**
     * The rule in a text that {@link #format} wrote, or that a file could hold.
     *
     * @throws BadInputException if there is none
     */
    public static Rule parse(String text) {
        List<String> texts = text.lines().toList();
        if (texts.size() <= 1) {
            return LifeRule.parse(text);
        }
        Path source = Path.of("rule");
        List<RuleLine> lines = new ArrayList<>();
        texts.forEach(line -> lines.add(RuleLine.of(source, lines.size() + 1, line)));
        return of(source, lines).rule();
    }

    /**
     * The text from which {@link #parse} makes an equal rule: one line for a {@link LifeRule}, several for a table.
     *
     * @throws BadInputException if the rule is neither, but Java code
     */
    public static String format(Rule rule) {
        if (rule instanceof LifeRule) {
            return rule.name();
        }
        if (rule instanceof TableRule table) {
            return GollyWriter.text(table);
        }
        throw new BadInputException("the rule " + Problems.quote(rule.name())
                + " is a Java function, which cannot be written as text; only Life-like rules and tables can");
    }

    public static RuleFile of(Path file, List<RuleLine> lines) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=\\S)\\.[^.]*$", "");
        if (GollyReader.recognises(lines)) {
            return GollyReader.read(name, lines);
        }
        RuleSettings settings = new RuleSettings(List.of("grid", "neighborhood", "rule"));
        List<RuleLine> body = new ArrayList<>();
        for (RuleLine line : lines) {
            if (!line.code().isEmpty() && !settings.take(line)) {
                body.add(line);
            }
        }
        RuleLine life = settings.line("rule");
        if (life != null
                && body.size() == 1
                && body.get(0).number() < life.number()
                && body.get(0).isProse()) {
            body.clear();
        }
        if (life != null && !body.isEmpty()) {
            throw body.get(0).problem("nothing can follow a Life-like rule; is this a pattern rather than a rule?");
        }
        if (life == null && body.isEmpty()) {
            throw new BadInputException(file + ": the file holds no rule");
        }
        if (life == null && WordList.recognises(body)) {
            return WordList.read(name, body, settings);
        }
        return life(life == null ? onlyRule(body) : life, settings);
    }

    private static RuleLine onlyRule(List<RuleLine> body) {
        boolean titled = body.size() == 2 && !body.get(0).code().matches("(?i)[BS][\\d\\s/_].*");
        if (body.size() > 1 && !titled) {
            throw body.get(0)
                    .problem("expected a @RULE with a @TABLE, words such as WBWWWWB, or one rule such as B2/S34");
        }
        return body.get(body.size() - 1);
    }

    private static RuleFile life(RuleLine line, RuleSettings settings) {
        Rule rule = line.read(() -> LifeRule.parse(line.code()));
        Tiling tiling = settings.value("grid", Tiling::parse);
        Neighbourhood neighbourhood = settings.value("neighborhood", Neighbourhood::parse);
        if (tiling != null && neighbourhood != null) {
            line.apply(() -> rule.check(tiling, neighbourhood));
        }
        return new RuleFile(rule, tiling, neighbourhood, List.of());
    }

    /** The rule. */
    public Rule rule() {
        return rule;
    }

    /** The tiling that the file is for, if it says. */
    public Optional<Tiling> tiling() {
        return Optional.ofNullable(tiling);
    }

    /** The neighbourhood that the file is for, if it says. */
    public Optional<Neighbourhood> neighbourhood() {
        return Optional.ofNullable(neighbourhood);
    }

    /** A sentence for each of a table's {@link TableRule#conflicts}, with both transitions and their lines. */
    public List<String> conflicts() {
        return conflicts;
    }
}
