package org.horogrid.formats.internal.rule;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Rule;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.internal.Memory;

/** Tells the kind of a rule's text by its content, and hands it to the reader of that kind. */
public final class RuleReader {
    /** A generous bound on what a table takes in memory for each character of its text. */
    private static final int BYTES_A_CHARACTER = 64;

    /** The same for a line of numbers and spaces, such as a node of a tree, which takes far less. */
    private static final int BYTES_A_DIGIT = 12;

    private static final int BYTES_A_LINE = 400;

    private RuleReader() {}

    /** What a line of a rule may take in memory. */
    public static long bytes(String line) {
        long usual = BYTES_A_CHARACTER * (line.length() + 1L);
        boolean numbers = line.chars().allMatch(c -> c == ' ' || (c >= '0' && c <= '9')) && line.contains(" ");
        return numbers ? Math.min(usual, BYTES_A_LINE + (long) BYTES_A_DIGIT * line.length()) : usual;
    }

    /** Reads all the lines, and closes them. */
    public static ParsedRule read(TextLines source) {
        String file = source.file();
        List<RuleLine> lines = new ArrayList<>();
        long room = Memory.available();
        try (TextLines text = source) {
            for (String line = text.next(); line != null; line = text.next()) {
                room -= bytes(line);
                if (room < 0) {
                    throw new TooLargeException(file + ": too large for a rule in this much memory; raise -Xmx");
                }
                lines.add(RuleLine.of(file, text.number(), line));
            }
        }
        return read(file, lines);
    }

    /** Reads a Life-like rule from one line, or the text of a file from several. */
    public static Rule parse(String text) {
        List<String> texts = text.lines().toList();
        if (texts.size() <= 1) {
            return LifeRule.parse(text);
        }
        String source = "rule";
        List<RuleLine> lines = new ArrayList<>();
        texts.forEach(line -> lines.add(RuleLine.of(source, lines.size() + 1, line)));
        return read(source, lines).rule();
    }

    /** Reads lines that stand in a file, whose name is that of a rule that gives none. */
    public static ParsedRule read(String file, List<RuleLine> lines) {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1)
                .replaceFirst("(?<=\\S)\\.[^.]*$", "");
        if (GollySections.recognises(lines)) {
            return GollyReader.read(name, lines);
        }
        RuleSettings settings = new RuleSettings(List.of("grid", "neighborhood", "rule", "symmetries", "order"));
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
                    .problem(
                            "expected a @RULE with a @TABLE or a @TREE, words such as WBWWWWB, or one rule such as B2/S34");
        }
        return body.get(body.size() - 1);
    }

    private static ParsedRule life(RuleLine line, RuleSettings settings) {
        for (String key : List.of("symmetries", "order")) {
            RuleLine setting = settings.line(key);
            if (setting != null) {
                throw setting.problem("a Life-like rule has no setting '" + key + "'; a table needs 'n_states' too");
            }
        }
        Rule rule = line.read(() -> LifeRule.parse(line.code()));
        Tiling tiling = settings.value("grid", Tiling::parse);
        Neighbourhood neighbourhood = settings.value("neighborhood", Neighbourhood::parse);
        if (tiling != null && neighbourhood != null) {
            line.apply(() -> rule.check(tiling, neighbourhood));
        }
        return new ParsedRule(rule, tiling, neighbourhood, List.of(), new Notes());
    }
}
