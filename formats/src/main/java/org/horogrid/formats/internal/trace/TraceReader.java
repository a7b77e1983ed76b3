package org.horogrid.formats.internal.trace;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.horogrid.formats.TextOptions;
import org.horogrid.formats.internal.text.Column;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Memory;

/** Reads a message log: finds its layout, takes in all its rows, and only then decides what they mean. */
public final class TraceReader {
    private final TextOptions options;
    private final Remarks remarks = new Remarks();
    private final ColumnChoice choice;
    private final LogLayout layout;
    private final DateParts parts;
    private final LogRows rows;
    private final Map<Role, Integer> roles;
    /** The row of each time. They differ only where a row has several times. */
    private IntUnaryOperator rowOf = IntUnaryOperator.identity();

    private TraceReader(TextLines lines, TextOptions options) {
        this.options = options;
        choice = options.columns().map(ColumnChoice::parse).orElse(ColumnChoice.NONE);
        layout = new LayoutFinder(lines, choice, remarks).find();
        Map<Role, Integer> named;
        try {
            named = choice.roles(layout.headings(), layout.width());
        } catch (BadInputException e) {
            throw Problems.at(lines.file(), Math.max(1, lines.number()), e);
        }
        parts = new DateParts(layout, choice.namesTime() ? Map.of() : named);
        rows = new LogRows(lines, layout, named, parts, choice.isGiven());
        if (rows.size() == 0) {
            throw new BadInputException(lines.file() + ": the trace has no messages");
        }
        roles = Role.suffice(named) ? named : new ColumnGuess(rows, layout, named).roles(remarks);
    }

    /** Returns the messages in order of time, and closes the lines. */
    public static ParsedTrace read(TextLines source, TextOptions options) {
        try (TextLines lines = source) {
            return TimeOrder.sorted(new TraceReader(lines, options).messages());
        }
    }

    private TimeColumn.Read times() {
        TimeFormat format = options.timeFormat().map(TimeFormat::parse).orElse(TimeFormat.NONE);
        Integer date = roles.remove(Role.DATE);
        int time = roles.computeIfAbsent(Role.TIME, role -> Objects.requireNonNull(date));
        Column cells = parts.column(rows, time, remarks);
        String form = "";
        if (date != null && date != time) {
            DateAndTime both = new DateAndTime(
                    rows, parts.column(rows, date, remarks), cells, layout.heading(time), format, remarks);
            cells = both.joined();
            if (cells.equals(rows.column(date))) {
                time = date;
                roles.put(Role.TIME, date);
            } else if (!cells.equals(rows.column(time))) {
                roles.put(Role.DATE, date);
            }
            format = both.spendsFormat() ? TimeFormat.NONE : format;
            form = both.spendsFormat() ? ", with " + both.clockForm() : "";
        }
        if (TimeSets.fill(cells)) {
            TimeSets sets = new TimeSets(cells, remarks);
            cells = sets.times();
            rowOf = sets::row;
        }
        boolean asWritten = cells.equals(rows.column(time));
        TimeColumn.Read read = new TimeColumn(cells, i -> rows.line(rowOf.applyAsInt(i)), rows.file(), options, remarks)
                .read(format, asWritten ? layout.heading(time) : "", asWritten && layout.headed());
        return new TimeColumn.Read(read.micros(), read.unit() + form, read.dated());
    }

    private ParsedTrace messages() {
        Ends ends = new Ends(rows, roles, choice.lists());
        TimeColumn.Read times = times();
        int size = count(ends, times.micros().length);
        int[] from = new int[size];
        int[] to = new int[size];
        long[] micros = new long[size];
        int at = 0;
        for (int i = 0; i < times.micros().length; i++) {
            int row = rowOf.applyAsInt(i);
            if (ends.hasSender(row)) {
                for (int recipient : ends.recipients(row)) {
                    from[at] = ends.sender(row);
                    to[at] = recipient;
                    micros[at++] = times.micros()[i];
                }
            }
        }
        Doubts.ofNames(ends.names(), from, to, choice.lists(), remarks);
        Doubts.ofColumns(layout, roles, remarks);
        return new ParsedTrace(ends.names(), from, to, micros, times.dated(), choices(times.unit()));
    }

    /** Counts the messages, and remarks on the rows that are not exactly one. */
    private int count(Ends ends, int times) {
        long size = 0;
        int several = 0;
        for (int i = 0; i < times; i++) {
            int row = rowOf.applyAsInt(i);
            int recipients = ends.hasSender(row) ? ends.recipients(row).length : 0;
            if (recipients == 0) {
                remarks.skipped(rows.line(row), ends.hasSender(row) ? "no recipient" : "no sender");
            }
            several += recipients > 1 ? 1 : 0;
            size += recipients;
        }
        if (size == 0) {
            throw rows.at(
                    0, new BadInputException("the row has no value for '" + (ends.hasSender(0) ? "to" : "from") + "'"));
        }
        Memory.require(
                size > 1 << 30 ? Double.MAX_VALUE : (double) size * LogRows.BYTES_A_MESSAGE,
                "a trace of " + size + " messages",
                "replay a part of it");
        if (several > 0) {
            remarks.note(String.format(
                    Locale.ROOT,
                    "%,d %s several recipients, and each gets a message",
                    several,
                    several == 1 ? "row has" : "rows have"));
        }
        return (int) size;
    }

    private ParsedTrace.Choices choices(String unit) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        Map<String, String> headings = new LinkedHashMap<>();
        roles.forEach((role, at) -> {
            columns.put(role.label(), at + 1);
            if (!layout.heading(at).isEmpty()) {
                headings.put(role.label(), layout.heading(at));
            }
        });
        return new ParsedTrace.Choices(
                Collections.unmodifiableMap(columns),
                Collections.unmodifiableMap(headings),
                unit,
                remarks.skippedRows(),
                remarks.skips(),
                remarks.notes());
    }
}
