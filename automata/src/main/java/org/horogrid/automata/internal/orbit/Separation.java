package org.horogrid.automata.internal.orbit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.analysis.Fate;
import org.horogrid.grid.Tile;

/** Splits a generation into objects that each repeat alone, and will not meet. */
public final class Separation {
    /** Oscillators that lie close are run together for their common period, if it is no longer than this. */
    private static final int LONGEST_COMMON_PERIOD = 10_000;

    /** The generations for which the groups of a pattern that has not settled must keep apart. */
    private static final int GLANCE = 8;

    private final PatternRunner runner;
    private final int window;
    private final long mostCells;

    /** An object where it lies, and how its canonical form repeats. */
    public record Found(Pattern cells, Orbit orbit) {
        public boolean travels() {
            return orbit.specimen().fate() == Fate.TRAVELS;
        }

        public int period() {
            return orbit.specimen().period();
        }
    }

    /** {@code window} is for how long objects are watched, and so the longest recurrence that is found. */
    public Separation(PatternRunner runner, int window, long mostCells) {
        this.runner = runner;
        this.window = window;
        this.mostCells = mostCells;
    }

    public Optional<List<Found>> of(Pattern pattern) {
        return runner.separations.get(pattern, window, mostCells, this::separate);
    }

    private Optional<List<Found>> separate(Pattern pattern) {
        Optional<List<Pattern>> clusters = CellGroups.independent(runner, pattern, window, mostCells);
        List<Found> objects = new ArrayList<>();
        for (Pattern cluster : withSparks(clusters.orElse(List.of()))) {
            Optional<List<Found>> found = runner.clusters.get(
                    cluster, window, mostCells, cells -> identify(cells).map(this::pieces));
            if (found.isEmpty()) {
                return Optional.empty();
            }
            objects.addAll(found.get());
        }
        return Optional.of(objects).filter(all -> clusters.isPresent() && shipsRecede(all) && restRepeats(all));
    }

    /** A spark touches nothing and dies, but its object makes it again. So it goes with the nearest group that lives. */
    private List<Pattern> withSparks(List<Pattern> clusters) {
        List<Pattern> living = new ArrayList<>();
        List<Pattern> sparks = new ArrayList<>();
        for (Pattern cluster : clusters) {
            boolean dies = clusters.size() > 1 && diesAlone(cluster);
            (dies ? sparks : living).add(cluster);
        }
        if (living.isEmpty()) {
            return clusters;
        }
        for (Pattern spark : sparks) {
            Tile cell = spark.cells().keySet().iterator().next();
            int nearest = IntStream.range(0, living.size())
                    .boxed()
                    .min(Comparator.comparingInt(i -> living.get(i).cells().keySet().stream()
                            .mapToInt(cell::distanceTo)
                            .min()
                            .orElseThrow()))
                    .orElseThrow();
            living.set(nearest, living.get(nearest).with(spark));
        }
        return living;
    }

    private boolean diesAlone(Pattern cluster) {
        Phase first = runner.stepper.start(cluster);
        Phase phase = first;
        for (int generation = 0; generation < window && phase.population() > 0; generation++) {
            phase = runner.stepper.next(phase);
            if (phase.table == first.table && phase.equals(first)) {
                return false;
            }
        }
        return phase.population() == 0;
    }

    /** The objects that repeat alone, among groups that keep apart for a few generations. */
    public List<Found> repeating(Pattern pattern) {
        Optional<List<Pattern>> clusters = Optional.empty();
        for (int watched = GLANCE; clusters.isEmpty() && watched > 0; watched /= 2) {
            clusters = CellGroups.independent(runner, pattern, watched, mostCells);
        }
        return clusters.orElse(List.of()).stream()
                .flatMap(cluster -> identify(cluster).stream())
                .flatMap(found -> pieces(found).stream())
                .toList();
    }

    public Optional<Found> identify(Pattern cells) {
        if (!Orbit.mayRecur(runner.stepper, cells, window, mostCells)) {
            return Optional.empty();
        }
        return runner.orbit(runner.shape(cells), window, mostCells).map(orbit -> new Found(cells, orbit));
    }

