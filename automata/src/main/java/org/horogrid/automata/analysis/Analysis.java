package org.horogrid.automata.analysis;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;
import org.horogrid.automata.Pattern;

/** What an {@link Analyser} found. Immutable. */
public final class Analysis {
    private final Fate fate;
    private final long generation;
    private final BigInteger period;
    private final double displacement;
    private final double growthRate;
    private final double cellsPerGeneration;
    private final OptionalDouble growthPower;
    private final boolean inBursts;
    private final List<Part> objects;

    /**
     * One of the separate objects of a pattern.
     *
     * @param cells the object where it lies in {@link Analysis#generation}
     * @param specimen what it is
     */
    public record Part(Pattern cells, Specimen specimen) {}

    Analysis(Fate fate, long generation, BigInteger period, double displacement, List<Part> objects) {
        this.fate = fate;
        this.generation = generation;
        this.period = period;
        this.displacement = displacement;
        this.objects = List.copyOf(objects);
        growthRate = 1;
        inBursts = false;
        growthPower = OptionalDouble.empty();
        cellsPerGeneration = 0;
    }

    Analysis(
            Fate fate,
            long generation,
            double growthRate,
            double cellsPerGeneration,
            OptionalDouble growthPower,
            boolean inBursts) {
        this.inBursts = inBursts;
        this.growthPower = growthPower;
        this.fate = fate;
        this.generation = generation;
        this.growthRate = growthRate;
        this.cellsPerGeneration = cellsPerGeneration;
        period = BigInteger.ZERO;
        displacement = 0;
        objects = List.of();
    }

    /** What the pattern does in the end. */
    public Fate fate() {
        return fate;
    }

    /**
     * The first generation that is empty or repeats. For a pattern that scatters, it is one in which the objects are apart;
     * for one that has not settled, the last that was looked at.
     */
    public long generation() {
        return generation;
    }

    /** The period, which is the least common multiple of those of the objects; 0 if nothing repeats. */
    public BigInteger period() {
        return period;
    }

    /** The tiles that a spaceship travels in a period; 0 for any other fate. */
    public double displacement() {
        return displacement;
    }

    /** The factor by which the population grew in each of the last generations; 1 if it settled. */
    public double growthRate() {
        return growthRate;
    }

    /**
     * An estimate of k for a pattern that grows as the kth power of time: about 1 for a gun and 2 for a breeder. Empty for
     * exponential growth, for a run too short to tell, and for any other fate.
     */
    public OptionalDouble growthPower() {
        return growthPower;
    }

    /** The cells added in each of the last generations: the figure for a gun, whose growth rate tends to 1. */
    public double cellsPerGeneration() {
        return cellsPerGeneration;
    }

    /**
     * Whether the pattern grows to ever higher peaks and falls back between them, as a replicator does. Then
     * {@link #growthPower} and {@link #cellsPerGeneration} describe the peaks.
     */
    public boolean growsInBursts() {
        return inBursts;
    }

    /** The separate objects of a pattern that has settled. */
    public List<Part> objects() {
        return objects;
    }
}
