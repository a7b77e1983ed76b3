package org.horogrid.automata.internal.dense;

import org.horogrid.automata.internal.dense.Wedges.RingRun;
import org.horogrid.grid.internal.tree.Numbering;

/**
 * The tiles that a layout holds: a part's own, and the halo round them, with whole subtrees below the cut. The whole disc
 * is the only part of one. A <i>slot</i> counts the held tiles of the trunk and the cut, ring by ring.
 */
final class Window {
    /** The slot of a tile that is not held. */
    static final int ABSENT = -1;

    final Wedges wedges;
    final Numbering disc;
    final int cut;

    private final RingRun[] own;
    private final RingRun[] held;
    private final long[] firstSlots;

    Window(Wedges wedges, int part, int halo, int cut) {
        this.wedges = wedges;
        this.cut = cut;
        disc = wedges.disc;
        own = wedges.around(part, 0);
        held = wedges.around(part, halo);
        for (int ring = cut + 1; ring <= disc.radius(); ring++) {
            if (held[ring].size() > 0) {
                held[cut] = wedges.hull(held[cut], wedges.project(held[ring], cut));
            }
        }
        firstSlots = new long[cut + 2];
        for (int ring = 0; ring <= cut; ring++) {
            firstSlots[ring + 1] = firstSlots[ring] + (ring > disc.radius() ? 0 : held[ring].size());
        }
    }

    /** The share of the disc that is held. */
    double share() {
        int ring = Math.min(cut, disc.radius());
        return (double) held[ring].size() / (double) disc.ringSize(ring);
    }

    RingRun own(int ring) {
        return own[ring];
    }

    int trunkSlots() {
        return Math.toIntExact(firstSlots[cut]);
    }

    int slots() {
        return Math.toIntExact(firstSlots[cut + 1]);
    }

    int slot(int ring, long index) {
        long offset = Math.floorMod(index - held[ring].from(), disc.ringSize(ring));
        return offset < held[ring].size() ? (int) (firstSlots[ring] + offset) : ABSENT;
    }

    int ring(int slot) {
        int ring = cut;
        while (firstSlots[ring] > slot) {
            ring--;
        }
        return ring;
    }

    /** The index of a slot's tile in its ring. */
    long index(int slot) {
        int ring = ring(slot);
        return Math.floorMod(held[ring].from() + slot - firstSlots[ring], disc.ringSize(ring));
    }

    boolean owns(int slot) {
        RingRun run = own[ring(slot)];
        long index = index(slot);
        return index >= run.from() && index < run.to();
    }
}
