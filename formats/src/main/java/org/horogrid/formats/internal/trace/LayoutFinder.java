package org.horogrid.formats.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Header;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.SheetLine;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.formats.internal.text.Times;
import org.horogrid.grid.BadInputException;

/** Finds the delimiter and the header of a log, and leaves its lines at the first row. */
final class LayoutFinder {
    /** A comma comes late, as it may be a decimal mark between the others. */
    private static final List<Character> DELIMITERS = List.of(';', '\t', '|', ',', ' ');

    private static final int SAMPLE = 80;
    private static final int MOST_TITLES = 30;
    private static final int MOST_CHARACTERS = 1 << 20;
    private static final Pattern COMMENT_LEAD =
            Pattern.compile("(?i)^[#%\\s]+(?:(?:columns?|fields?|format|header)\\s*[:=]?\\s+)?");

    private final TextLines lines;
    private final ColumnChoice choice;
    private final Remarks remarks;
    private final List<Line> sample = new ArrayList<>();
    private final List<Line> comments = new ArrayList<>();
    /** Every line read since the first of the sample. */
    private final List<String> read = new ArrayList<>();

    private List<Character> delimiters = DELIMITERS;
    private String banner = "";

    private record Line(long number, String text) {
        List<String> fields(char delimiter) {
            return Fields.withoutPadding(Fields.ofLine(text, delimiter));
        }
    }

    LayoutFinder(TextLines lines, ColumnChoice choice, Remarks remarks) {
        this.lines = lines;
        this.choice = choice;
        this.remarks = remarks;
    }

    LogLayout find() {
        readSample();
        if (banner.regionMatches(true, 0, "%%MatrixMarket", 0, "%%MatrixMarket".length())) {
            throw Problems.at(
                    lines.file(), 1, "this Matrix Market file is a network with no times, not a log of messages");
        }
        if (banner.matches("%\\s*bip\\b.*") && !choice.isGiven()) {
            throw Problems.at(lines.file(), 1, "this KONECT network is bipartite, so it is not a log of messages");
        }
        if (sample.isEmpty()) {
            throw Problems.at(lines.file(), 1, "the file has no rows; expected the columns from,to,time");
        }
        for (int i = 0; i < Math.min(MOST_TITLES, sample.size()); i++) {
            for (char delimiter : delimiters) {
                if (isHeader(i, delimiter)) {
                    return headed(i, delimiter);
                }
            }
        }
        return byRows();
    }

    private void readSample() {
        long characters = 0;
        while (sample.size() < SAMPLE && characters < MOST_CHARACTERS) {
            String text = lines.next();
            if (text == null) {
                break;
            }
            Character stated = sample.isEmpty() ? Header.statedDelimiter(text) : null;
            if (stated != null) {
                delimiters = List.of(stated);
            } else if (Header.isComment(text) && !text.matches("#[,;\t].*")) {
                banner = banner.isEmpty() && sample.isEmpty() ? SheetLine.plain(text) : banner;
                if (comments.size() == SAMPLE) {
                    comments.remove(0);
                }
                comments.add(new Line(lines.number(), text));
            } else if (text.chars().anyMatch(Character::isLetterOrDigit)) {
                sample.add(new Line(lines.number(), text));
            }
            if (!sample.isEmpty()) {
                read.add(text);
                characters += text.length() + 1;
            }
        }
    }

    private boolean isHeader(int index, char delimiter) {
        List<String> fields = sample.get(index).fields(delimiter);
        if (fields.size() < 3) {
            return false;
        }
        Map<Role, Integer> roles = Headings.roles(fields);
        if (!Role.suffice(roles) && !choice.isHeader(fields)) {
            return false;
        }
        boolean fitsNext = index + 1 < sample.size()
                && sample.get(index + 1).fields(delimiter).size() == fields.size()
                && isRow(sample.get(index + 1).fields(delimiter));
        boolean prose = delimiter == ' ' && fields.size() > roles.size() + 1 && !fitsNext;
        // Names such as a and b, with a group such as t, do not make a row a header.
        boolean data = isRow(fields)
                && !fields.stream().map(Headings::key).toList().containsAll(List.of("from", "to"))
                && roles.values().stream().anyMatch(at -> fields.get(at).length() == 1);
        return !prose && !data;
    }

    private LogLayout headed(int index, char delimiter) {
        skipTo(index, sample.get(index).number() + 1);
        List<String> headings = Fields.ofLine(sample.get(index).text(), delimiter);
        return new LogLayout(delimiter, headings.size(), headings, true, banner);
    }

