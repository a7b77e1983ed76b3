package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.automata.TableBuilder;
import org.horogrid.automata.TableRule;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;

/** Golly's {@code .rule} files, and its older {@code .table} files, which are a table with no heading. */
final class GollyReader {
    private static final Pattern MARK = Pattern.compile("(?i)@(RULE|TABLE|TREE)\\b|n_states *[:=]");
    private static final Pattern HEADING = Pattern.compile("@([A-Za-z]+).*");
    private static final Pattern VARIABLE = Pattern.compile("(?i)var ++([^ =]++) *+=? *+\\{([^{}]*+)}[,; ]*+");
    private static final int MOST_WITHOUT_COMMAS = 10;

    private final GollyHeader header;
    private final Map<String, List<Integer>> variables = new HashMap<>();
    private final List<RuleLine> sources = new ArrayList<>();

    private GollyReader(GollyHeader header) {
        this.header = header;
    }

    static boolean recognises(List<RuleLine> lines) {
        return lines.stream().anyMatch(line -> MARK.matcher(line.code()).lookingAt());
    }

    static ParsedRule read(String fileName, List<RuleLine> lines) {
        Map<String, List<RuleLine>> sections = sections(lines);
        RuleLine top = lines.stream()
                .filter(line -> !line.code().isEmpty())
                .findFirst()
                .orElseThrow();
        List<RuleLine> table = sections.get("TABLE");
        if (table == null) {
            throw top.problem(
                    "the rule has no @TABLE" + (sections.containsKey("TREE") ? "; a @TREE cannot be read" : ""));
        }
        RuleSettings settings = new RuleSettings(GollyHeader.KEYS);
        List<RuleLine> body = new ArrayList<>();
        for (RuleLine line : table) {
            if (!settings.take(line)) {
                body.add(line);
            }
        }
        String name = lines.stream()
                .filter(line -> line.text().matches("(?i)@RULE[ ,;].*"))
                .map(line -> line.text().substring("@RULE ".length()))
                .findFirst()
                .orElse(fileName);
        GollyReader reader = new GollyReader(new GollyHeader(settings, table.isEmpty() ? top : table.get(0)));
        TableBuilder builder = reader.table(name, body);
        GollyLooks.read(sections, builder, reader.header.states);
        RuleLine grid = settings.line("grid");
        return reader.finish(builder.build(), grid == null ? top : grid);
    }

    private static Map<String, List<RuleLine>> sections(List<RuleLine> lines) {
        Map<String, List<RuleLine>> sections = new HashMap<>();
        List<RuleLine> preamble = new ArrayList<>();
        List<RuleLine> section = preamble;
        for (RuleLine line : lines) {
            Matcher heading = HEADING.matcher(line.code());
            if (heading.matches()) {
                section = new ArrayList<>();
                String name = heading.group(1).toUpperCase(Locale.ROOT).replace("COLOURS", "COLORS");
                if (sections.put(name, section) != null && name.matches("RULE|TABLE|COLORS|NAMES")) {
                    throw line.problem("a second @" + name + "; a file holds one rule");
                }
            } else if (!line.code().isEmpty()) {
                section.add(line);
            }
        }
        if (recognises(preamble)) {
            RuleLine first = preamble.get(0);
            boolean titled = first.isProse() && !first.code().matches("\\w++ *+:.*");
            sections.putIfAbsent("TABLE", preamble.subList(titled ? 1 : 0, preamble.size()));
        }
        return sections;
    }

    private TableBuilder table(String name, List<RuleLine> body) {
        int written = body.stream()
                .filter(line -> !declares(line))
                .mapToInt(line -> line.read(() -> entries(line)).size() - 2)
                .findFirst()
                .orElse(0);
        TableBuilder builder = header.builder(name, written);
        for (RuleLine line : body) {
            line.apply(declares(line) ? () -> declare(line, builder) : () -> add(line, builder));
        }
        return builder;
    }

    private static boolean declares(RuleLine line) {
        return line.code().regionMatches(true, 0, "var ", 0, "var ".length());
    }

    private void declare(RuleLine line, TableBuilder builder) {
        Matcher variable = VARIABLE.matcher(
                line.code().contains("{") ? line.code() : line.code().replaceFirst("=(.*)", "={$1}"));
        if (!variable.matches()) {
            throw new BadInputException("write a variable as 'var a={0,1,2}'");
        }
        List<Integer> values = RuleLine.split(variable.group(2)).stream()
                .flatMap(word -> values(word).stream())
                .distinct()
                .toList();
        builder.variable(
                variable.group(1), values.stream().mapToInt(Integer::intValue).toArray());
        variables.put(variable.group(1), values);
    }

    private List<Integer> values(String word) {
        List<Integer> values = variables.get(word);
        if (values == null && !word.matches("\\d+")) {
            throw new BadInputException(Problems.quote(word) + " is neither a state nor a variable declared before");
        }
        return values == null ? List.of(RuleLine.integer(word)) : values;
    }

    private void add(RuleLine line, TableBuilder builder) {
        List<String> entries = new ArrayList<>(entries(line));
        builder.transition(entries.toArray(String[]::new));
        sources.add(line);
        if (header.onlyReflects()) {
            List<String> written = List.copyOf(entries);
            Collections.reverse(entries.subList(2, entries.size() - 1));
            if (!entries.equals(written)) {
                builder.transition(entries.toArray(String[]::new));
                sources.add(line);
            }
        }
    }

    private List<String> entries(RuleLine line) {
        List<String> words = line.words();
        if (words.size() > 1) {
            return words;
        }
        if (header.states > MOST_WITHOUT_COMMAS) {
            throw new BadInputException("with more than 10 states, a transition needs commas between its entries");
        }
        return words.get(0).chars().mapToObj(Character::toString).toList();
    }

    private ParsedRule finish(TableRule rule, RuleLine line) {
        Tiling tiling = header.tiling;
        Neighbourhood neighbourhood = header.neighbourhood(rule.neighbours());
        if (tiling != null && neighbourhood != null) {
            line.apply(() -> rule.check(tiling, neighbourhood));
        }
        return new ParsedRule(rule, tiling, neighbourhood, RuleLine.conflicts(rule, sources));
    }
}
