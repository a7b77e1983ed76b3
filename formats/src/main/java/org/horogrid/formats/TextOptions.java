package org.horogrid.formats;

import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.horogrid.formats.internal.trace.ColumnChoice;
import org.horogrid.formats.internal.trace.TimeFormat;
import org.jspecify.annotations.Nullable;

/** Immutable settings for what a text file leaves ambiguous: its encoding, decimal mark, date order and time zone, and a trace's columns and time format. */
public final class TextOptions {
    /** How to read a date such as 03/04/2004. */
    public enum DateOrder {
        /** The day comes first. */
        DMY,
        /** The month comes first. */
        MDY
    }

    /** How to read a number such as 1,000 or 1.000. The other mark groups thousands. */
    public enum DecimalMark {
        /** 1.000 is one, and 1,000 a thousand. */
        POINT,
        /** 1,000 is one, and 1.000 a thousand. */
        COMMA
    }

    private final @Nullable Charset encoding;
    private final @Nullable DecimalMark decimalMark;
    private final @Nullable DateOrder dateOrder;
    private final ZoneId zone;
    private final @Nullable String columns;
    private final @Nullable String timeFormat;

    private TextOptions(
            @Nullable Charset encoding,
            @Nullable DecimalMark decimalMark,
            @Nullable DateOrder dateOrder,
            ZoneId zone,
            @Nullable String columns,
            @Nullable String timeFormat) {
        this.columns = columns;
        this.timeFormat = timeFormat;
        this.encoding = encoding;
        this.decimalMark = decimalMark;
        this.dateOrder = dateOrder;
        this.zone = zone;
    }

    /** Returns the options that detect the encoding and the date order, and take times to be in UTC. */
    public static TextOptions defaults() {
        return new TextOptions(null, null, null, ZoneOffset.UTC, null, null);
    }

    /** Returns these options with the encoding of files that have no byte-order mark. */
    public TextOptions withEncoding(Charset charset) {
        return new TextOptions(charset, decimalMark, dateOrder, zone, columns, timeFormat);
    }

    /** Returns these options with the decimal mark of those numbers in a table that could be read in two ways. */
    public TextOptions withDecimalMark(DecimalMark mark) {
        return new TextOptions(encoding, mark, dateOrder, zone, columns, timeFormat);
    }

    /** Returns these options with the order of day and month in numeric dates. */
    public TextOptions withDateOrder(DateOrder order) {
        return new TextOptions(encoding, decimalMark, order, zone, columns, timeFormat);
    }

    /** Returns these options with the zone of calendar times that state none. */
    public TextOptions withZone(ZoneId timeZone) {
        return new TextOptions(encoding, decimalMark, dateOrder, timeZone, columns, timeFormat);
    }

    /**
     * Returns these options with the columns of a trace.
     *
     * @param choice what each column holds, as in {@code time,from,to} or {@code from,to,-,time}; or headings and
     *     numbers from 1, as in {@code from=Caller,time=4}; or those of sender, recipient and time, as in {@code 2,3,1}
     * @throws org.horogrid.grid.BadInputException if the choice has none of these forms
     */
    public TextOptions withColumns(String choice) {
        ColumnChoice.parse(choice);
        return new TextOptions(encoding, decimalMark, dateOrder, zone, choice, timeFormat);
    }

    /**
     * Returns these options with the form of a trace's times.
     *
     * @param format {@code seconds}, {@code milliseconds}, {@code microseconds}, {@code nanoseconds}, {@code minutes},
     *     {@code hours}, {@code days}, {@code spreadsheet}, or a pattern of {@link java.time.format.DateTimeFormatter}
     *     or of {@code strftime}
     * @throws org.horogrid.grid.BadInputException if the format is none of these
     */
    public TextOptions withTimeFormat(String format) {
        TimeFormat.parse(format);
        return new TextOptions(encoding, decimalMark, dateOrder, zone, columns, format);
    }

    /** Returns the columns of a trace, unless they are to be detected. */
    public Optional<String> columns() {
        return Optional.ofNullable(columns);
    }

    /** Returns the form of a trace's times, unless it is to be detected. */
    public Optional<String> timeFormat() {
        return Optional.ofNullable(timeFormat);
    }

    /** Returns the encoding of files that have no byte-order mark, unless it is to be detected. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Returns the decimal mark, if one was given. */
    public Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }

    /** Returns the order of day and month, unless it is to be detected. */
    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(dateOrder);
    }

    /** Returns the zone of calendar times that state none. */
    public ZoneId zone() {
        return zone;
    }
}
