package org.horogrid.formats.internal.trace;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.horogrid.formats.TextOptions;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.formats.internal.text.Column;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.Table;
import org.horogrid.formats.internal.text.Times;
import org.horogrid.grid.BadInputException;

/** Reads a whole column of times, under one decision about their unit or form. */
final class TimeColumn {
    private final Column cells;
    private final IntToLongFunction lineOf;
    private final String file;
    private final TextOptions options;
    private final Remarks remarks;
    private final Times times;
    private final long[] micros;

    /**
     * The times in microseconds, and how they were written.
     *
     * @param dated whether they count from 1970, and not from some moment of the log's own
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Read(long[] micros, String unit, boolean dated) {}

    TimeColumn(Column cells, IntToLongFunction lineOf, String file, TextOptions options, Remarks remarks) {
        this.cells = cells;
        this.lineOf = lineOf;
        this.file = file;
        this.options = options;
        this.remarks = remarks;
        times = new Times(options);
        micros = new long[cells.size()];
    }

    /** The heading may name the unit. Only under a true header can the numbers be a spreadsheet's days. */
    Read read(TimeFormat format, String heading, boolean headed) {
        if (format.isPattern()) {
            forEachRow(row -> micros[row] = format.micros(text(row), options.zone()));
            return new Read(micros, "dates as " + format.text(), true);
        }
        Unit named = format.unit() == null ? Unit.ofHeading(heading) : format.unit();
        String compact = named == null ? CompactDates.formatOf(cells) : null;
        if (compact != null) {
            forEachRow(row -> micros[row] = CompactDates.micros(cells, row, options.zone()));
            return new Read(micros, "dates as " + compact + inZone(), true);
        }
        if (named == null && Headings.key(heading).equals("year") && allMatch("[12]\\d{3}")) {
            return read(TimeFormat.parse("yyyy"), heading, headed);
        }
        if (Times.isClock(cells.text(0))) {
            forEachRow(row -> micros[row] = Times.clock(text(row)));
            remarks.note("the times have no dates, so all are taken to be of one day");
            return new Read(micros, "times of day", false);
        }
        BitSet numbers = new BitSet();
        DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
        boolean allUnix = readDates(numbers, sizes);
        String dates = "dates" + times.orderTaken() + inZone();
        if (numbers.isEmpty()) {
            return new Read(micros, dates, true);
        }
        double largest = Math.max(sizes.getMax(), -sizes.getMin());
        Unit bySize = Unit.ofSize(largest);
        Unit unit = named == null || (format.unit() == null && named == Unit.SECONDS) ? bySize : named;
        boolean onlyNumbers = sizes.getCount() == micros.length;
        if (headed
                && named == null
                && onlyNumbers
                && !Headings.key(heading).equals("t")
                && sizes.getMin() >= Unit.FIRST_DAY
                && sizes.getMax() < Unit.LAST_DAY) {
            throw Problems.at(
                    file,
                    lineOf.applyAsLong(0),
                    new SettingNeededException(
                            Setting.TIME_FORMAT,
                            "the times look like a spreadsheet's day numbers, but may be seconds"));
        }
        // Logs that were joined may differ in unit. Nothing else makes every row a date of our time.
        boolean mixed = format.unit() == null && allUnix && Unit.ofSize(sizes.getMin()) != bySize;
        forEachRow(row -> {
            if (numbers.get(row)) {
                long whole = cells.whole(row);
                Unit own = mixed ? Unit.ofSize(number(row).doubleValue()) : unit;
                micros[row] = whole >= 0 ? own.micros(whole) : own.micros(number(row));
            }
        });
        String label = mixed ? Unit.ofSize(sizes.getMin()).label() + " to " + bySize.label() : unit.label();
        if (mixed) {
            remarks.note(
                    "the Unix times differ in unit, so each is read in the one that gives a year from 1980 to 2100");
        }
        boolean dated = !onlyNumbers || unit == Unit.SPREADSHEET || (Profile.isUnixTime(largest) && unit == bySize);
        return new Read(micros, onlyNumbers ? label : dates + " and " + label, dated);
    }

    /** Reads the cells that are dates and measures the others. Returns whether all of those are Unix times. */
    private boolean readDates(BitSet numbers, DoubleSummaryStatistics sizes) {
        BitSet ambiguous = new BitSet();
        boolean[] allUnix = {true};
        forEachRow(row -> {
            long whole = cells.whole(row);
            String text = whole >= 0 ? "" : text(row);
            BigDecimal number = whole >= 0 ? null : times.number(text);
            if (whole >= 0 || number != null) {
                double size = number == null ? (double) whole : number.doubleValue();
                numbers.set(row);
                sizes.accept(size);
                allUnix[0] &= Profile.isUnixTime(size);
            } else {
                Times.Reading reading = times.date(text, lineOf.applyAsLong(row));
                micros[row] = reading.dayFirst();
                if (reading.dayFirst() != reading.monthFirst()) {
                    ambiguous.set(row);
                }
            }
        });
        if (times.monthFirst(file)) {
            ambiguous.stream()
                    .forEach(row -> micros[row] =
                            times.date(text(row), lineOf.applyAsLong(row)).monthFirst());
        }
        return allUnix[0];
    }

    private BigDecimal number(int row) {
        return Objects.requireNonNull(times.number(cells.text(row)));
    }

    private String inZone() {
        return options.zone().equals(ZoneOffset.UTC) ? "" : ", in " + options.zone();
    }

    private boolean allMatch(String regex) {
        return IntStream.range(0, cells.size())
                .mapToObj(cells::text)
                .allMatch(Pattern.compile(regex).asMatchPredicate());
    }

    private String text(int row) {
        return Table.required("time", cells.text(row));
    }

    private void forEachRow(IntConsumer action) {
        for (int row = 0; row < micros.length; row++) {
            try {
                action.accept(row);
            } catch (BadInputException e) {
                throw Problems.at(file, lineOf.applyAsLong(row), e);
            }
        }
    }
}
