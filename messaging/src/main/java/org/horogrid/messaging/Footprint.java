package org.horogrid.messaging;

import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.grid.internal.tree.Tree;

/** Estimates the memory of a run of traffic, backlog included, from a small sample of its exchanges. */
final class Footprint {
    private static final double SAMPLE_DELIVERIES = 4000;
    private static final int LEAST_EXCHANGES = 16;
    private static final double FIXED_BYTES = 4e6;
    private static final int BYTES_PER_MESSAGE = 300;
    private static final int BYTES_PER_COPY = 48;
    private static final int BYTES_PER_ARC = 24;
    private static final int BYTES_PER_SEND = 64;
    private static final int BYTES_PER_OBJECT = 52;

    private Footprint() {}

    /** The bytes of a send that waits for its tick. */
    static long bytes(Send send) {
        long bytes = BYTES_PER_SEND
                + bytes(send.from())
                + send.to().map(Footprint::bytes).orElse(0L);
        for (Tile tile : send.replies().tiles()) {
            bytes += BYTES_PER_OBJECT + bytes(tile);
        }
        return bytes
                + (send.text().isEmpty()
                        ? 0
                        : BYTES_PER_OBJECT + 2L * send.text().length());
    }

    private static long bytes(Tile tile) {
        return BYTES_PER_OBJECT + (long) tile.depth();
    }

    /** Throws, as a run would, if the traffic does not suit the world. */
    static double bytes(World world, Traffic traffic, Simulation sample) {
        TrafficSource source = new TrafficSource(world, traffic, 0);
        Tree tree = Tree.of(world.tiling());
        double copies = traffic.publicShare() == 0
                ? 0
                : traffic.publicShare() * tree.estimateDisc(Math.min(traffic.range(), world.radius()));
        int drawn = 0;
        while (source.hasNext()
                && drawn < Math.max(LEAST_EXCHANGES, SAMPLE_DELIVERIES / (2.0 + traffic.rounds() + copies))) {
            sample.add(source.next());
            drawn++;
        }
        if (drawn == 0) {
            return FIXED_BYTES;
        }
        Outcome outcome = sample.run();
        double hops = outcome.latency().mean() - outcome.delay().mean();
        double ticks = (double) traffic.ticks();
        double exchanges = source.perTick() * ticks;
        double utilisation = source.perTick() * (double) outcome.busiestLoad() / drawn;
        double moving = source.perTick() * Math.min(ticks, 2 * hops * (1.0 + traffic.rounds()));
        double waiting = exchanges * Math.max(0, 1 - 1 / utilisation);
        double cells = exchanges * (double) outcome.hops() / drawn;
        int senders = traffic.senders().orElse(World.UNBOUNDED);
        long reach = (long) senders + Math.max(traffic.maxDistance().orElse(World.UNBOUNDED), traffic.range());
        if (reach < World.UNBOUNDED || world.radius() != World.UNBOUNDED) {
            cells = Math.min(cells, tree.estimateDisc(Math.min(reach, world.radius() + 1L)));
        }
        return FIXED_BYTES
                + cells * (TileIndex.BYTES_PER_TILE + tree.p() * (Long.BYTES + Integer.BYTES))
                + Math.min(exchanges, moving + waiting)
                        * (BYTES_PER_MESSAGE + hops * BYTES_PER_ARC + copies * BYTES_PER_COPY);
    }
}
