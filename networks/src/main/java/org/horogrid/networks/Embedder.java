package org.horogrid.networks;

import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.networks.internal.embedding.TreeChoice;

/**
 * Gives the nodes of a network addresses by which greedy routing delivers every message within each component.
 *
 * <pre>{@code
 * NetworkMap map = new Embedder().addresses(3).embed(network);
 * }</pre>
 *
 * <p>The same network, with its nodes in the same order, and the same settings give the same map on any machine.
 */
public final class Embedder {
    private static final int WORKING_BYTES_PER_NODE = 100;
    private static final int WORKING_BYTES_PER_LINK = 12;

    private Tiling tiling = Tiling.heptagrid();
    private int addresses = 1;
    private long seed = 1;

    /** An embedder that gives each node one tile of the heptagrid, with the seed 1. */
    public Embedder() {}

    /** Sets the tiling. */
    public Embedder tiling(Tiling grid) {
        tiling = grid;
        return this;
    }

    /** Sets the number of addresses for each node. More give shorter routes, and more ways round a failure. */
    public Embedder addresses(int count) {
        addresses = NetworkMap.checkAddresses(count);
        return this;
    }

    /** Sets the seed of the samples on which trees are tried. */
    public Embedder seed(long value) {
        seed = value;
        return this;
    }

    /**
     * The map of a network. All its tiles for one address are distinct.
     *
     * @throws TooLargeException if it would not fit in the heap
     * @throws NoGuaranteeException if delivery cannot be proved on the tiling
     */
    public NetworkMap embed(Network network) {
        if (network.nodes() == 0) {
            return NetworkMap.builder(tiling, addresses).build();
        }
        NetworkMap.requireRoom(
                network.nodes(),
                addresses,
                (double) WORKING_BYTES_PER_NODE * network.nodes()
                        + (double) WORKING_BYTES_PER_LINK * network.links()
                        + TreeChoice.trialBytes(network.nodes()));
        return new NetworkMap(
                tiling, network.names, TreeChoice.embed(network.graph, network.components, tiling, addresses, seed));
    }
}
