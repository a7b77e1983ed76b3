package org.horogrid.cli.automata;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Soup;
import org.horogrid.automata.analysis.Census;
import org.horogrid.automata.analysis.Fate;
import org.horogrid.automata.analysis.Search;
import org.horogrid.automata.analysis.Sighting;
import org.horogrid.cli.output.JsonLines;
import org.horogrid.cli.output.Terminal;
import org.horogrid.cli.run.SoupFlags;
import org.horogrid.formats.CensusFolder;
import org.jspecify.annotations.Nullable;

/** Prints a census, and the commands that repeat it. */
public final class SearchReport {
    private static final int MOST_OBJECTS = 15;
    private static final int MOST_RULES = 5;

    private final Search search;
    private final Optional<String> ruleArgument;
    private final Terminal terminal;

    private record Find(int rule, Sighting object) {}

    SearchReport(Search search, Optional<String> ruleArgument, Terminal terminal) {
        this.search = search;
        this.ruleArgument = ruleArgument;
        this.terminal = terminal;
    }

    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** The search with every default spelt out. */
    String command(@Nullable String rules) {
        Soup soup = search.firstSoup();
        return "horogrid search " + setting() + (rules == null ? ruleFlag(0) : " --rules " + quoted(rules))
                + " --soups " + search.soupsPerRule() + " --seed " + soup.seed() + " --density " + soup.density()
                + " --soup-radius " + soup.radius() + " --generations " + search.generations() + " --cells "
                + search.cells();
    }

    private String setting() {
        Automaton automaton = search.automaton(0);
        return "-g " + automaton.tiling().p() + "," + automaton.tiling().q() + " --neighbourhood "
                + automaton.neighbourhood().label();
    }

    private String name(int rule) {
        return search.automaton(rule).rule().name();
    }

    private String ruleFlag(int rule) {
        return " --rule " + quoted(ruleArgument.orElseGet(() -> name(rule)));
    }

    public static String quoted(String word) {
        return word.matches("[\\w/.,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private String replay(int rule, long seed) {
        Soup soup = search.firstSoup();
        return "horogrid run " + setting() + ruleFlag(rule) + " "
                + SoupFlags.origin(new Soup(soup.density(), soup.radius(), seed)) + " --steps " + search.generations();
    }

    void print(Census census, @Nullable CensusFolder folder) throws IOException {
        List<Find> finds = new ArrayList<>();
        census.tallies().forEach((rule, tally) -> tally.objects().forEach(object -> finds.add(new Find(rule, object))));
        finds.sort(Comparator.comparing(Find::object, Sighting.BY_INTEREST));
        long ships = finds.stream()
                .filter(find -> find.object.fate() == Fate.TRAVELS)
                .count();
        terminal.print(count(ships, "spaceship") + " among " + count(finds.size(), "distinct object") + ", from "
                + count(census.soups(), "soup") + " of "
                + count(census.tallies().size(), "rule"));
        if (!finds.isEmpty()) {
            printObjects(finds);
        }
        terminal.print("");
        printFates(census);
        terminal.print("");
        if (!finds.isEmpty()) {
            Find best = finds.get(0);
            terminal.print("The soup that made " + best.object.name() + ":");
            terminal.print("  " + replay(best.rule, best.object.seed()));
            if (folder != null) {
                terminal.print("The object alone:");
                terminal.print("  horogrid run "
                        + quoted(folder.file(best.rule, best.object).toString()) + " --steps " + best.object.period());
            }
        }
    }

    private void printObjects(List<Find> finds) throws IOException {
        String row = "%-28s %6s %6s %6s %9s %8s  %s";
        terminal.print("");
        terminal.print(String.format(Locale.ROOT, row, "object", "period", "moves", "cells", "count", "seed", "rule"));
        for (Find find : finds.subList(0, Math.min(MOST_OBJECTS, finds.size()))) {
            Sighting object = find.object;
            terminal.print(String.format(
                    Locale.ROOT,
                    row,
                    object.name(),
                    object.period(),
                    object.fate() == Fate.TRAVELS ? String.format(Locale.ROOT, "%.2f", object.displacement()) : "-",
                    object.cells(),
                    object.count(),
                    object.seed(),
                    name(find.rule)));
        }
        if (finds.size() > MOST_OBJECTS) {
            terminal.print("and " + count(finds.size() - MOST_OBJECTS, "other"));
        }
    }

    private void printFates(Census census) throws IOException {
        for (Fate fate : Fate.values()) {
            long soups = census.tallies().values().stream()
                    .mapToLong(tally -> tally.soups(fate))
                    .sum();
            if (soups > 0) {
                terminal.row(fate.label(), count(soups, "soup"));
            }
        }
        List<Map.Entry<Integer, Census.Tally>> slow = census.tallies().entrySet().stream()
                .filter(entry -> !entry.getValue().slowSeeds().isEmpty())
                .toList();
        if (!slow.isEmpty()) {
            terminal.print("\nSeeds that grew slowly or did not settle, where guns and puffers hide:");
        }
        for (Map.Entry<Integer, Census.Tally> entry : slow.subList(0, Math.min(MOST_RULES, slow.size()))) {
            terminal.row(
                    name(entry.getKey()),
                    entry.getValue().slowSeeds().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
        if (slow.size() > MOST_RULES) {
            terminal.print("and those of " + count(slow.size() - MOST_RULES, "other rule"));
        }
    }

    void printJson(Census census, @Nullable CensusFolder folder) throws IOException {
        for (Map.Entry<Integer, Census.Tally> entry : census.tallies().entrySet()) {
            Automaton automaton = search.automaton(entry.getKey());
            Census.Tally tally = entry.getValue();
            Map<String, Long> fates = new LinkedHashMap<>();
            for (Fate fate : Fate.values()) {
                fates.put(fate.label(), tally.soups(fate));
            }
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("grid", automaton.tiling().name());
            fields.put("neighbourhood", automaton.neighbourhood().label());
            fields.put("rule", automaton.rule().name());
            fields.put("density", search.firstSoup().density());
            fields.put("soupRadius", search.firstSoup().radius());
            fields.put("soups", tally.soups());
            fields.put("complete", tally.soups() == search.soupsPerRule());
            fields.put("fates", fates);
            fields.put("objects", tally.objects().stream().map(object -> fields(entry.getKey(), object, folder)));
            fields.put("slowSeeds", tally.slowSeeds().stream().map(BigInteger::valueOf));
            JsonLines.print(terminal, fields);
        }
    }

    private static Map<String, @Nullable Object> fields(int rule, Sighting object, @Nullable CensusFolder folder) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("name", object.name());
        fields.put("fate", object.fate().label());
        fields.put("period", object.period());
        fields.put("displacement", object.displacement());
        fields.put("cells", object.cells());
        fields.put("count", object.count());
        fields.put("seed", BigInteger.valueOf(object.seed()));
        fields.put("file", folder == null ? null : folder.file(rule, object));
        return fields;
    }
}
