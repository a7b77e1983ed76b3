package org.horogrid.formats.internal.trace;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.horogrid.formats.TextOptions;
import org.horogrid.formats.internal.text.Columns;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Header;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.Table;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.formats.internal.text.Times;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Memory;

/** Collects the rows of a message log into primitive arrays. */
public final class TraceReader {
    private static final List<String> SNAP = List.of("from", "to", "time");
    private static final List<String> KONECT = List.of("from", "to", "weight", "time");
    private static final Columns COLUMNS = new Columns(SNAP, List.of(), aliases(), TraceReader::bareColumns);
    private static final int BYTES_A_ROW = 56;
    private static final int BYTES_A_NAME = 300;
    // The numbers that spreadsheets give the years 1970 to 2099, once read as seconds.
    private static final long FIRST_DAY_NUMBER = 25_569_000_000L;
    private static final long LAST_DAY_NUMBER = 73_051_000_000L;

    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private int[] from = new int[1024];
    private int[] to = new int[1024];
    private long[] dayFirst = new long[1024];
    private long[] monthFirst = new long[1024];
    private int size;

    public ParsedTrace read(TextLines lines, TextOptions options) {
        String file = lines.file();
        Times times = new Times(options);
        boolean mayBeDays;
        try (Table table = Table.open(lines, COLUMNS, Set.of("from", "to"))) {
            Header header = table.header();
            if (header.firstComment().matches("%\\s*bip\\b.*")) {
                throw Problems.at(file, 1, "this KONECT network is bipartite, so it is not a log of messages");
            }
            if (header.firstComment().matches("%\\s*a?sym\\b.*")
                    && header.firstRow() != null
                    && header.headings().equals(SNAP)) {
                throw Problems.at(file, 1, "this KONECT network has no times; expected: from to weight time");
            }
            mayBeDays = header.firstRow() == null && header.headings().stream().noneMatch("seconds"::equalsIgnoreCase);
            table.forEachRow(() -> add(table, times));
        }
        if (size == 0) {
            throw new BadInputException(file + ": the trace has no messages");
        }
        long[] chosen = times.monthFirst(file) ? monthFirst : dayFirst;
        if (mayBeDays
                && Arrays.stream(chosen, 0, size)
                        .allMatch(time -> time >= FIRST_DAY_NUMBER && time < LAST_DAY_NUMBER)) {
            throw new BadInputException(
                    file
                            + ": the times look like a spreadsheet's day numbers; save them as dates, or, if they are seconds, head their column 'seconds'");
        }
        return new ParsedTrace(
                List.copyOf(numbers.keySet()),
                Arrays.copyOf(from, size),
                Arrays.copyOf(to, size),
                Arrays.copyOf(chosen, size));
    }

    private void add(Table row, Times times) {
        if (size == from.length) {
            int capacity = size + size / 2;
            Memory.require(
                    size > 1 << 30 ? Double.MAX_VALUE : (double) capacity * BYTES_A_ROW,
                    "a trace of more than " + size + " messages",
                    "replay a part of it");
            from = Arrays.copyOf(from, capacity);
            to = Arrays.copyOf(to, capacity);
            dayFirst = Arrays.copyOf(dayFirst, capacity);
            monthFirst = Arrays.copyOf(monthFirst, capacity);
        }
        from[size] = number(row.name("from"));
        to[size] = number(row.name("to"));
        String date = row.value("date");
        String time = date.isEmpty() ? row.required("time") : row.value("time");
        if (!date.isEmpty() && !Times.looksLikeTime(time)) {
            time = Fields.trim(date + " " + time);
        }
        Times.Reading reading = times.read(time, row.line());
        dayFirst[size] = reading.dayFirst();
        monthFirst[size] = reading.monthFirst();
        size++;
    }

    private int number(String name) {
        int next = numbers.size();
        Integer known = numbers.putIfAbsent(name, next);
        if (known == null && next % 65_536 == 65_535) {
            Memory.require(
                    (double) next * BYTES_A_NAME, "a trace of more than " + next + " names", "replay a part of it");
        }
        return known == null ? next : known;
    }

    private static List<String> bareColumns(List<String> row) {
        if (row.size() == 3 && Times.looksLikeTime(row.get(2))) {
            return SNAP;
        }
        return row.size() == 4 && Numbers.parse(row.get(2)) != null && Times.looksLikeTime(row.get(3))
                ? KONECT
                : List.of();
    }

    private static Map<String, String> aliases() {
        Map<String, String> aliases = new HashMap<>();
        Stream.of("source", "src", "sender", "fromid", "sourceid", "senderid", "fromnodeid")
                .forEach(name -> aliases.put(name, "from"));
        Stream.of(
                        "target",
                        "dst",
                        "tgt",
                        "dest",
                        "destination",
                        "recipient",
                        "receiver",
                        "toid",
                        "targetid",
                        "recipientid",
                        "receiverid",
                        "tonodeid")
                .forEach(name -> aliases.put(name, "to"));
        Stream.of("timestamp", "datetime", "unixtime", "unixts", "ts", "sent", "sentat", "createdat", "when", "seconds")
                .forEach(name -> aliases.put(name, "time"));
        aliases.put("day", "date");
        return Map.copyOf(aliases);
    }
}