    /** With no header that is known, the delimiter is the one that makes most lines into rows of one width. */
    private LogLayout byRows() {
        char delimiter = delimiters.get(0);
        int most = 0;
        for (char candidate : delimiters) {
            Map<Integer, Integer> widths = new HashMap<>();
            for (Line line : sample) {
                List<String> fields = line.fields(candidate);
                // Rows that end in free text have any width.
                int width = candidate != ' ' || choice.isGiven() ? 0 : Math.min(fields.size(), 5);
                // Times of the user's own form may hold a delimiter, which leaves whole fields in the first.
                boolean fits =
                        isRow(fields) && !(choice.isGiven() && fields.get(0).split(",", -1).length > 2);
                int count = fits ? widths.merge(width, 1, Integer::sum) : 0;
                // Text between other delimiters has spaces too, so they must do much better.
                if (count > most && (candidate != ' ' || delimiter == ' ' || delimiter == '\t' || count > 2 * most)) {
                    most = count;
                    delimiter = candidate;
                }
            }
        }
        if (most == 0) {
            return withoutTimes();
        }
        int first = 0;
        while (!isRow(sample.get(first).fields(delimiter)) || isDatedTitle(first, delimiter)) {
            first++;
        }
        int width = sample.get(first).fields(delimiter).size();
        List<String> above = first == 0 ? List.of() : sample.get(first - 1).fields(delimiter);
        if (above.size() >= width && (delimiter != ' ' || above.size() == width)) {
            return headed(first - 1, delimiter);
        }
        boolean titled = sample.subList(0, first).stream()
                .allMatch(line -> SheetLine.plain(line.text()).chars().limit(1).anyMatch(Character::isLetter));
        if (!titled || first >= MOST_TITLES || first > Math.max(2, most) || 2 * most < sample.size() - first) {
            throw noLog();
        }
        skipTo(first, sample.get(first).number());
        return new LogLayout(delimiter, width, commented(sample.get(first).number(), delimiter, width), false, banner);
    }

    /** Words with a number among them, as in "Calls of March 2020", above rows of another width. */
    private boolean isDatedTitle(int index, char delimiter) {
        if (index + 2 >= sample.size() || delimiter != ' ' || choice.isGiven()) {
            return false;
        }
        List<String> next = sample.get(index + 1).fields(delimiter);
        return SheetLine.isProse(sample.get(index).text())
                && isRow(next)
                && !SheetLine.isProse(sample.get(index + 1).text())
                && next.size() == sample.get(index + 2).fields(delimiter).size();
    }

    /** Times in a form of the user's own are not recognised, so then the first line with enough fields will do. */
    private LogLayout withoutTimes() {
        for (char delimiter : delimiters) {
            List<String> fields = sample.get(0).fields(delimiter);
            if (choice.isGiven() && fields.size() >= 3 && fields.get(0).split(",", -1).length <= 2) {
                boolean numbered = fields.stream().anyMatch(field -> field.matches("\\D*\\d.*\\d.*"));
                if (!numbered) {
                    return headed(0, delimiter);
                }
                skipTo(0, sample.get(0).number());
                return new LogLayout(delimiter, fields.size(), List.of(), false, banner);
            }
        }
        throw noLog();
    }

    private BadInputException noLog() {
        Line top = sample.get(0);
        List<String> fields = delimiters.stream()
                .map(top::fields)
                .filter(row -> row.size() > 1)
                .findFirst()
                .orElse(List.of(top.text()));
        String cause = fields.size() == 2 && fields.stream().allMatch(field -> Numbers.plainWhole(field) >= 0)
                ? "a row of two columns is a link of a network with no times"
                : "this is no log of messages";
        return Problems.at(
                lines.file(),
                top.number(),
                cause + "; expected rows with the columns from,to,time, but the first line has "
                        + fields.stream()
                                .limit(MOST_TITLES)
                                .map(Problems::quote)
                                .collect(Collectors.joining(", ")));
    }

    /** Returns the headings in the nearest comment above the rows that names their ends, or none. */
    private List<String> commented(long firstRow, char delimiter, int width) {
        for (int i = comments.size() - 1; i >= 0; i--) {
            Line comment = comments.get(i);
            String text = COMMENT_LEAD.matcher(SheetLine.plain(comment.text())).replaceFirst("");
            for (char between : new char[] {delimiter, ',', '\t', ';', '|', ' '}) {
                List<String> fields = Fields.withoutPadding(Fields.ofLine(text, between));
                if (comment.number() < firstRow && fields.size() == width) {
                    Map<Role, Integer> roles = Headings.roles(fields);
                    boolean ends = roles.containsKey(Role.FROM) && roles.containsKey(Role.TO);
                    // "# from alice to bob" is prose.
                    boolean plain = Role.hasTime(roles) || fields.stream().anyMatch(Headings::deniesTime);
                    if ((ends && plain) || choice.isHeader(fields)) {
                        return fields;
                    }
                }
            }
        }
        return List.of();
    }

    /** Whether fields could be a message. Settings, such as {@code rule: B 3} and {@code grid = 7 3}, cannot. */
    private static boolean isRow(List<String> fields) {
        return fields.size() >= 3
                && !fields.get(0).endsWith(":")
                && !fields.get(0).contains(" = ")
                && !fields.get(1).equals("=")
                && fields.stream().anyMatch(field -> Times.looksLikeTime(field) || Times.isClock(field));
    }

    /** Reports the titles, and makes a line the next to be read. */
    private void skipTo(int titles, long number) {
        sample.subList(0, titles)
                .forEach(line -> remarks.skipped(
                        line.number(), Problems.quote(SheetLine.plain(line.text())) + " is taken for a title"));
        lines.unread(read.subList((int) (number - sample.get(0).number()), read.size()));
    }
}
