package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.horogrid.automata.TableBuilder;
import org.horogrid.automata.TableRule;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;

/** The variables and transitions of a {@code @TABLE}. One that names a neighbourhood of Golly's is read as loosely. */
final class GollyTable {
    private static final Pattern LEADING_NUMBER = Pattern.compile("\\+?(\\d{1,9}+)(?!\\d)");
    private static final Pattern BRACES = Pattern.compile("[={}]");
    private static final int MOST_WITHOUT_COMMAS = 10;

    private final GollyHeader header;
    private final Notes notes;
    private final GollyRows rows;
    /** From a variable's name in the file to that in the table, as last declared. */
    private final Map<String, String> names = new HashMap<>();

    private final List<RuleLine> sources = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();

    GollyTable(String name, GollyHeader header, List<RuleLine> body, Notes notes) {
        this.header = header;
        this.notes = notes;
        int written = body.stream()
                .filter(line -> !declares(line))
                .mapToInt(line -> line.read(() -> words(line)).size() - 2)
                .findFirst()
                .orElse(0);
        rows = new GollyRows(header.builder(name, written), header);
        if (header.isLine()) {
            notes.add("a oneDimensional table is read for 4 neighbours, with east at side 2 and west at side 4");
        }
        for (RuleLine line : body) {
            line.apply(declares(line) ? () -> declare(line) : () -> add(line));
        }
    }

    TableBuilder builder() {
        return rows.builder();
    }

    /** The line of each of the table's transitions. */
    List<RuleLine> sources() {
        return sources;
    }

    void noteChoices(TableRule table) {
        choices.forEach(choice -> notes.addIfFound(() -> choice.find(table, header)));
    }

    private static boolean declares(RuleLine line) {
        return line.code().regionMatches(true, 0, "var ", 0, "var ".length());
    }

    private void declare(RuleLine line) {
        String[] parts = line.code().substring("var ".length()).strip().split("[ ={]", 2);
        if (parts.length < 2 || parts[0].isEmpty() || parts[0].contains(",")) {
            throw new BadInputException("write a variable as 'var a={0,1,2}'");
        }
        List<Integer> values = RuleLine.split(BRACES.matcher(parts[1]).replaceAll(" ")).stream()
                .flatMap(word -> rows.values(term(word, line)).stream())
                .distinct()
                .toList();
        names.put(parts[0], rows.declare(parts[0], values));
    }

    /** A word as the table has it: a variable's name there, or a number. */
    private String term(String word, RuleLine line) {
        String name = names.get(word);
        if (name != null) {
            return name;
        }
        Matcher number = LEADING_NUMBER.matcher(word);
        if (!number.lookingAt() || (!number.group(1).equals(word) && header.gollysEntries() == 0)) {
            throw new BadInputException(Problems.quote(word) + " is neither a state nor a variable declared before");
        }
        if (number.end() < word.length()) {
            notes.add(line, "has " + Problems.quote(word) + ", which is read as " + number.group(1) + ", as in Golly");
        }
        return number.group(1);
    }

    private void add(RuleLine line) {
        List<String> words = words(line);
        int wanted = header.gollysEntries();
        if (wanted > 0 && words.size() > wanted) {
            notes.add(line, "has more than " + wanted + " entries; the rest are passed over, as in Golly");
            words = words.subList(0, wanted);
        }
        List<String> entries = new ArrayList<>();
        words.forEach(word -> entries.add(term(word, line)));
        int last = entries.size() - 1;
        List<Integer> next = rows.values(entries.get(last));
        if (next.size() == 1 && entries.indexOf(entries.get(last)) == last) {
            entries.set(last, String.valueOf(next.get(0)));
        }
        if (header.isLine()) {
            widen(entries);
        }
        sources.addAll(Collections.nCopies(rows.add(entries), line));
        if (rows.copiesNeighbour(entries) && hasRival(words)) {
            choices.add(
                    new Choice(line, entries, entries.stream().map(rows::values).toList()));
        }
    }

    /** Golly's cell, west and east become the cell, north, east, south and west. */
    private void widen(List<String> entries) {
        if (entries.size() != header.gollysEntries()) {
            throw new BadInputException(
                    "a transition has 4 entries (the state, 2 neighbours and the next state), not " + entries.size());
        }
        List<Integer> any = IntStream.range(0, header.states).boxed().toList();
        String west = entries.set(1, rows.declare("any north", any));
        entries.addAll(3, List.of(rows.declare("any south", any), west));
    }

    /** Of the variables that occur twice, Golly settles the last in the alphabet first. */
    private boolean hasRival(List<String> words) {
        String next = words.get(words.size() - 1);
        return words.stream()
                .anyMatch(word -> names.containsKey(word)
                        && word.compareTo(next) > 0
                        && !word.equals(words.get(0))
                        && Collections.frequency(words, word) > 1);
    }

    private List<String> words(RuleLine line) {
        List<String> words = line.words();
        String first = words.get(0);
        int wanted = header.gollysEntries();
        boolean packed = wanted > 0
                && first.length() >= wanted
                && !names.containsKey(first)
                && first.chars().limit(wanted).allMatch(Character::isDigit);
        if (words.size() > 1 && !packed) {
            return words;
        }
        if (header.states > MOST_WITHOUT_COMMAS) {
            throw new BadInputException("with more than 10 states, a transition needs commas between its entries");
        }
        return String.join("", words).chars().mapToObj(Character::toString).toList();
    }
}
