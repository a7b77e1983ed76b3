package org.horogrid.formats.internal.pattern;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.horogrid.automata.Legend;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Rule;
import org.horogrid.formats.TextOptions;
import org.horogrid.formats.internal.refusal.RuleFileNeededException;
import org.horogrid.formats.internal.rule.GollyWriter;
import org.horogrid.formats.internal.rule.ParsedRule;
import org.horogrid.formats.internal.rule.RuleReader;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** How a pattern names its rule and that rule's states. */
public final class PatternRules {
    private PatternRules() {}

    /** The value of a {@code rule} key. With no pattern file, no rule file is opened. */
    static ParsedRule named(String text, @Nullable Path pattern, TextOptions options) {
        try {
            return ParsedRule.of(LifeRule.parse(text.split("#", 2)[0]));
        } catch (BadInputException e) {
            if (pattern == null) {
                throw new RuleFileNeededException(text, e);
            }
            Path file = beside(pattern, text);
            if (file == null) {
                throw new BadInputException(e.getMessage() + "; no file beside the pattern has that name", e);
            }
            return RuleReader.read(TextLines.open(file, options));
        }
    }

    private static @Nullable Path beside(Path pattern, String name) {
        try {
            Path file = pattern.resolveSibling(name.replace('\\', '/'));
            return Files.isRegularFile(file) ? file : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** The header lines that give a rule. */
    static List<String> lines(Rule rule) {
        if (rule instanceof LifeRule) {
            return List.of("rule = " + rule.name());
        }
        return GollyWriter.text(rule)
                .map(text -> text.lines().map(line -> "table = " + line).toList())
                .orElseGet(() -> List.of("# The rule was the Java function " + Problems.quote(rule.name()) + "."));
    }

    /** A state by its number, or by its name in a table. The letter case matters only between two names. */
    public static int state(String text, @Nullable Rule rule, String advice) {
        if (Numbers.parse(text) != null) {
            return checked((int) Numbers.whole("the state", text, Rule.MOST_STATES - 1), rule);
        }
        Map<Integer, String> names = rule instanceof Legend legend ? legend.stateNames() : Map.of();
        List<Integer> alike = names.keySet().stream()
                .filter(state -> text.equalsIgnoreCase(names.get(state)))
                .toList();
        for (int state : alike) {
            if (alike.size() == 1 || text.equals(names.get(state))) {
                return state;
            }
        }
        throw new BadInputException(Problems.quote(text) + " is not a state: " + advice + " "
                + (names.isEmpty()
                        ? "a number as the state unless a rule's table names it"
                        : "a number or one of " + Problems.quote(String.join(", ", names.values()))));
    }

    static int checked(int state, @Nullable Rule rule) {
        if (rule != null && state >= rule.states()) {
            throw new BadInputException("the rule " + Problems.quote(rule.name()) + " has no state " + state
                    + ": its states are 0 to " + (rule.states() - 1));
        }
        return state;
    }
}
