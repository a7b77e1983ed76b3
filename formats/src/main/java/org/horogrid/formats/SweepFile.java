package org.horogrid.formats;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.horogrid.formats.internal.text.CsvWriter;
import org.horogrid.messaging.Estimate;
import org.horogrid.messaging.SweepPoint;
import org.horogrid.messaging.Trial;

/** Writes the results of a sweep as CSV. Measures have nine significant digits, and an undefined one is empty. */
public final class SweepFile {
    private static final MathContext DIGITS = new MathContext(9);

    private SweepFile() {}

    /** Writes one row for each rate and λ. */
    public static void writePoints(List<SweepPoint> points, Writer out) throws IOException {
        out.write(
                "rate,lambda,seeds,mean_delay,mean_delay_margin,p99_delay,p99_delay_margin,mean_hops,mean_hops_margin,"
                        + "longest_queue,longest_queue_margin,utilisation,utilisation_margin,saturating_rate,saturated\n");
        CsvWriter csv = new CsvWriter(out);
        for (SweepPoint point : points) {
            csv.plain(exact(point.rate())).plain(exact(point.lambda())).number(point.seeds());
            for (Estimate figure : List.of(
                    point.meanDelay(), point.p99Delay(), point.meanHops(), point.longestQueue(), point.utilisation())) {
                csv.plain(measure(figure.mean())).plain(measure(figure.margin()));
            }
            csv.plain(measure(point.saturatingRate()))
                    .plain(String.valueOf(point.saturated()))
                    .endRow();
        }
    }

    /** Writes one row for each trial. */
    public static void writeTrials(List<Trial> trials, Writer out) throws IOException {
        out.write("rate,lambda,seed,deliveries,mean_delay,p99_delay,mean_hops,longest_queue,utilisation\n");
        CsvWriter csv = new CsvWriter(out);
        for (Trial trial : trials) {
            csv.plain(exact(trial.rate()))
                    .plain(exact(trial.lambda()))
                    .number(trial.seed())
                    .number(trial.deliveries());
            csv.plain(measure(trial.meanDelay())).number(trial.p99Delay()).plain(measure(trial.meanHops()));
            csv.number(trial.longestQueue()).plain(measure(trial.utilisation())).endRow();
        }
    }

    private static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String measure(double value) {
        return Double.isNaN(value)
                ? ""
                : exact(BigDecimal.valueOf(value).round(DIGITS).doubleValue());
    }
}
