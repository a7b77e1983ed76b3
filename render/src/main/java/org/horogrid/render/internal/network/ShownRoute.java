package org.horogrid.render.internal.network;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.networks.Journey;
import org.horogrid.networks.Navigator;

/** A journey to draw, with its target, which a lost message does not reach. */
public record ShownRoute(Journey journey, int target) {
    private static final int MOST_HOPS = 2000;

    public static ShownRoute of(Navigator navigator, String from, String to) {
        return new ShownRoute(navigator.route(from, to), navigator.network().node(to));
    }

    /** Whether {@link #stops} holds every node passed. */
    public boolean isWhole() {
        return journey.hops() <= MOST_HOPS;
    }

    /** The nodes passed; of a very long route, evenly spaced ones with both ends. */
    public List<Integer> stops() {
        return isWhole()
                ? journey.nodes()
                : IntStream.rangeClosed(0, MOST_HOPS)
                        .mapToObj(i -> journey.nodes().get((int) ((long) i * journey.hops() / MOST_HOPS)))
                        .toList();
    }

    /** The nodes that must be drawn: the stops and the target. */
    public List<Integer> nodes() {
        return Stream.concat(stops().stream(), Stream.of(target)).toList();
    }

    /** What came of the message. */
    public String outcome() {
        String hops = NetworkScene.count(journey.hops(), "hop");
        return (journey.delivered() ? hops : "lost after " + hops)
                + (journey.fewestHops().isPresent()
                        ? "; the shortest path has "
                                + NetworkScene.grouped(journey.fewestHops().getAsInt())
                        : "; there is no path");
    }
}