    /** Peels off each group of touching cells that lives the same life without the others, as they do without it. */
    List<Found> pieces(Found whole) {
        List<Pattern> groups = CellGroups.touching(runner, whole.cells(), whole.period(), mostCells)
                .orElse(List.of());
        List<Found> pieces = new ArrayList<>();
        Found rest = whole;
        for (Pattern group : groups.size() > 1 ? groups : List.<Pattern>of()) {
            Map<Tile, Integer> others = new HashMap<>(rest.cells().cells());
            others.keySet().removeAll(group.cells().keySet());
            Pattern remainder = Pattern.of(group.tiling(), others, group.background());
            if (!others.isEmpty() && superpose(group, remainder, whole.period())) {
                Optional<Found> piece = identify(group);
                Optional<Found> left = identify(remainder);
                if (piece.isPresent() && left.isPresent()) {
                    pieces.add(piece.get());
                    rest = left.get();
                }
            }
        }
        pieces.add(rest);
        return pieces;
    }

    private boolean superpose(Pattern a, Pattern b, int generations) {
        PhaseStepper stepper = runner.stepper;
        Phase one = stepper.start(a);
        Phase other = stepper.start(b);
        Phase both = stepper.start(a.with(b));
        for (int generation = 0; generation < generations; generation++) {
            one = stepper.next(one);
            other = stepper.next(other);
            both = stepper.next(both);
            if (one.population() + other.population() != both.population()
                    || !stepper.pattern(one).with(stepper.pattern(other)).equals(stepper.pattern(both))) {
                return false;
            }
        }
        return true;
    }

    /** The distance between two steady travellers is convex in time, so once it has stopped falling it never falls again. */
    private boolean shipsRecede(List<Found> objects) {
        if (objects.size() == 1 || objects.stream().noneMatch(Found::travels)) {
            return true;
        }
        List<Motion> places = objects.stream()
                .map(found -> runner.canonicalForm(found.cells()).back())
                .toList();
        Map<Long, List<Tile>> middles = new HashMap<>();
        Function<Long, List<Tile>> locate = time -> IntStream.range(0, objects.size())
                .mapToObj(i -> places.get(i).apply(objects.get(i).orbit().centreAfter(time)))
                .toList();
        List<Tile> now = locate.apply(0L);
        for (int i = 0; i < objects.size(); i++) {
            Found ship = objects.get(i);
            for (int j = 0; ship.travels() && j < objects.size(); j++) {
                Found other = objects.get(j);
                if (other.travels() && j >= i) {
                    continue;
                }
                long later = 2
                        * commonPeriod(other.travels() ? List.of(ship, other) : List.of(ship))
                                .longValue();
                List<Tile> then = middles.computeIfAbsent(later, locate);
                if (then.get(i).distanceTo(then.get(j)) < now.get(i).distanceTo(now.get(j))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean restRepeats(List<Found> objects) {
        List<Found> resting = objects.stream().filter(found -> !found.travels()).toList();
        BigInteger period = commonPeriod(resting);
        if (period.compareTo(BigInteger.valueOf(LONGEST_COMMON_PERIOD)) > 0 || period.intValue() <= window) {
            return true;
        }
        Map<Tile, Integer> cells = new HashMap<>();
        resting.forEach(found -> cells.putAll(found.cells().cells()));
        Pattern all = Pattern.of(
                runner.automaton.tiling(), cells, resting.get(0).cells().background());
        Phase first = runner.stepper.start(all);
        Phase phase = first;
        for (int generation = 0; generation < period.intValue() && phase.population() <= mostCells; generation++) {
            phase = runner.stepper.next(phase);
        }
        return phase.equals(first);
    }

    public static BigInteger commonPeriod(List<Found> objects) {
        BigInteger common = BigInteger.ONE;
        for (Found found : objects) {
            BigInteger period = BigInteger.valueOf(found.period());
            if (!period.equals(common) && found.period() > 1) {
                common = common.divide(common.gcd(period)).multiply(period);
            }
        }
        return common;
    }
}
