package org.horogrid.cli.messages;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.TraceReading;
import org.jspecify.annotations.Nullable;

/** What {@code simulate} says about how it read a log. Without a log it says nothing. */
final class TraceSummary {
    static final TraceSummary NONE = new TraceSummary(null, 1);

    private final @Nullable TraceReading reading;
    private final double secondsPerTick;

    TraceSummary(@Nullable TraceReading reading, double secondsPerTick) {
        this.reading = reading;
        this.secondsPerTick = secondsPerTick;
    }

    /** Warns before the run, which may be long. */
    void warn(Terminal terminal) {
        if (reading != null) {
            reading.warnings(secondsPerTick).forEach(terminal::note);
        }
    }

    void print(Terminal terminal) throws IOException {
        if (reading != null) {
            for (Map.Entry<String, String> line : reading.summary().entrySet()) {
                terminal.row(line.getKey(), line.getValue());
            }
        }
    }

    /** Returns the paragraphs for a report. */
    List<String> remarks() {
        return reading == null ? List.of() : reading.describe(secondsPerTick);
    }

    /** Returns the fields of a run, with the field {@code trace} after them. */
    Map<String, Object> after(Map<String, Object> run) {
        if (reading == null) {
            return run;
        }
        Map<String, Object> trace = new LinkedHashMap<>();
        trace.put("columns", reading.columns());
        trace.put("headings", reading.headings());
        trace.put("unit", reading.unit());
        trace.put("names", reading.names());
        trace.put("messages", reading.messages());
        trace.put("first", time(reading.first(), reading.isDated()));
        trace.put("last", time(reading.last(), reading.isDated()));
        trace.put("skippedRows", reading.skippedRows());
        trace.put("skipped", reading.skipped());
        trace.put("warnings", reading.warnings(secondsPerTick));
        Map<String, Object> all = new LinkedHashMap<>(run);
        all.put("trace", trace);
        return all;
    }

    private static String time(Instant time, boolean dated) {
        BigDecimal seconds = BigDecimal.valueOf(time.getEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9));
        return dated ? time.toString() : seconds.stripTrailingZeros().toPlainString();
    }
}
