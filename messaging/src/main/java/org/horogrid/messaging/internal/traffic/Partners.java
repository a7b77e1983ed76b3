package org.horogrid.messaging.internal.traffic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.SplittableRandom;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.messaging.internal.world.World;

/**
 * Draws a sender's partner, with a probability proportional to exp(-λd) among the other cells of the world.
 *
 * <p>A draw is a descent of the sender's tree. In a disc it is repeated if it ends outside. Where that keeps happening,
 * the disc is cut into the few subtrees that the sender's tree shares with the centre's, whose weights inside the disc
 * are known, and the single cells between them. Both ways give the same distribution, and neither lists a ring.
 */
public final class Partners {
    private static final int TRIES = 16;

    /** Where weights fall by a factor of e^-40, the rest is below the precision of a double. */
    private static final double NEGLIGIBLE = 40;

    private static final double SLOWEST_DECAY = 0.001;
    private static final int GROWTH_LEVELS = 4000;

    private final World world;
    private final Tree tree;
    private final double lambda;
    private final int farthest;
    private final SubtreeWeights weights;

    /** A node of the sender's tree: its tile, the side that it was entered by, its kind there, and its level. */
    private record Node(Tile tile, int entered, int kind, int distance) {}

    public Partners(World world, TrafficSettings traffic) {
        this.world = world;
        tree = Tree.of(world.tiling());
        lambda = traffic.lambda();
        if (world.radius().isPresent()) {
            int radius = world.radius().getAsInt();
            TrafficSettings.requireDistance(radius, 1, "the radius");
            farthest = Math.min(traffic.maxDistance().orElse(2 * radius), 2 * radius);
        } else {
            farthest = traffic.maxDistance().orElseGet(this::horizon);
        }
        weights = new SubtreeWeights(tree, lambda, farthest);
    }

    private int horizon() {
        SubtreeWeights sizes = new SubtreeWeights(tree, 0, GROWTH_LEVELS);
        double growth = sizes.total(Tree.CENTRE, GROWTH_LEVELS) - sizes.total(Tree.CENTRE, GROWTH_LEVELS - 1);
        if (lambda < growth + SLOWEST_DECAY) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "with lambda %s, partners on the unbounded plane are too far to draw: rings grow by e^%.4f;"
                            + " give a lambda of %.3f or more, a maximum distance or a radius",
                    lambda,
                    growth,
                    growth + 1.5 * SLOWEST_DECAY));
        }
        return 1 + (int) (NEGLIGIBLE / (lambda - growth));
    }

    public Tile draw(Tile sender, SplittableRandom random) {
        for (int i = 0; i < TRIES; i++) {
            Tile sector = world.tiling().centre().neighbour(1 + random.nextInt(tree.p()));
            Tile partner = sender.resolve(weights.draw(sector, farthest - 1, random));
            if (world.contains(partner)) {
                return partner;
            }
        }
        return drawByPieces(sender, random);
    }

    public Tile drawByPieces(Tile sender, SplittableRandom random) {
        Tile chosen = sender;
        int chosenLevels = 0;
        double total = Double.NEGATIVE_INFINITY;
        Deque<Node> open = new ArrayDeque<>();
        expand(new Node(sender, 1, Tree.CENTRE, 0), open);
        while (!open.isEmpty()) {
            Node node = open.pop();
            int depth = node.tile().depth();
            boolean shared = node.entered() == 1 && node.kind() == tree.kindOf(Branches.symbolAt(node.tile(), depth));
            if (world.contains(node.tile())) {
                int levels = shared ? world.limit(depth + farthest - node.distance()) - depth : 0;
                double weight = weights.total(node.kind(), levels) - lambda * node.distance();
                total = SubtreeWeights.add(total, weight);
                if (random.nextDouble() < StrictMath.exp(weight - total)) {
                    chosen = node.tile();
                    chosenLevels = levels;
                }
            }
            if (!shared && node.distance() < farthest) {
                expand(node, open);
            }
        }
        return weights.draw(chosen, chosenLevels, random);
    }

    private void expand(Node node, Deque<Node> open) {
        Tile tile = node.tile();
        int[] sons = tree.sonKinds(node.kind());
        for (int s = 0; s < sons.length; s++) {
            int side = tree.turn(node.entered(), tree.kind(node.kind()).firstSon() + s);
            if (world.forwards(tile, side)) {
                open.push(new Node(tile.neighbour(side), tile.output(side), sons[s], node.distance() + 1));
            }
        }
    }
}
