package org.horogrid.automata.internal.dense;

import java.util.Optional;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.internal.tree.Numbering;
import org.horogrid.grid.internal.tree.Tree;

/**
 * Where to cut a disc. A deeper cut gives longer rows, and fewer of them to start a loop for, but a larger trunk, which is
 * gathered bit by bit.
 *
 * @param ring the ring of the subtrees' roots; one past the rim if all is trunk
 * @param cells the cells stored for each plane, with the padding of rows and the ghosts
 * @param tableBytes the size of the layout's tables, the rows' headers and the scratch rows
 */
record Cut(int ring, double cells, double tableBytes) {
    /** Rough nanoseconds of a generation, with the work of setting up spread over a few hundred. */
    private record Costs(double row, double gather) {
        static Costs of(Optional<RuleCircuits> circuits, int neighbours) {
            // The cut decides which uncovered cell is met first, so it must not depend on the store where there are
            // any.
            return circuits.filter(found -> found.interior.uncovered().isEmpty())
                    .map(found -> new Costs(60 + found.interior.size(), found.sharedPlanes()))
                    .orElse(new Costs(90 + 4 * neighbours, 3));
        }
    }

    private static final int BYTES_PER_ROW = 80;
    private static final int BYTES_PER_LINE = 40;
    private static final int BYTES_PER_GATHER = 12;
    private static final int BYTES_PER_SLOT = 80;

    /** The cut for each of some parts, whose figures are then those of the mean part. */
    static Cut best(Settings settings, Wedges wedges) {
        Numbering disc = wedges.disc;
        double share = 1.0 / wedges.parts();
        Tree tree = disc.tree();
        int neighbours = settings.automaton().neighbours();
        Optional<RuleCircuits> circuits = RuleCircuits.worthwhile(settings);
        Costs costs = Costs.of(circuits, neighbours);
        int planes = circuits.map(found -> found.interior.planes()).orElse(1);
        int lineBytes = circuits.isPresent() ? BYTES_PER_LINE : 0;
        double scratch = circuits.map(RuleCircuits::scratch).orElse(0) * (double) settings.threads();
        double[] lanes = new double[tree.kinds()];
        lanes[Tree.CENTRE] = share;
        Cut best = new Cut(1, Double.POSITIVE_INFINITY, 0);
        double least = Double.POSITIVE_INFINITY;
        for (int ring = 1; ring <= disc.radius() + 1 && (double) disc.start(ring) * share < Layout.MOST_SLOTS; ring++) {
            lanes = sons(tree, lanes);
            double trunk = (double) disc.start(ring) * share;
            double roots = ring > disc.radius() ? 0 : (double) disc.ringSize(ring) * share;
            double rows = 0;
            double cells = trunk * (neighbours + 1);
            for (int kind = 0; kind < lanes.length; kind++) {
                for (int height = 0; lanes[kind] > 0 && ring + height <= disc.radius(); height++) {
                    rows += (double) disc.width(kind, height);
                    cells += ((double) disc.width(kind, height) + 2) * Math.ceil(lanes[kind] / Long.SIZE) * Long.SIZE;
                }
            }
            double gathers = trunk * neighbours + roots * (neighbours > tree.p() ? tree.q() : 2);
            double cost = rows * costs.row + gathers * costs.gather;
            if (ring >= wedges.split && cost < least && 2 * (trunk + roots) < Layout.MOST_SLOTS) {
                least = cost;
                double tables = rows * (BYTES_PER_ROW + planes * (lineBytes + 2.0 * Integer.BYTES * neighbours))
                        + scratch * Math.max(trunk, roots) / Byte.SIZE
                        + gathers * BYTES_PER_GATHER
                        + (trunk + roots) * BYTES_PER_SLOT;
                best = new Cut(ring, cells, tables);
            }
        }
        return best;
    }

    private static double[] sons(Tree tree, double[] byKind) {
        double[] sons = new double[byKind.length];
        for (int kind = 0; kind < byKind.length; kind++) {
            for (int son : tree.sonKinds(kind)) {
                sons[son] += byKind[kind];
            }
        }
        return sons;
    }
}
