package org.horogrid.networks.internal.routing;

import java.util.Arrays;
import java.util.List;
import org.horogrid.networks.internal.address.AddressTree;
import org.horogrid.networks.internal.address.TileDistances;

/** How far every node is from a target: the least over several addresses, in tiles or in hops of their trees. */
public final class Gauge {
    /** By node, for the last target. */
    public final int[] distances;

    private final List<AddressTree> trees;
    private final List<TileDistances> tiles;
    private final boolean byTreeHops;
    private final int[] scratch;

    public Gauge(List<AddressTree> trees, boolean byTreeHops) {
        this.trees = trees;
        this.byTreeHops = byTreeHops;
        tiles = trees.stream().map(TileDistances::new).toList();
        distances = new int[trees.get(0).nodes()];
        scratch = new int[byTreeHops ? distances.length : 0];
    }

    /** Fills and returns {@link #distances}. */
    public int[] to(int target) {
        Arrays.fill(distances, Integer.MAX_VALUE);
        for (int k = 0; k < trees.size(); k++) {
            if (byTreeHops) {
                trees.get(k).lowerToTreeHops(target, distances, scratch);
            } else {
                tiles.get(k).lower(target, distances);
            }
        }
        return distances;
    }
}
