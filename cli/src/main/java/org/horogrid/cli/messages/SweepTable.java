package org.horogrid.cli.messages;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.horogrid.cli.output.Terminal;
import org.horogrid.messaging.Estimate;
import org.horogrid.messaging.SweepPoint;
import org.jspecify.annotations.Nullable;

/** What {@code sweep} prints. */
final class SweepTable {
    private SweepTable() {}

    static Map<String, @Nullable Object> fields(SweepPoint point) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("rate", point.rate());
        fields.put("lambda", point.lambda());
        fields.put("seeds", point.seeds());
        fields.put("meanDelay", fields(point.meanDelay()));
        fields.put("p99Delay", fields(point.p99Delay()));
        fields.put("meanHops", fields(point.meanHops()));
        fields.put("longestQueue", fields(point.longestQueue()));
        fields.put("utilisation", fields(point.utilisation()));
        fields.put("saturatingRate", defined(point.saturatingRate()));
        fields.put("saturated", point.saturated());
        return fields;
    }

    private static Map<String, @Nullable Object> fields(Estimate estimate) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("mean", defined(estimate.mean()));
        fields.put("margin", defined(estimate.margin()));
        return fields;
    }

    private static @Nullable Double defined(double value) {
        return Double.isNaN(value) ? null : Double.valueOf(value);
    }

    static void print(Terminal terminal, List<SweepPoint> points) throws IOException {
        row(terminal, "lambda", "rate", "mean delay (95%)", "p99 delay", "hops", "queue", "utilisation", "");
        for (int i = 0; i < points.size(); i++) {
            SweepPoint point = points.get(i);
            Estimate delay = point.meanDelay();
            row(
                    terminal,
                    round(point.lambda(), 6),
                    round(point.rate(), 6),
                    round(delay.mean(), 3) + (Double.isNaN(delay.margin()) ? "" : " +- " + round(delay.margin(), 2)),
                    round(point.p99Delay().mean(), 3),
                    round(point.meanHops().mean(), 3),
                    round(point.longestQueue().mean(), 3),
                    round(point.utilisation().mean(), 3),
                    point.saturated() ? "saturated" : "");
            boolean last = i + 1 == points.size() || points.get(i + 1).lambda() != point.lambda();
            if (last && !Double.isNaN(point.saturatingRate())) {
                terminal.print(" ".repeat(9) + "the busiest link fills at a rate of about "
                        + round(point.saturatingRate(), 3));
            }
        }
    }

    private static void row(Terminal terminal, Object... cells) throws IOException {
        terminal.print(String.format(Locale.ROOT, "%8s %11s %20s %10s %7s %8s %12s  %s", cells)
                .stripTrailing());
    }

    private static String round(double value, int digits) {
        return Double.isNaN(value)
                ? "-"
                : BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
