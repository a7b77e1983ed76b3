package org.horogrid.benchmarks;

import static java.util.Objects.requireNonNull;

import org.horogrid.networks.Embedder;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.Network;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Pairs routed and measured a second, for all 42 million pairs of a network with hubs, against hops in the same trees. */
public class NetworkRouting extends Measured {
    private static final int NODES = 6_500;

    /** The addresses of each node. */
    @Param({"1", "4"})
    public int addresses;

    private @Nullable Navigator navigator;

    /** Embeds the network. */
    @Setup
    public void embed() {
        Network network = GrownNetworks.of("hubs", NODES);
        navigator = new Navigator(network, new Embedder().addresses(addresses).embed(network));
    }

    /** Distance in hops of the trees. */
    @Benchmark
    public void baseline(Work work) {
        work.units += requireNonNull(navigator).byTreeHops().survey().run().delivered();
    }

    /** Distance in tiles. */
    @Benchmark
    public void tiles(Work work) {
        work.units += requireNonNull(navigator).survey().run().delivered();
    }
}
