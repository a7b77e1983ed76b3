package org.horogrid.messaging;

import java.util.Locale;
import org.horogrid.grid.TooLargeException;
import org.horogrid.grid.internal.tree.Tree;

/** Counts the deliveries that a run is expected to make, so that one which could never finish does not begin. */
final class Workload {
    /** Days of work for one core. */
    private static final double MOST_DELIVERIES = 1e12;

    private Workload() {}

    /** The deliveries of one send and its replies, in a run that stops at {@code lastTick}. */
    static double of(World world, Send send, long lastTick) {
        if (send.tick() > lastTick) {
            return 0;
        }
        double receivers =
                send.to().isPresent() ? 1 : reached(world, send.range().orElse(World.UNBOUNDED));
        double answering = send.replies().tiles().isEmpty()
                ? send.replies().probability() * receivers
                : Math.min(receivers, send.replies().tiles().size());
        return receivers + answering * (double) Math.min(send.rounds(), lastTick);
    }

    /** The same for traffic that starts {@code perTick} exchanges a tick. */
    static double of(World world, Traffic traffic, double perTick, long lastTick) {
        double share = traffic.publicShare();
        double each = (1 - share) * (1.0 + (double) Math.min(traffic.rounds(), lastTick))
                + (share == 0 ? 0 : share * reached(world, traffic.range()));
        return perTick * (double) Math.min(traffic.ticks(), lastTick) * each;
    }

    private static double reached(World world, int range) {
        return Tree.of(world.tiling()).estimateDisc(Math.min(range, world.radius())) - 1;
    }

    /** Refuses more deliveries than one thread can be expected to finish. */
    static void require(double deliveries, String what) {
        if (deliveries > MOST_DELIVERIES) {
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "%s would make about %.1e deliveries, and the limit is 10^12; choose fewer ticks, rounds or messages",
                    what,
                    deliveries));
        }
    }
}
