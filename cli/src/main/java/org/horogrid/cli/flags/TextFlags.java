package org.horogrid.cli.flags;

import java.time.ZoneId;
import org.horogrid.formats.TextOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that settle what a scenario or a trace leaves ambiguous. */
public final class TextFlags {
    @Mixin
    private EncodingFlag encoding = new EncodingFlag();

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "How to read a number such as 1,000.")
    private TextOptions.@Nullable DecimalMark decimalMark;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read a date such as 03/04/2004.")
    private TextOptions.@Nullable DateOrder dateOrder;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "Zone of times that state none, such as Europe/Paris. Default: UTC.")
    private @Nullable ZoneId zone;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description = "A log's columns, as in time,from,to or from,to,-,time or from=Caller,to=Callee,time=4.")
    private @Nullable String columns;

    @Option(
            names = "--time-format",
            paramLabel = "FORMAT",
            description = "A log's times: seconds, ms, us, ns, minutes, hours, days, spreadsheet, or a pattern such as"
                    + " 'dd/MM/yyyy HH:mm'.")
    private @Nullable String timeFormat;

    /** Whether a flag was given that only a trace can use. */
    public boolean needTrace() {
        return columns != null || timeFormat != null;
    }

    public TextOptions options() {
        TextOptions options = encoding.options();
        options = columns == null ? options : options.withColumns(columns);
        options = timeFormat == null ? options : options.withTimeFormat(timeFormat);
        if (decimalMark != null) {
            options = options.withDecimalMark(decimalMark);
        }
        if (dateOrder != null) {
            options = options.withDateOrder(dateOrder);
        }
        return zone == null ? options : options.withZone(zone);
    }
}
