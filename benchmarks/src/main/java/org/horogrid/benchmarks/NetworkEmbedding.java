package org.horogrid.benchmarks;

import java.util.Arrays;
import org.horogrid.networks.Embedder;
import org.horogrid.networks.Network;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Nodes embedded a second, for a million nodes and two million links in a 1 GB heap, against a bare spanning tree. */
@Fork(value = 1, jvmArgs = "-Xmx1g")
public class NetworkEmbedding extends Measured {
    private static final int NODES = 1_000_000;

    /** See {@link GrownNetworks#of}. */
    @Param({"hubs", "random", "mesh"})
    public String shape = "";

    private Network network = Network.builder().build();

    /** Builds the network. */
    @Setup
    public void grow() {
        network = GrownNetworks.of(shape, NODES);
    }

    /** A breadth-first tree, which is all that routing by hops needs. */
    @Benchmark
    public int[] baseline(Work work) {
        int[] parent = new int[NODES];
        Arrays.fill(parent, 1, NODES, -1);
        int[] queue = new int[NODES];
        for (int head = 0, tail = 1; head < tail; head++) {
            for (int other : network.neighbours(queue[head])) {
                if (parent[other] < 0) {
                    parent[other] = queue[head];
                    queue[tail++] = other;
                }
            }
        }
        work.units += NODES;
        return parent;
    }

    /** One address for each node. */
    @Benchmark
    public void embedding(Work work) {
        work.units += new Embedder().embed(network).nodes();
    }
}
