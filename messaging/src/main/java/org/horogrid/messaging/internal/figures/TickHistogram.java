package org.horogrid.messaging.internal.figures;

import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramIterationValue;
import org.horogrid.messaging.Distribution.Bin;

/** Counts numbers of ticks, to four significant digits. */
public final class TickHistogram {
    private static final int SIGNIFICANT_DIGITS = 4;

    private final Histogram histogram = new Histogram(SIGNIFICANT_DIGITS);
    private double sum;
    private long max;

    /** Most values are small. Those are counted here, and entered at the end. */
    private final long[] small = new long[1 << 10];

    // Large ones come in runs of one value, which are entered at once.
    private long repeated;
    private long repeats;

    void add(long value) {
        if (value < small.length) {
            small[(int) value]++;
        } else {
            if (value != repeated) {
                enterRepeats();
                repeated = value;
            }
            repeats++;
        }
    }

    private void enterRepeats() {
        if (repeats > 0) {
            enter(repeated, repeats);
            repeats = 0;
        }
    }

    void add(TickHistogram other) {
        histogram.add(other.settle().histogram);
        sum += other.sum;
        max = Math.max(max, other.max);
    }

    private void enter(long value, long count) {
        histogram.recordValueWithCount(value, count);
        sum += (double) value * (double) count;
        max = Math.max(max, value);
    }

    /** Enters the pending values; nothing may be read before that. */
    public TickHistogram settle() {
        enterRepeats();
        for (int value = 0; value < small.length; value++) {
            if (small[value] > 0) {
                enter(value, small[value]);
                small[value] = 0;
            }
        }
        return this;
    }

    public long count() {
        return histogram.getTotalCount();
    }

    public double mean() {
        return count() == 0 ? 0 : sum / (double) count();
    }

    public long max() {
        return max;
    }

    public long percentile(double percent) {
        return Math.min(max, histogram.getValueAtPercentile(percent));
    }

    public List<Bin> bins(int most) {
        long width = max / most + 1;
        long[] counts = new long[count() == 0 ? 0 : (int) (max / width) + 1];
        for (HistogramIterationValue value : histogram.recordedValues()) {
            counts[(int) (Math.min(max, value.getValueIteratedTo()) / width)] += value.getCountAtValueIteratedTo();
        }
        List<Bin> bins = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            bins.add(new Bin(i * width, (i + 1) * width - 1, counts[i]));
        }
        return List.copyOf(bins);
    }
}
