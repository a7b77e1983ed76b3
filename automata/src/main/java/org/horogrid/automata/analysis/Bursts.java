package org.horogrid.automata.analysis;

import java.util.IntSummaryStatistics;
import java.util.Optional;

/**
 * Peaks of a population that rise without end, although it keeps falling back between them. A replicator or a sawtooth
 * repeats its history on a scale of time that is some factor longer each round. So the run is cut into eras that each end
 * that factor later than the one before, and the peaks of the eras are compared.
 *
 * @param span the length of the last era
 * @param peak the highest population of the last era
 * @param gain how far that lies above the peak before
 * @param power an estimate of k, if the peaks grow as the kth power of time
 */
record Bursts(int span, int peak, int gain, double power) {
    private static final int ERAS = 5;
    private static final int LARGEST_FACTOR = 8;

    /** The first era ends no earlier than this. */
    private static final int EARLIEST = 4;

    /** Each gain is at least this share of the one before; the peaks of a pattern that is levelling off fail that. */
    private static final double STEADY = 0.75;

    /** From the second peak to the last, gain and height above the lowest trough grow this much; noise does not. */
    private static final int TOWERING = 3;

    static Optional<Bursts> of(int[] populations) {
        Optional<Bursts> found = Optional.empty();
        if (populations.length <= EARLIEST << (ERAS - 1)) {
            return found;
        }
        for (int factor = 2; factor <= LARGEST_FACTOR && found.isEmpty(); factor++) {
            found = withFactor(populations, factor);
        }
        return found;
    }

    private static Optional<Bursts> withFactor(int[] populations, int factor) {
        int last = populations.length - 1;
        int[] times = new int[ERAS];
        double laterMean = Double.POSITIVE_INFINITY;
        for (int era = ERAS - 1, end = last; era >= 0; era--, end /= factor) {
            double mean = between(populations, end / factor + 1, end).getAverage();
            if (end < EARLIEST || mean >= laterMean) {
                return Optional.empty();
            }
            laterMean = mean;
            times[era] = end;
            for (int time = end; time > end / factor; time--) {
                times[era] = populations[time] >= populations[times[era]] ? time : times[era];
            }
        }
        int[] gains = new int[ERAS];
        for (int era = 1; era < ERAS; era++) {
            gains[era] = populations[times[era]] - populations[times[era - 1]];
            if (gains[era] <= 0 || gains[era] < STEADY * gains[era - 1]) {
                return Optional.empty();
            }
        }
        int trough = between(populations, times[0], last).getMin();
        int early = between(populations, 0, times[1]).getMax();
        if (gains[ERAS - 1] < (long) TOWERING * gains[1]
                || populations[times[ERAS - 1]] - trough < (long) TOWERING * (early - trough)) {
            return Optional.empty();
        }
        // A methuselah may rise as steadily, but it falls only once, and then lies quiet.
        int falls = 0;
        for (int era = 1; era < ERAS; era++) {
            int until = era == ERAS - 1 ? last : times[era + 1];
            int lowest = between(populations, times[era], until).getMin();
            falls += (long) TOWERING * (lowest - trough) < populations[times[era]] - trough ? 1 : 0;
        }
        IntSummaryStatistics lately = between(populations, last - last / 4, last);
        if (falls < ERAS - 2 || lately.getMax() - lately.getMin() < gains[ERAS - 2] / 2.0) {
            return Optional.empty();
        }
        double power = Math.log((double) gains[ERAS - 1] / gains[ERAS - 3]) / (2 * Math.log(factor));
        return Optional.of(new Bursts(last - last / factor, populations[times[ERAS - 1]], gains[ERAS - 1], power));
    }

    private static IntSummaryStatistics between(int[] populations, int from, int to) {
        IntSummaryStatistics statistics = new IntSummaryStatistics();
        for (int time = from; time <= to; time++) {
            statistics.accept(populations[time]);
        }
        return statistics;
    }
}
