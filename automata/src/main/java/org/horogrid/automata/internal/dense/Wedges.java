package org.horogrid.automata.internal.dense;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.grid.internal.tree.Numbering;

/**
 * A disc split into parts of whole subtrees. The subtrees' roots are equal runs of one ring, and a tile above that ring
 * goes with its first descendant. So a part has one run of each ring, and the parts follow each other in preorder.
 *
 * <p>Indices count from a ring's first tile. Those of a halo may pass either end, and then go round again.
 */
public final class Wedges {
    /** With this many subtrees each, parts differ in size by a few percent. */
    private static final int SUBTREES_PER_PART = 32;

    final Numbering disc;

    /** The ring of the roots. */
    final int split;

    private final int parts;
    private final int reach;

    /** Consecutive tiles of one ring. */
    public record RingRun(int ring, long from, long to) implements Serializable {
        /** The number of tiles. */
        public long size() {
            return to - from;
        }
    }

    /** A run of one part that another needs. */
    public record Piece(int owner, RingRun run) {}

    /** Splits the disc of a run. */
    public Wedges(Settings settings, int parts) {
        disc = new Numbering(settings.tiling(), settings.radius());
        this.parts = parts;
        int ring = 0;
        while (parts > 1 && ring < disc.radius() && disc.ringSize(ring) < (long) SUBTREES_PER_PART * parts) {
            ring++;
        }
        split = ring;
        reach = settings.automaton().neighbours() > disc.tree().p()
                ? disc.tree().q() / 2
                : 1;
    }

    /** The numbering of the whole disc. */
    public Numbering disc() {
        return disc;
    }

    /** The number of parts. */
    public int parts() {
        return parts;
    }

    /** A part's own tiles of a ring. */
    public RingRun own(int part, int ring) {
        return new RingRun(ring, border(part, ring), border(part + 1, ring));
    }

    private long border(int part, int ring) {
        long index = disc.ringSize(split) / parts * part + disc.ringSize(split) % parts * part / parts;
        if (ring >= split) {
            return below(split, index, ring);
        }
        long ancestor = above(split, index, ring);
        return below(ring, ancestor, split) == index ? ancestor : ancestor + 1;
    }

    private Tile tile(int ring, long index) {
        return disc.tile(disc.start(ring) + Math.floorMod(index, disc.ringSize(ring)));
    }

    private long indexOf(Tile tile, long laps) {
        return disc.numberOf(tile) - disc.start(tile.depth()) + laps * disc.ringSize(tile.depth());
    }

    /** The first descendant in a later ring. */
    long below(int ring, long index, int later) {
        Cursor cursor = new Cursor(tile(ring, index));
        while (cursor.depth() < later) {
            cursor.descend(disc.tree().firstSon(cursor.symbol()));
        }
        return indexOf(cursor.tile(), Math.floorDiv(index, disc.ringSize(ring)));
    }

    private long above(int ring, long index, int earlier) {
        return indexOf(Branches.ancestor(tile(ring, index), earlier), Math.floorDiv(index, disc.ringSize(ring)));
    }

    /** The run of another ring that holds the ancestors or the descendants of a run. */
    RingRun project(RingRun run, int ring) {
        return ring >= run.ring()
                ? new RingRun(ring, below(run.ring(), run.from(), ring), below(run.ring(), run.to(), ring))
                : new RingRun(ring, above(run.ring(), run.from(), ring), above(run.ring(), run.to() - 1, ring) + 1);
    }

    /** The least run that holds both. */
    RingRun hull(RingRun a, RingRun b) {
        RingRun both =
                a.size() == 0 ? b : new RingRun(a.ring(), Math.min(a.from(), b.from()), Math.max(a.to(), b.to()));
        return both.size() < disc.ringSize(a.ring()) ? both : new RingRun(a.ring(), 0, disc.ringSize(a.ring()));
    }

    /**
     * By ring, a run that holds every tile within some steps of a part. A tile's neighbours are among its near ancestors
     * and descendants and the tiles beside those, so each step projects the runs and widens them by one.
     */
    public RingRun[] around(int part, int steps) {
        RingRun[] runs = new RingRun[disc.radius() + 1];
        Arrays.setAll(runs, ring -> own(part, ring));
        for (int step = 0; step < steps; step++) {
            for (RingRun run : runs.clone()) {
                int last = Math.min(disc.radius(), run.ring() + reach);
                for (int ring = Math.max(0, run.ring() - reach); run.size() > 0 && ring <= last; ring++) {
                    RingRun image = project(run, ring);
                    runs[ring] = hull(runs[ring], new RingRun(ring, image.from() - 1, image.to() + 1));
                }
            }
        }
        return runs;
    }

    /** A run in pieces that each belong to one part and do not go round, in order. */
    public List<Piece> pieces(RingRun run) {
        List<Piece> pieces = new ArrayList<>();
        long size = disc.ringSize(run.ring());
        for (long at = run.from(); at < run.to(); ) {
            long from = Math.floorMod(at, size);
            int owner = owner(run.ring(), from);
            long to = Math.min(border(owner + 1, run.ring()), from + run.to() - at);
            pieces.add(new Piece(owner, new RingRun(run.ring(), from, to)));
            at += to - from;
        }
        return pieces;
    }

    private int owner(int ring, long index) {
        int low = 0;
        for (int high = parts - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (border(middle, ring) <= index) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
