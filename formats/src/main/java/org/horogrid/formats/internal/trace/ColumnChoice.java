package org.horogrid.formats.internal.trace;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** The columns that a user has named, in one of the three forms of {@code TextOptions.withColumns}. */
public final class ColumnChoice {
    /** Whether a cell of recipients is a list. */
    enum Lists {
        GUESS,
        ALWAYS,
        NEVER
    }

    static final ColumnChoice NONE = new ColumnChoice();

    private static final List<Role> IN_ORDER = List.of(Role.FROM, Role.TO, Role.TIME);

    private final Map<Role, String> wanted = new EnumMap<>(Role.class);
    private boolean byPosition;
    private Lists lists = Lists.GUESS;

    private ColumnChoice() {}

    /** Reads a choice, or refuses it with the forms that there are. */
    public static ColumnChoice parse(String text) {
        return parse(text, IN_ORDER);
    }

    /** The same, where a bare list of headings or numbers stands for these roles. */
    static ColumnChoice parse(String text, List<Role> inOrder) {
        ColumnChoice choice = new ColumnChoice();
        List<String> words = Fields.ofLine(text, ',');
        if (!words.isEmpty() && words.stream().allMatch(word -> word.contains("="))) {
            for (String word : words) {
                String[] sides = word.split("=", 2);
                Role role = choice.role(sides[0]);
                if (role == null || sides[1].isBlank() || choice.wanted.put(role, sides[1].strip()) != null) {
                    throw unclear(text);
                }
            }
            return choice;
        }
        Map<Role, Integer> positions = new EnumMap<>(Role.class);
        for (int i = 0; i < words.size(); i++) {
            Role role = choice.role(words.get(i));
            if (role != null && positions.put(role, i) != null) {
                throw unclear(text);
            }
        }
        choice.byPosition = inOrder.contains(Role.TIME)
                ? Role.suffice(positions)
                : positions.keySet().containsAll(inOrder);
        if (choice.byPosition) {
            positions.forEach((role, at) -> choice.wanted.put(role, Integer.toString(at + 1)));
        } else if (words.size() == inOrder.size() && !words.contains("")) {
            inOrder.forEach(role -> choice.wanted.put(role, words.get(inOrder.indexOf(role))));
        } else {
            throw unclear(text);
        }
        return choice;
    }

    private static BadInputException unclear(String text) {
        return new BadInputException("the columns " + Problems.quote(text)
                + " are unclear; say what each holds, as in time,from,to or from,to,-,time,"
                + " or give headings or numbers, as in from=Caller,to=Callee,time=3");
    }

    private @Nullable Role role(String word) {
        String key = word.strip().toLowerCase(Locale.ROOT);
        if (key.equals("to-list") || key.equals("to-one")) {
            lists = key.equals("to-list") ? Lists.ALWAYS : Lists.NEVER;
            return Role.TO;
        }
        return Stream.of(Role.values())
                .filter(role -> role.label().equals(key))
                .findFirst()
                .orElse(null);
    }

    boolean isGiven() {
        return !wanted.isEmpty();
    }

    boolean namesTime() {
        return wanted.containsKey(Role.TIME);
    }

    Lists lists() {
        return lists;
    }

    /** Whether a row holds all the headings that were named, if any were. */
    boolean isHeader(List<String> row) {
        List<String> named = wanted.values().stream()
                .filter(word -> Numbers.plainWhole(word) < 0)
                .toList();
        return !named.isEmpty() && named.stream().allMatch(word -> indexOf(word, row) >= 0);
    }

    /** Returns the columns chosen, and for the rest those that the headings name. */
    Map<Role, Integer> roles(List<String> headings, int width) {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        boolean headed = byPosition && wanted.keySet().stream().allMatch(role -> indexOf(role.label(), headings) >= 0);
        wanted.forEach((role, word) -> {
            long number = headed ? -1 : Numbers.plainWhole(word);
            long at = number >= 0 ? number - 1 : indexOf(headed ? role.label() : word, headings);
            if (at < 0 || at >= width) {
                throw new BadInputException("there is no column " + Problems.quote(word) + " for '" + role.label()
                        + "'; " + LogLayout.describe(headings, width));
            }
            if (roles.containsValue((int) at)) {
                throw new BadInputException("the column " + Problems.quote(word) + " is chosen twice");
            }
            roles.put(role, (int) at);
        });
        Headings.roles(headings).forEach((role, at) -> {
            boolean settled = (role == Role.DATE && wanted.containsKey(Role.TIME)) || (byPosition && !headed);
            if (!settled && !roles.containsValue(at)) {
                roles.putIfAbsent(role, at);
            }
        });
        return roles;
    }

    private static int indexOf(String word, List<String> headings) {
        String key = Headings.key(word);
        return IntStream.concat(
                        IntStream.range(0, headings.size())
                                .filter(i -> headings.get(i).equalsIgnoreCase(word)),
                        IntStream.range(0, headings.size())
                                .filter(i -> !key.isEmpty()
                                        && Headings.key(headings.get(i)).equals(key)))
                .findFirst()
                .orElse(-1);
    }
}
