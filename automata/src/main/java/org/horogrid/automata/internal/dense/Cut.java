package org.horogrid.automata.internal.dense;

import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.internal.tree.Numbering;
import org.horogrid.grid.internal.tree.Tree;

/**
 * Where to cut a disc. A deeper cut gives longer rows, and fewer of them to start a loop for, but a larger trunk, which is
 * gathered bit by bit.
 *
 * @param ring the ring of the subtrees' roots; one past the rim if all is trunk
 * @param cells the cells stored for each plane, with the padding of rows and the ghosts
 * @param tableBytes the size of the layout's tables and of the rows' headers
 */
record Cut(int ring, double cells, double tableBytes) {
    // Rough nanoseconds of a generation, with the work of setting up spread over a few hundred.
    private static final double ROW_COST = 90;
    private static final double ROW_COST_PER_NEIGHBOUR = 4;
    private static final double GATHER_COST = 3;

    private static final int BYTES_PER_ROW = 80;
    private static final int BYTES_PER_GATHER = 12;
    private static final int BYTES_PER_SLOT = 80;

    /** The cut for each of some parts, whose figures are then those of the mean part. */
    static Cut best(Settings settings, Wedges wedges) {
        Numbering disc = wedges.disc;
        double share = 1.0 / wedges.parts();
        Tree tree = disc.tree();
        int neighbours = settings.automaton().neighbours();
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
            double cost = rows * (ROW_COST + ROW_COST_PER_NEIGHBOUR * neighbours) + gathers * GATHER_COST;
            if (ring >= wedges.split && cost < least && 2 * (trunk + roots) < Layout.MOST_SLOTS) {
                least = cost;
                double tables = rows * (BYTES_PER_ROW + 2.0 * Integer.BYTES * neighbours)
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
