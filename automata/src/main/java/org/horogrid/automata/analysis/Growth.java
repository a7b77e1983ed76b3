package org.horogrid.automata.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;

/** The verdict on a pattern that has not settled, from its populations. */
final class Growth {
    /** Rates are measured over a multiple of this many generations, so that short rhythms cancel. */
    private static final int RHYTHM = 12;

    private static final int SHORTEST_FOR_POWER = 64;
    private static final double HIGHEST_POWER = 3.5;

    private Growth() {}

    /** {@code outgrown} says that the run ended at its limit on cells, and {@code spreads} that it kept gaining ground. */
    static Analysis of(int[] populations, boolean outgrown, BooleanSupplier spreads) {
        int last = populations.length - 1;
        int half = Math.max(1, last / 2);
        int span = half >= RHYTHM ? half - half % RHYTHM : half > 1 ? half - half % 2 : 1;
        double rate = Math.pow((double) populations[last] / populations[last - span], 1.0 / span);
        double added = (populations[last] - populations[last - span]) / (double) span;
        boolean rose = outgrown || risesSlowly(populations, half);
        Optional<Bursts> found = Bursts.of(populations);
        if (found.isPresent() && spreads.getAsBoolean()) {
            Bursts bursts = found.get();
            double peakRate = Math.pow((double) bursts.peak() / (bursts.peak() - bursts.gain()), 1.0 / bursts.span());
            return new Analysis(
                    Fate.GROWS,
                    last,
                    rose ? rate : peakRate,
                    (double) bursts.gain() / bursts.span(),
                    steady(bursts.power()),
                    true);
        }
        return rose
                ? new Analysis(Fate.GROWS, last, rate, added, power(populations), false)
                : new Analysis(Fate.UNSETTLED, last, rate, added, OptionalDouble.empty(), false);
    }

    /** Slow growth shows as a last eighth that lies wholly above the whole first half. */
    private static boolean risesSlowly(int[] populations, int half) {
        int last = populations.length - 1;
        int early = Arrays.stream(populations, last / 8, half + 1).max().orElseThrow();
        int late = Arrays.stream(populations, last - last / 8, last + 1).min().orElseThrow();
        return late > early;
    }

    /**
     * When time doubles, the gain in cells of a kth power grows by 2^k, whatever the population began with. That of an
     * exponential is squared, so its apparent k keeps doubling.
     */
    private static OptionalDouble power(int[] populations) {
        int last = populations.length - 1;
        if (last < SHORTEST_FOR_POWER) {
            return OptionalDouble.empty();
        }
        return steady(apparentPower(populations, last));
    }

    private static OptionalDouble steady(double power) {
        return power > 0 && power < HIGHEST_POWER ? OptionalDouble.of(power) : OptionalDouble.empty();
    }

    private static double apparentPower(int[] populations, int end) {
        double middle = mean(populations, end / 2);
        return Math.log((mean(populations, end) - middle) / (middle - mean(populations, end / 4))) / Math.log(2);
    }

    /** The mean over the last quarter before a generation, which evens out rhythms. */
    private static double mean(int[] populations, int end) {
        return Arrays.stream(populations, end - end / 4, end + 1).average().orElseThrow();
    }
}
