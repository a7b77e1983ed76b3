package org.horogrid.formats;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.trace.ParsedTrace;

/** How a log was read: what was guessed or stated, and what came of it. Show it, so that a wrong guess is seen. */
public final class TraceReading {
    private final ParsedTrace.Choices choices;
    private final int names;
    private final int messages;
    private final long first;
    private final long last;
    private final boolean dated;

    TraceReading(ParsedTrace trace) {
        choices = trace.choices();
        names = trace.names().size();
        messages = trace.micros().length;
        first = trace.micros()[0];
        last = trace.micros()[messages - 1];
        dated = trace.dated();
    }

    /** Returns the column, counted from 1, of {@code from}, {@code to}, {@code time} and any date, cc or bcc. */
    public Map<String, Integer> columns() {
        return choices.columns();
    }

    /** Returns the headings of those {@link #columns} that have one, under the same keys. */
    public Map<String, String> headings() {
        return choices.headings();
    }

    /** Returns how the times were written, in words such as {@code milliseconds} or {@code dates, day first}. */
    public String unit() {
        return choices.unit();
    }

    /** Returns the number of names. */
    public int names() {
        return names;
    }

    /** Returns the number of messages. */
    public int messages() {
        return messages;
    }

    /** Returns the earliest time. A log that counts from a moment of its own has that moment at the epoch. */
    public Instant first() {
        return Instant.EPOCH.plus(first, ChronoUnit.MICROS);
    }

    /** Returns the latest time, counted as {@link #first} is. */
    public Instant last() {
        return Instant.EPOCH.plus(last, ChronoUnit.MICROS);
    }

    /** Tells whether the times are real dates, and not a count from some moment of the log's own. */
    public boolean isDated() {
        return dated;
    }

    /** Returns the number of rows that gave no message, apart from comments, blank rows and headers. */
    public int skippedRows() {
        return choices.skippedRows();
    }

    /** Returns the line and the reason for each of the first five rows skipped. */
    public List<String> skipped() {
        return choices.skips();
    }

    /**
     * Returns what a user should check, a sentence each.
     *
     * @param secondsPerTick the length of a tick in the replay
     */
    public List<String> warnings(double secondsPerTick) {
        List<String> warnings = new ArrayList<>(choices.notes());
        if (messages > 1 && (double) (last - first) / 1e6 < secondsPerTick) {
            warnings.add("the whole log lasts under one tick (" + seconds(last - first)
                    + "), so every message is sent at tick 0; check that column "
                    + columns().get("time") + " holds times");
        }
        return List.copyOf(warnings);
    }

    /** Returns all but the warnings as labelled lines of text, in the order in which to show them. */
    public Map<String, String> summary() {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put(
                "trace",
                String.format(
                        Locale.ROOT,
                        "%,d %s, %,d %s",
                        messages,
                        messages == 1 ? "message" : "messages",
                        names,
                        names == 1 ? "name" : "names"));
        lines.put("columns", columns().keySet().stream().map(this::column).collect(Collectors.joining(", ")));
        lines.put("time unit", unit());
        lines.put("first time", dated ? first().toString() : seconds(first));
        lines.put("last time", dated ? last().toString() : seconds(last));
        lines.put(
                "rows skipped",
                skippedRows() == 0
                        ? "none"
                        : String.format(
                                Locale.ROOT,
                                "%,d (%s%s)",
                                skippedRows(),
                                String.join("; ", skipped()),
                                skippedRows() > skipped().size() ? "; and more" : ""));
        return Collections.unmodifiableMap(lines);
    }

    /**
     * Returns the summary and the warnings as sentences.
     *
     * @param secondsPerTick the length of a tick in the replay
     */
    public List<String> describe(double secondsPerTick) {
        return Stream.concat(
                        Stream.of(toString()), warnings(secondsPerTick).stream().map(text -> "Warning: " + text + "."))
                .toList();
    }

    private String column(String role) {
        String heading = headings().get(role);
        return role + " = " + columns().get(role) + (heading == null ? "" : " " + Problems.quote(heading));
    }

    private static String seconds(long micros) {
        return BigDecimal.valueOf(micros, 6).stripTrailingZeros().toPlainString() + " s";
    }

    /** Returns the {@link #summary} as one paragraph. */
    @Override
    public String toString() {
        return summary().entrySet().stream()
                .map(line -> Character.toUpperCase(line.getKey().charAt(0))
                        + line.getKey().substring(1) + ": " + line.getValue() + ".")
                .collect(Collectors.joining(" "));
    }
}
