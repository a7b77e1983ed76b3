package org.horogrid.networks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Excerpt;
import org.horogrid.networks.internal.graph.Adjacency;
import org.horogrid.networks.internal.graph.Orders;

/** Which links and nodes of a network have failed. The map stays as it was. A share is from 0 to 1, rounded to a count. */
public final class Outage {
    private interface Cause {
        /** Marks failed nodes, and failed links by a slot of the graph. */
        void mark(Network network, BitSet nodes, BitSet slots);
    }

    private final List<Cause> causes;

    private Outage(List<Cause> causes) {
        this.causes = causes;
    }

    private static Outage of(Cause cause) {
        return new Outage(List.of(cause));
    }

    /** Nothing fails. */
    public static Outage none() {
        return new Outage(List.of());
    }

    /** A share of the links fails, at random. */
    public static Outage randomLinks(double share, long seed) {
        check(share);
        return of((network, nodes, slots) -> {
            long[] links = network.graph.packedLinks();
            for (int i : Orders.sample(links.length, count(share, links.length), new SplittableRandom(seed))) {
                slots.set(network.graph.slot((int) (links[i] >>> 32), (int) links[i]));
            }
        });
    }

    /** A share of the nodes fails, at random. */
    public static Outage randomNodes(double share, long seed) {
        check(share);
        return of((network, nodes, slots) -> Arrays.stream(
                        Orders.sample(network.nodes(), count(share, network.nodes()), new SplittableRandom(seed)))
                .forEach(nodes::set));
    }

    /** A share of the nodes fails, those of highest degree first. */
    public static Outage hubs(double share) {
        check(share);
        return of((network, nodes, slots) -> Arrays.stream(network.graph.byDegree(), 0, count(share, network.nodes()))
                .forEach(nodes::set));
    }

    /** A share of the links fails, first those whose ends have the greatest product of degrees. */
    public static Outage hubLinks(double share) {
        check(share);
        return of((network, nodes, slots) -> {
            long[] links = network.graph.packedLinks();
            int[] order = Orders.descending(links.length, i -> (int) Math.min(
                    Integer.MAX_VALUE,
                    (long) network.degree((int) (links[i] >>> 32)) * network.degree((int) links[i])));
            Arrays.stream(order, 0, count(share, links.length))
                    .forEach(i -> slots.set(network.graph.slot((int) (links[i] >>> 32), (int) links[i])));
        });
    }

    /** The link between two named nodes fails. */
    public static Outage link(String one, String other) {
        return of((network, nodes, slots) -> {
            int slot = network.graph.slot(network.node(one), network.node(other));
            if (slot < 0) {
                throw new BadInputException(
                        "the network has no link between " + Excerpt.of(one) + " and " + Excerpt.of(other));
            }
            slots.set(slot);
        });
    }

    /** A named node fails. */
    public static Outage node(String name) {
        return of((network, nodes, slots) -> nodes.set(network.node(name)));
    }

    /** The failures of both outages. */
    public Outage and(Outage other) {
        return new Outage(Stream.concat(causes.stream(), other.causes.stream()).toList());
    }

    /** What is left of a network's links. The failed nodes are added to a set. */
    Adjacency strike(Network network, BitSet nodes) {
        BitSet slots = new BitSet();
        causes.forEach(cause -> cause.mark(network, nodes, slots));
        return causes.isEmpty() ? network.graph : network.graph.without(nodes, slots);
    }

    private static void check(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new BadInputException("the share that fails must be from 0 to 1, not " + share);
        }
    }

    private static int count(double share, int total) {
        return (int) Math.round(share * total);
    }
}
