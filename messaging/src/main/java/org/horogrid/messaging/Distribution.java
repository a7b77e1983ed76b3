package org.horogrid.messaging;

import java.util.List;
import org.horogrid.grid.BadInputException;
import org.horogrid.messaging.internal.figures.TickHistogram;

/** A distribution of numbers of ticks. Percentiles are exact below 32,768, and within one part in 10,000 above. */
public final class Distribution {
    private final TickHistogram values;

    /**
     * A range of values.
     *
     * @param from the least value of the range
     * @param to the greatest value of the range
     * @param count how many values lie in it
     */
    public record Bin(long from, long to, long count) {}

    Distribution(TickHistogram values) {
        this.values = values.settle();
    }

    /** The number of values. */
    public long count() {
        return values.count();
    }

    /** The mean, or 0 if there are no values. */
    public double mean() {
        return values.mean();
    }

    /** The greatest value, or 0 if there is none. */
    public long max() {
        return values.max();
    }

    /** The least value that this percentage of the values, from 0 to 100, does not exceed. */
    public long percentile(double percent) {
        if (!(percent >= 0 && percent <= 100)) {
            throw new BadInputException("a percentile runs from 0 to 100, not " + percent);
        }
        return values.percentile(percent);
    }

    /** At most this many bins of equal width, from 0 to the greatest value; none if there are no values. */
    public List<Bin> bins(int most) {
        if (most < 1) {
            throw new BadInputException("a histogram needs at least one bin");
        }
        return values.bins(most);
    }
}
