package org.horogrid.automata.internal.stored;

import org.horogrid.automata.LifeRule;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.internal.tree.Numbering;

/** Where a dense disc's saved words lie: for each ring, and in it each plane, those that cover the ring's tile numbers. */
public final class StoredForm {
    /** The numbers of the tiles. */
    public final Numbering disc;

    /** The bits of a cell's code. */
    public final int planes;

    private final boolean life;
    private final int states;
    private final long[] ringsAt;

    /** The form of a run's disc. */
    public StoredForm(Settings settings) {
        disc = new Numbering(settings.tiling(), settings.radius());
        life = settings.automaton().rule() instanceof LifeRule;
        states = settings.automaton().rule().states();
        planes = life ? lifePlanes(states) : bits(states - 1);
        ringsAt = new long[disc.radius() + 2];
        for (int ring = 0; ring <= disc.radius(); ring++) {
            ringsAt[ring + 1] = ringsAt[ring] + words(ring) * planes;
        }
    }

    private static int bits(int largest) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(largest);
    }

    /** The length of it all. */
    public long bytes() {
        return ringsAt[disc.radius() + 1] * Long.BYTES;
    }

    /** The words of one plane of a ring. */
    long words(int ring) {
        return (disc.start(ring + 1) - 1) / Long.SIZE - disc.start(ring) / Long.SIZE + 1;
    }

    /** The bit of a ring's first tile in a plane, counting each word from its lowest bit. The others follow it. */
    public long firstBit(int ring, int plane) {
        return (ringsAt[ring] + plane * words(ring)) * Long.SIZE + disc.start(ring) % Long.SIZE;
    }

    /** A Life-like rule's first plane says alive, and its others count a dying cell's generations. */
    public static int lifePlanes(int states) {
        return 1 + bits(states - 2);
    }

    /** The code of a Life-like rule's state. */
    public static int lifeCode(int state) {
        return state < 2 ? state : 2 * (state - 1);
    }

    /** The state that has a {@link #lifeCode}. */
    public static int lifeState(int code) {
        return code < 2 ? code : code / 2 + 1;
    }

    /** The bits that stand for a state. */
    public int code(int state) {
        return life ? lifeCode(state) : state;
    }

    int state(int code) {
        int state = life ? lifeState(code) : code;
        if (state >= states) {
            throw new BadInputException("the checkpoint holds a state that its rule lacks");
        }
        return state;
    }
}
