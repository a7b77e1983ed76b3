package org.horogrid.automata.internal.cluster;

import java.io.Serializable;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.internal.dense.Part;
import org.horogrid.automata.internal.dense.Wedges;
import org.horogrid.automata.internal.engine.Extent;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.BadInputException;

/**
 * What every machine knows of a run.
 *
 * @param automaton makes the automaton, since tilings and rules do not travel
 * @param halo the width of the halos, and so the most generations between two exchanges
 */
public record SplitPlan(ClusterConnection.Job<Automaton> automaton, int radius, boolean strict, int parts, int halo)
        implements Serializable {
    /** The most parts of a disc. */
    public static final int MOST_PARTS = 65_536;

    /** The widest halo. */
    public static final int WIDEST_HALO = 32;

    /** A part of this many bytes is quick to save and to move, and leaves no executor much more than its share. */
    private static final double USUAL_PART_BYTES = 1.5e9;

    private static final double MOST_OVERHEAD = 1.12;

    /** Copying a disc this small to every part costs less than more exchanges. */
    private static final double SMALL_DISC = 2e5;

    /** Checks the ranges. */
    public SplitPlan {
        checkedParts(parts);
        checkedHalo(halo);
    }

    /** Refuses a number of parts that is out of range. */
    public static int checkedParts(int parts) {
        if (parts < 1 || parts > MOST_PARTS) {
            throw new BadInputException("the number of parts runs from 1 to 65,536, not " + parts);
        }
        return parts;
    }

    /** Refuses a width that is out of range. */
    public static int checkedHalo(int halo) {
        if (halo < 1 || halo > WIDEST_HALO) {
            throw new BadInputException("a halo is 1 to 32 tiles wide, not " + halo);
        }
        return halo;
    }

    /** The usual number of parts: the same number for each core. */
    public static int partsFor(Settings settings, int cores) {
        Wedges finest = new Wedges(settings, MOST_PARTS);
        double cells = (double) finest.disc().size();
        double bytes = cells < 1e13 ? Part.bytes(settings, new Wedges(settings, 1)) : cells / 4;
        return (int) Math.min(MOST_PARTS, cores * Math.ceil(bytes / cores / USUAL_PART_BYTES));
    }

    /** The widest halo that adds little to a part's work. */
    public static int haloFor(Settings settings, int parts) {
        Wedges wedges = new Wedges(settings, parts);
        int halo = 1;
        while (halo < WIDEST_HALO
                && ((double) wedges.disc().size() < SMALL_DISC
                        || Part.overhead(settings, wedges, 0, halo + 1) < MOST_OVERHEAD)) {
            halo++;
        }
        return halo;
    }

    Settings settings() {
        return new Settings(automaton.run(), new Extent.Disc(radius), 1, Long.MAX_VALUE, strict, 0, () -> false);
    }
}
