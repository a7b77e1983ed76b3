package org.horogrid.formats.internal.network;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Header;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.SheetLine;
import org.horogrid.formats.internal.text.Times;
import org.horogrid.formats.internal.trace.EndColumns;
import org.horogrid.grid.BadInputException;

/** Finds the delimiter, the titles, the header and the two columns of an edge list. */
final class EdgeLayoutFinder {
    /** A comma comes late, as it may be a decimal mark between the others. */
    private static final String DELIMITERS = ";\t|,";

    private static final int MOST_TITLES = 30;
    private static final int JUDGED_ROWS = 80;
    /** Two words, then NetworkX's attributes or a weight with a decimal comma; or numbers with spaces before a tab. */
    private static final Pattern SPACED = Pattern.compile(
            "[^\\s,;|]++ ++[^\\s,;|]++ ++(?:\\{.*|-?\\d++,\\d++(?:\\s.*)?)|\\d++ ++\\d++(?: [^\t,;|]*+)?\t.*");

    private static final Pattern OPEN_FLIGHTS =
            Pattern.compile("[^,]*,(?:\\d+|\\\\N)(?:,[A-Z0-9]{3,4},(?:\\d+|\\\\N)){2},Y?,\\d+(?:,.*)?");
    private static final Pattern PAIRED = Pattern.compile("(?i)(\\D{3,})(?:1(\\D*)\n\\1[2]\\2|a\n\\1b)");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern ROW_NUMBER = Pattern.compile("(?i)|#|id|index|unnamed: 0");

    private final FileTop top;
    private final EndColumns choice;
    private final GraphDraft draft;
    private final List<FileTop.Row> rows;
    private final char delimiter;
    private final List<List<String>> cells;
    private final int width;

    EdgeLayoutFinder(FileTop top, EndColumns choice, GraphDraft draft) {
        this.top = top;
        this.choice = choice;
        this.draft = draft;
        Character stated = Header.statedDelimiter(top.rows().get(0).text());
        rows = top.rows()
                .subList(
                        stated != null && top.rows().size() > 1 ? 1 : 0,
                        top.rows().size());
        delimiter = stated != null ? stated : delimiter(rows.subList(0, Math.min(JUDGED_ROWS, rows.size())));
        cells = rows.stream().map(row -> row.cells(delimiter)).toList();
        Map<Integer, Long> widths = cells.stream().collect(Collectors.groupingBy(List::size, Collectors.counting()));
        width = Collections.max(
                        widths.entrySet(),
                        Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .getKey();
    }

    private static char delimiter(List<FileTop.Row> rows) {
        if (2
                        * rows.stream()
                                .filter(row -> SPACED.matcher(row.text()).matches())
                                .count()
                > rows.size()) {
            return ' ';
        }
        char best = ' ';
        long most = (rows.size() - 1L) / 2;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char candidate = DELIMITERS.charAt(i);
            long count = rows.stream()
                    .filter(row -> row.text().indexOf(candidate) >= 0
                            && row.cells(candidate).size() > 1)
                    .count();
            if (count > most) {
                most = count;
                best = candidate;
            }
        }
        // Where no name has a space, tabs and spaces may be mixed.
        boolean mixed = best == '\t'
                && rows.stream()
                        .allMatch(row ->
                                row.text().indexOf('\t') < 0 || row.cells('\t').equals(row.cells(' ')));
        return mixed ? ' ' : best;
    }

    EdgeLayout find() {
        for (int i = 0; i < Math.min(MOST_TITLES, rows.size()); i++) {
            if (choice.isNamedBy(cells.get(i)) || isKnownHeader(i)) {
                return layout(i, true);
            }
        }
        int first = 0;
        while (first < Math.min(MOST_TITLES, rows.size() - 1) && isTitle(first)) {
            first++;
        }
        return layout(first, isOtherHeader(first));
    }

    private boolean isTitle(int index) {
        List<String> row = cells.get(index);
        String text = SheetLine.plain(rows.get(index).text());
        return width > 1
                && (row.size() < 2
                        ? text.chars().anyMatch(Character::isLetter)
                        : row.size() != width && SheetLine.isProse(text) && !recurs(index, 0) && !recurs(index, 1));
    }

    private boolean isKnownHeader(int index) {
        List<String> row = cells.get(index);
        // Headings stand above the links.
        if (index > 1
                && cells.get(index - 1).size() == width
                && cells.get(index - 2).size() == width) {
            return false;
        }
        List<Integer> ends = EndColumns.headed(row);
        return !ends.isEmpty()
                && (delimiter != ' ' || row.size() <= Math.max(width, 3))
                && ends.stream().noneMatch(column -> resemblesNames(index, column));
    }

    /** Headings that no list knows stand above numbers, or are a pair such as protein1 and protein2. */
    private boolean isOtherHeader(int index) {
        List<String> row = cells.get(index);
        if (row.size() < 2
                || index + 1 == rows.size()
                || row.stream().anyMatch(EdgeLayoutFinder::isNumber)
                || resemblesNames(index, 0)
                || resemblesNames(index, 1)) {
            return false;
        }
        return PAIRED.matcher(row.get(0) + "\n" + row.get(1)).matches()
                || IntStream.range(0, row.size())
                        .anyMatch(column -> below(index).anyMatch(other -> column < other.size())
                                && below(index)
                                        .allMatch(other -> column >= other.size() || isNumber(other.get(column))));
    }

