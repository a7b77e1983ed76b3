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
import org.horogrid.automata.Engine;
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

    /** An object where it lies, the motion that puts its canonical form there, and how that repeats. */
    public record Found(Pattern cells, Motion place, Orbit orbit) {
        public boolean travels() {
            return orbit.specimen().fate() == Fate.TRAVELS;
        }

        public int period() {
            return orbit.specimen().period();
        }

        Tile middleAfter(long generations) {
            return place.apply(orbit.centreAfter(generations));
        }
    }

    /** {@code window} is for how long objects are watched, and so the longest recurrence that is found. */
    public Separation(PatternRunner runner, int window, long mostCells) {
        this.runner = runner;
        this.window = window;
        this.mostCells = mostCells;
    }

    public Optional<List<Found>> of(Pattern pattern) {
        Optional<List<Pattern>> clusters = CellGroups.independent(runner, pattern, window, mostCells);
        List<Found> objects = new ArrayList<>();
        for (Pattern cluster : withSparks(clusters.orElse(List.of()))) {
            Optional<Found> found = identify(cluster);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            objects.addAll(pieces(found.get()));
        }
        return Optional.of(objects).filter(all -> clusters.isPresent() && shipsRecede(all) && restRepeats(all));
    }

    /** A spark touches nothing and dies, but its object makes it again. So it goes with the nearest group that lives. */
    private List<Pattern> withSparks(List<Pattern> clusters) {
        List<Pattern> living = new ArrayList<>();
        List<Pattern> sparks = new ArrayList<>();
        for (Pattern cluster : clusters) {
            boolean dies = clusters.size() > 1 && runner.after(cluster, window).population() == 0;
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
        CanonicalForm form = runner.canonicalForm(cells);
        return runner.orbit(form.pattern(), window, mostCells).map(orbit -> new Found(cells, form.back(), orbit));
    }

    /** Peels off each group of touching cells that lives the same life without the others, as they do without it. */
    private List<Found> pieces(Found whole) {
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
        List<Engine> engines = List.of(runner.start(a), runner.start(b), runner.start(a.with(b)));
        for (int generation = 0; generation < generations; generation++) {
            engines.forEach(Engine::step);
            Pattern together = engines.get(2).pattern();
            if (engines.get(0).population().add(engines.get(1).population()).intValue() != together.population()
                    || !engines.get(0).pattern().with(engines.get(1).pattern()).equals(together)) {
                return false;
            }
        }
        return true;
    }

    /** The distance between two steady travellers is convex in time, so once it has stopped falling it never falls again. */
    private static boolean shipsRecede(List<Found> objects) {
        Map<Long, List<Tile>> middles = new HashMap<>();
        Function<Long, List<Tile>> locate =
                time -> objects.stream().map(found -> found.middleAfter(time)).toList();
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
        Engine engine = runner.start(all);
        while (engine.generation() < period.intValue() && engine.population().longValue() <= mostCells) {
            engine.step();
        }
        return engine.pattern().equals(all);
    }

    public static BigInteger commonPeriod(List<Found> objects) {
        return objects.stream()
                .map(found -> BigInteger.valueOf(found.period()))
                .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    }
}
