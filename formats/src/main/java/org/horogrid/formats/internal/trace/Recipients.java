package org.horogrid.formats.internal.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Numbers;

/** Tells a list of recipients, {@code bo, cy}, from one name, {@code Lovelace, Ada}, by the names in the rest of the log. */
final class Recipients {
    private static final String SURE = ";|\n";
    private static final Pattern BRACKETED = Pattern.compile("\\[(.*)]|\\{(.*)}", Pattern.DOTALL);
    private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[^\"]*\"");
    private static final Pattern ADDRESSES = Pattern.compile("[^\\s@<]++@[^\\s@]++(?: ++[^\\s@<]++@[^\\s@]++)++");
    private static final Pattern SUFFIX = Pattern.compile("(?i)(?:jr|sr|ii|iii|inc|ltd|llc|phd|md|esq)\\.?");

    private static final Pattern NUMBERS = Pattern.compile("\\d++(?:, ?\\d++)++");
    private static final Pattern SPACED_NUMBERS = Pattern.compile("\\d++(?: \\d++)++");

    private final ColumnChoice.Lists lists;
    private final Set<String> senders;
    private final Set<String> known;
    private final boolean namesHaveCommas;
    private final boolean allSendersHaveCommas;
    private final boolean commasMakeLists;

    /** Learns from all the senders and all the different cells of recipients. */
    Recipients(List<String> senders, List<String> cells, ColumnChoice.Lists lists) {
        this.lists = lists;
        boolean needed = cells.stream().anyMatch(Recipients::mayBeList);
        this.senders = needed ? new HashSet<>(senders) : Set.of();
        known = new HashSet<>(this.senders);
        List<String> items = needed
                ? cells.stream().flatMap(cell -> split(cell, SURE).stream()).toList()
                : List.of();
        items.stream().filter(item -> item.indexOf(',') < 0).forEach(known::add);
        namesHaveCommas = this.senders.stream().anyMatch(name -> name.indexOf(',') >= 0);
        allSendersHaveCommas = this.senders.stream().allMatch(name -> name.contains(","));
        commasMakeLists = items.stream()
                .filter(item -> item.indexOf(',') >= 0 && !known.contains(item))
                .anyMatch(item -> known.containsAll(split(item, ",")));
    }

    /** Whether a cell such as {@code 3,0} may be two names, or one with a decimal comma. */
    static boolean mayEndInNameZero(String cell) {
        return cell.endsWith(",0") && !Numbers.withoutZeroFraction(cell).equals(cell);
    }

    /** Reads {@code 3,0} as the name 3, unless other cells are lists of numbers. */
    static List<String> withoutZeroFractions(List<String> cells, ColumnChoice.Lists lists) {
        boolean listed = lists == ColumnChoice.Lists.ALWAYS
                || (lists == ColumnChoice.Lists.GUESS
                        && cells.stream()
                                .anyMatch(cell -> cell.contains(",")
                                        && !mayEndInNameZero(cell)
                                        && NUMBERS.matcher(cell).matches()));
        return listed ? cells : cells.stream().map(Numbers::withoutZeroFraction).toList();
    }

    private static boolean isSpacedNumbers(String cell) {
        return cell.contains(" ") && SPACED_NUMBERS.matcher(cell).matches();
    }

    private static boolean mayBeList(String cell) {
        return isSpacedNumbers(cell)
                || cell.chars().anyMatch(c -> ",;|\n[{".indexOf(c) >= 0)
                || cell.indexOf('@') != cell.lastIndexOf('@');
    }

    /** Returns the different names in a cell. */
    List<String> of(String cell) {
        if (cell.isEmpty()) {
            return List.of();
        }
        if (lists == ColumnChoice.Lists.NEVER
                || !mayBeList(cell)
                || (senders.contains(cell) && lists == ColumnChoice.Lists.GUESS)) {
            return List.of(cell);
        }
        Matcher bracketed = BRACKETED.matcher(cell);
        if (bracketed.matches()) {
            List<String> items = split(cell.substring(1, cell.length() - 1), SURE + ",");
            boolean isList = items.size() != 1
                    || QUOTED.matcher(items.get(0)).matches()
                    || senders.contains(items.get(0))
                    || Numbers.plainWhole(items.get(0)) >= 0;
            return isList ? items.stream().map(Recipients::unquoted).distinct().toList() : List.of(cell);
        }
        List<String> items = split(cell, SURE);
        // Whoever parts names with semicolons does so because they hold commas.
        return items.stream()
                .flatMap(item -> items.size() > 1 && item.indexOf('@') < 0 && !known.containsAll(split(item, ","))
                        ? Stream.of(item)
                        : byCommas(item).stream())
                .map(Recipients::unquoted)
                .distinct()
                .toList();
    }

    private List<String> byCommas(String item) {
        List<String> parts = split(item, ",");
        if (parts.size() < 2) {
            boolean spaced =
                    ADDRESSES.matcher(item).matches() || (isSpacedNumbers(item) && known.containsAll(split(item, " ")));
            return spaced ? split(item, " ") : parts;
        }
        if (lists == ColumnChoice.Lists.ALWAYS) {
            return parts;
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            String part = parts.get(i);
            String next = i + 1 < parts.size() ? parts.get(i + 1) : "";
            boolean joined = !next.isEmpty()
                    && (known.contains(part + ", " + next)
                            || SUFFIX.matcher(next).matches()
                            || (allSendersHaveCommas
                                    && parts.size() % 2 == 0
                                    && !item.contains("@")
                                    && !known.contains(part)
                                    && !known.contains(next))
                            || (part.indexOf('@') < 0 && next.endsWith(">") && !known.contains(part)));
            names.add(joined ? part + ", " + next : part);
            i += joined ? 1 : 0;
        }
        return names.size() > 1 && !senders.contains(item) && isList(names) ? names : List.of(item);
    }

    private boolean isList(List<String> parts) {
        if (parts.stream().allMatch(part -> known.contains(part) || part.contains("@") || part.contains(","))) {
            return true;
        }
        if (namesHaveCommas) {
            return parts.stream().anyMatch(part -> part.contains(",") && known.contains(part))
                    || known.contains(parts.get(0));
        }
        boolean surnameFirst = parts.stream().allMatch(part -> Character.isUpperCase(part.charAt(0)));
        return parts.size() > 2
                || known.contains(parts.get(0))
                || parts.stream().allMatch(part -> part.matches("\\+?\\d+"))
                || (known.contains(parts.get(1))
                        && (!surnameFirst || commasMakeLists || parts.get(1).contains(" ")))
                || (commasMakeLists && (!surnameFirst || parts.stream().allMatch(part -> part.contains(" "))));
    }

    private static String unquoted(String name) {
        return name.length() > 2 && QUOTED.matcher(name).matches() ? name.substring(1, name.length() - 1) : name;
    }

    /** Splits outside quotes and brackets, and leaves out empty parts. */
    private static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || separators.indexOf(text.charAt(i)) >= 0) {
                String part = Fields.trim(text.substring(start, i));
                if (!part.isEmpty()) {
                    parts.add(part);
                }
                start = i + 1;
            } else {
                int opening = "\"<(".indexOf(text.charAt(i));
                i = opening < 0 ? i : Math.max(i, text.indexOf("\">)".charAt(opening), i + 1));
            }
        }
        return parts;
    }
}
