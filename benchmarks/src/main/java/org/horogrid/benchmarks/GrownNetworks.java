package org.horogrid.benchmarks;

import java.util.SplittableRandom;
import org.horogrid.networks.Network;

/** Networks with about two links for each node. */
final class GrownNetworks {
    private GrownNetworks() {}

    /** {@code hubs} grows by preferential attachment, {@code random} links earlier nodes evenly, and {@code mesh} is square. */
    static Network of(String shape, int nodes) {
        Network.Builder builder = Network.builder();
        SplittableRandom random = new SplittableRandom(1);
        int width = (int) Math.sqrt(nodes);
        int[] ends = new int[4 * nodes];
        builder.node("0");
        for (int node = 1, used = 0; node < nodes; node++) {
            builder.node(Integer.toString(node));
            for (int link = 0; link < 2; link++) {
                int other = switch (shape) {
                    case "hubs" -> ends[random.nextInt(Math.max(1, used))];
                    case "random" -> random.nextInt(node);
                    default -> link == 0 ? node - width : node - Math.min(1, node % width);
                };
                builder.link(node, other < 0 ? node : other);
                ends[used++] = node;
                ends[used++] = other;
            }
        }
        return builder.build();
    }
}
