package org.horogrid.messaging;

import java.util.Iterator;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.internal.Memory;

/** The sends of some {@link Traffic}, made one at a time in order of ticks. Idle ticks and idle cells cost nothing. */
final class TrafficSource implements Iterator<Send> {
    private static final int BYTES_PER_EXCHANGE = 400;

    private final World world;
    private final Traffic traffic;
    private final Tile centre;
    private final int senders;
    private final double perTick;
    private final SubtreeWeights uniform;
    private final Partners partners;
    private final SplittableRandom random;

    private long tick;
    private double fraction;

    TrafficSource(World world, Traffic traffic, long seed) {
        this.world = world;
        this.traffic = traffic;
        centre = world.tiling().centre();
        senders = Math.min(world.radius(), traffic.senders().orElse(World.UNBOUNDED));
        if (senders == World.UNBOUNDED) {
            throw new BadInputException(
                    "traffic on the unbounded plane needs a disc of senders; give one, or give the world a radius");
        }
        partners = new Partners(world, traffic);
        Tree tree = Tree.of(world.tiling());
        perTick = traffic.rate() == 0 ? 0 : traffic.rate() * tree.estimateDisc(senders);
        Memory.require(
                perTick * BYTES_PER_EXCHANGE,
                "traffic of " + (perTick < 1e15 ? String.format(Locale.ROOT, "%,.0f", perTick) : "more than 10^15")
                        + " exchanges a tick",
                "choose a lower rate or a smaller radius");
        if (traffic.publicShare() > 0) {
            world.check(Send.publicly(0, centre).withRange(traffic.range()));
        }
        uniform = new SubtreeWeights(tree, 0, senders);
        // A stream apart from that of the replies, so that every protocol meets the same traffic.
        random = new SplittableRandom(seed).split();
        advance();
    }

    private void advance() {
        double later = perTick == 0 ? Double.POSITIVE_INFINITY : fraction + random.nextExponential() / perTick;
        tick += (long) Math.min(later, (double) traffic.ticks());
        fraction = later - Math.floor(later);
    }

    @Override
    public boolean hasNext() {
        return tick < traffic.ticks();
    }

    /** The exchanges that all senders start in a tick, on average. */
    double perTick() {
        return perTick;
    }

    /** The deliveries expected of a run that stops at {@code lastTick}. */
    double deliveries(long lastTick) {
        return Workload.of(world, traffic, perTick, lastTick);
    }

    /** The tick of the next send. */
    long tick() {
        return tick;
    }

    @Override
    public Send next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Tile from = uniform.draw(centre, senders, random);
        Send send = random.nextDouble() < traffic.publicShare()
                ? Send.publicly(tick, from).withRange(traffic.range())
                : Send.privately(tick, from, partners.draw(from, random))
                        .withReplies(Replies.all())
                        .withRounds(traffic.rounds());
        advance();
        return send.withText(traffic.text());
    }
}
