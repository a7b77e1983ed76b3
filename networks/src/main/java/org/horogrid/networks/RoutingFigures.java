package org.horogrid.networks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.horogrid.networks.internal.routing.RouteCounts;
import org.horogrid.networks.internal.routing.TargetSurvey;

/** What a {@link RoutingSurvey} found. Pairs are ordered, and count only if working links connect them. It is immutable. */
public final class RoutingFigures {
    /**
     * One bar of the histogram of stretch.
     *
     * @param upTo the greatest stretch in the bar, which begins just above the bar before; the first holds exactly 1
     * @param messages the delivered messages that have such a stretch
     */
    public record StretchBin(double upTo, long messages) {}

    /**
     * The pairs that are equally far apart.
     *
     * @param fewestHops the length of their shortest paths
     * @param pairs their number
     * @param delivered how many of their messages arrived
     * @param stretch the mean over those, or NaN
     */
    public record AtDistance(int fewestHops, long pairs, long delivered, double stretch) {}

    private static final double UPPER_QUANTILE = 0.975;

    private final int targets;
    private final int population;
    private final RouteCounts counts;
    private final long pairs;
    private final long delivered;
    private final SampledValue success;
    private final SampledValue stretch;
    private final SampledValue precision;

    RoutingFigures(List<TargetSurvey.Sums> sums, int population, RouteCounts counts) {
        this.population = population;
        this.counts = counts;
        targets = sums.size();
        pairs = Arrays.stream(counts.pairs).sum();
        delivered = Arrays.stream(counts.delivered).sum();
        double[] arrivals =
                sums.stream().mapToDouble(TargetSurvey.Sums::delivered).toArray();
        success = ratio(
                arrivals, sums.stream().mapToDouble(TargetSurvey.Sums::pairs).toArray(), 0, 1);
        stretch = ratio(sums.stream().mapToDouble(TargetSurvey.Sums::stretch).toArray(), arrivals, 1, Double.MAX_VALUE);
        precision = ratio(
                sums.stream().mapToDouble(TargetSurvey.Sums::precision).toArray(),
                sums.stream().mapToDouble(target -> 1).toArray(),
                0,
                1);
    }

    /** The ratio estimator for targets drawn without replacement. Routes to one target are far from independent. */
    private SampledValue ratio(double[] above, double[] below, double least, double most) {
        double total = Arrays.stream(below).sum();
        double mean = Arrays.stream(above).sum() / total;
        if (!isSample()) {
            return new SampledValue(mean, mean, mean);
        }
        if (targets < 2) {
            return new SampledValue(mean, Double.NaN, Double.NaN);
        }
        double squares = IntStream.range(0, targets)
                .mapToDouble(i -> above[i] - mean * below[i])
                .map(residual -> residual * residual)
                .sum();
        double error = Math.sqrt((1 - (double) targets / population) * squares * targets / (targets - 1)) / total;
        double margin = error * TDistribution.of(targets - 1).inverseCumulativeProbability(UPPER_QUANTILE);
        return new SampledValue(mean, Math.max(least, mean - margin), Math.min(most, mean + margin));
    }

    /** The number of targets taken. */
    public int targets() {
        return targets;
    }

    /** Whether some nodes with links were not taken as targets. */
    public boolean isSample() {
        return targets < population;
    }

    /** The number of connected pairs, each of which was sent one message. */
    public long pairs() {
        return pairs;
    }

    /** The number of messages that arrived. */
    public long delivered() {
        return delivered;
    }

    /** The share of messages that arrived. */
    public SampledValue success() {
        return success;
    }

    /** The mean, over the messages that arrived, of the hops taken divided by the fewest possible. */
    public SampledValue stretch() {
        return stretch;
    }

    /** The mean average precision of ranking a target's neighbours first by distance. Failures do not change it. */
    public SampledValue precision() {
        return precision;
    }

    /** The greatest stretch of a message that arrived, or NaN. */
    public double worstStretch() {
        return delivered == 0 ? Double.NaN : counts.worstStretch;
    }

    /** The mean hops of the messages that arrived, or NaN. */
    public double meanHops() {
        return (double) Arrays.stream(counts.hops).sum() / (double) delivered;
    }

    /** The mean hops of shortest paths for the same messages, or NaN. */
    public double meanFewestHops() {
        return byDistance().stream()
                        .mapToDouble(at -> (double) at.delivered * at.fewestHops)
                        .sum()
                / (double) delivered;
    }

    /** The delivered messages by stretch: exactly 1, then in steps of 0.05 up to 3, then the rest up to infinity. */
    public List<StretchBin> stretchHistogram() {
        return IntStream.range(0, RouteCounts.BINS)
                .mapToObj(bin -> new StretchBin(
                        bin == RouteCounts.BINS - 1
                                ? Double.POSITIVE_INFINITY
                                : (double) (RouteCounts.STEPS + bin) / RouteCounts.STEPS,
                        counts.bins[bin]))
                .toList();
    }

    /** The figures for each length of shortest path, from 1. */
    public List<AtDistance> byDistance() {
        return IntStream.range(1, counts.pairs.length)
                .mapToObj(fewest -> new AtDistance(
                        fewest,
                        counts.pairs[fewest],
                        counts.delivered[fewest],
                        (double) counts.hops[fewest] / fewest / (double) counts.delivered[fewest]))
                .toList();
    }

    /** How often a node relayed a message that arrived, as a share of those messages. */
    public double load(int node) {
        return (double) counts.relayed[node] / (double) Math.max(1, delivered);
    }

    /** The share of all messages that a node would relay if each node split them evenly among its shortest ways. */
    public double shortestPathLoad(int node) {
        return (double) counts.relayedOnShortest[node] / RouteCounts.PARTS / (double) Math.max(1, pairs);
    }

    /** At most {@code count} nodes of greatest {@link #load}, the busiest first. Nodes that relay nothing are left out. */
    public List<Integer> busiest(int count) {
        return greatest(counts.relayed, count);
    }

    /** The same for {@link #shortestPathLoad}. */
    public List<Integer> busiestOnShortestPaths(int count) {
        return greatest(counts.relayedOnShortest, count);
    }

    private static List<Integer> greatest(long[] loads, int count) {
        return IntStream.range(0, loads.length)
                .filter(node -> loads[node] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(node -> -loads[node]))
                .limit(count)
                .toList();
    }
}