    private static boolean isNumber(String cell) {
        return Numbers.parse(cell) != null;
    }

    /** The rows after one, but for its repeats. */
    private Stream<List<String>> below(int index) {
        return cells.stream().skip(index + 1L).filter(row -> !row.equals(cells.get(index)));
    }

    private boolean recurs(int index, int column) {
        return below(index)
                .anyMatch(row -> row.subList(0, Math.min(2, row.size()))
                        .contains(cells.get(index).get(column)));
    }

    /** Whether a cell such as {@code a} or {@code node1} has the look of those below it, and so is no heading. */
    private boolean resemblesNames(int index, int column) {
        String cell = cells.get(index).get(column);
        String shape = shape(cell);
        if (below(index).findAny().isEmpty()) {
            return !shape.equals(cell);
        }
        return (column < 2 && recurs(index, column))
                || below(index)
                        .anyMatch(row ->
                                column < row.size() && shape(row.get(column)).equals(shape));
    }

    private static String shape(String cell) {
        return cell.length() == 1 && Character.isLetter(cell.charAt(0))
                ? "letter "
                : DIGITS.matcher(cell).replaceAll("00");
    }

    private EdgeLayout layout(int index, boolean headed) {
        FileTop.Row row = rows.get(index);
        for (FileTop.Row title : rows.subList(0, index)) {
            draft.note("line " + title.number() + ", " + Problems.quote(SheetLine.plain(title.text()))
                    + ", is taken for a title");
        }
        List<String> headings = headed ? Fields.ofLine(row.text(), delimiter) : List.of();
        List<Integer> ends;
        try {
            ends = ends(index, headings);
        } catch (BadInputException e) {
            throw Problems.at(top.file(), row.number(), e);
        }
        boolean bipartite = top.banner().matches("%\\s*bip\\b.*");
        if (bipartite) {
            draft.note(
                    "this KONECT network is bipartite, so its two columns' nodes are named L1, L2, ... and R1, R2, ...");
        }
        draft.took(List.of(ends.get(0) + 1, ends.get(1) + 1));
        // Gephi's tables have a column of times, but one name to a cell.
        boolean mayBeLog = !choice.isGiven()
                && !bipartite
                && (headed
                        ? EndColumns.isLog(headings)
                                && !headings.get(ends.get(0)).equalsIgnoreCase("source")
                        : ends.get(0) == 0 && beginsWithTimes(index));
        return new EdgeLayout(
                row.number() + (headed ? 1 : 0),
                delimiter,
                headings,
                width,
                ends.get(0),
                ends.get(1),
                bipartite,
                mayBeLog);
    }

    private List<Integer> ends(int index, List<String> headings) {
        List<String> first = cells.get(index);
        int widest = Math.max(
                headings.size(), cells.stream().mapToInt(List::size).max().orElse(0));
        List<Integer> named = choice.positions(headings, widest);
        if (!named.isEmpty()) {
            return named;
        }
        if (choice.isGiven()) {
            throw new SettingNeededException(Setting.LINK_COLUMNS, "the columns chosen give only one end of a link");
        }
        if (first.size() > 1 && first.subList(0, 2).equals(List.of("name", "tile"))) {
            throw new BadInputException("this is a map, which holds tiles and no links");
        }
        if (!headings.isEmpty()) {
            int from =
                    headings.size() > 2 && ROW_NUMBER.matcher(headings.get(0)).matches() ? 1 : 0;
            draft.note("line " + rows.get(index).number() + " is taken for a header, and "
                    + Problems.quote(headings.get(from)) + " and " + Problems.quote(headings.get(from + 1))
                    + " for the ends of a link");
            return List.of(from, from + 1);
        }
        if (OPEN_FLIGHTS.matcher(String.join(",", first)).matches()) {
            draft.note("the rows are taken for OpenFlights' routes, which link the airports in columns 3 and 5");
            return List.of(2, 4);
        }
        return List.of(0, 1);
    }

    /** Whether a comment says so, or the first column has dates, or the next two share more names than the first two. */
    private boolean beginsWithTimes(int index) {
        if (width < 3 || top.banner().matches("%\\s*a?sym\\b.*")) {
            return false;
        }
        if (!top.comments().isEmpty()) {
            List<String> words = List.of(top.comments()
                    .get(top.comments().size() - 1)
                    .replaceFirst("^[#%\\s]+", "")
                    .split("[\\s,;|]+", -1));
            if (words.size() == width && EndColumns.isLog(words)) {
                return !EndColumns.headed(words).equals(List.of(0, 1));
            }
        }
        String first = cells.get(index).isEmpty() ? "" : cells.get(index).get(0);
        return (!isNumber(first) && Times.looksLikeTime(first)) || shared(1, 2) > Math.max(0.1, 2 * shared(0, 1));
    }

    /** The share of two columns' different cells that are in both. */
    private double shared(int one, int other) {
        Set<String> all = column(one);
        Set<String> second = column(other);
        int apart = all.size() + second.size();
        all.addAll(second);
        return (double) (apart - all.size()) / all.size();
    }

    private Set<String> column(int position) {
        return cells.stream()
                .filter(row -> position < row.size())
                .map(row -> row.get(position))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
