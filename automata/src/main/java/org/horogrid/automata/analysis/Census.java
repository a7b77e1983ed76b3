package org.horogrid.automata.analysis;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the soups of a {@link Search} became. Immutable.
 *
 * @param tallies by the number of the rule in the search; a rule with no finished soup has none
 */
public record Census(Map<Integer, Tally> tallies) implements Serializable {
    /** Copies the tallies, in the order of their rules. */
    public Census {
        tallies = Collections.unmodifiableMap(new TreeMap<>(tallies));
    }

    /** The census of no soups. */
    public static Census empty() {
        return new Census(Map.of());
    }

    /** Adds the census of other soups of the same rules. Associative and commutative. */
    public Census merge(Census other) {
        Map<Integer, Tally> both = new HashMap<>(tallies);
        other.tallies.forEach((rule, tally) -> both.merge(rule, tally, Tally::plus));
        return new Census(both);
    }

    /** The soups counted, over all rules. */
    public long soups() {
        return tallies.values().stream().mapToLong(Tally::soups).sum();
    }

    /**
     * The census of one rule.
     *
     * @param fates the number of soups with each fate that occurred
     * @param objects the distinct objects of the soups that settled, in the order {@link Sighting#BY_INTEREST}
     * @param slowSeeds the least 20 seeds whose soups stayed unsettled or grew by under 4% a generation, as guns do
     */
    public record Tally(Map<Fate, Long> fates, List<Sighting> objects, List<Long> slowSeeds) implements Serializable {
        private static final int MOST_SEEDS = 20;

        /** Copies the parts, joins the sightings of one object, and puts all in order. */
        public Tally {
            fates = Map.copyOf(fates);
            Map<String, Sighting> distinct = new HashMap<>();
            objects.forEach(object -> distinct.merge(object.form(), object, Sighting::plus));
            objects = distinct.values().stream().sorted(Sighting.BY_INTEREST).toList();
            slowSeeds = slowSeeds.stream().sorted().limit(MOST_SEEDS).toList();
        }

        /** The soups counted. */
        public long soups() {
            return fates.values().stream().mapToLong(Long::longValue).sum();
        }

        /** The soups with one fate. */
        public long soups(Fate fate) {
            return fates.getOrDefault(fate, 0L);
        }

        Tally plus(Tally other) {
            return sum(List.of(this, other));
        }

        static Tally sum(List<Tally> tallies) {
            Map<Fate, Long> sums = new EnumMap<>(Fate.class);
            List<Sighting> objects = new ArrayList<>();
            List<Long> slowSeeds = new ArrayList<>();
            for (Tally tally : tallies) {
                tally.fates.forEach((fate, count) -> sums.merge(fate, count, Long::sum));
                objects.addAll(tally.objects);
                slowSeeds.addAll(tally.slowSeeds);
            }
            return new Tally(sums, objects, slowSeeds);
        }
    }
}
