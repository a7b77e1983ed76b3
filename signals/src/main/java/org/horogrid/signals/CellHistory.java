package org.horogrid.signals;

import java.util.List;
import org.horogrid.automata.Pattern;
import org.horogrid.grid.BadInputException;

/**
 * The cells at the end of each tick of a run, from tick 0. It is bounded: it stops before it would hold more than
 * 10,000 ticks or 500,000 cells in all, or a tenth of the memory. Immutable.
 */
public final class CellHistory {
    private final List<Pattern> frames;
    private final boolean complete;

    CellHistory(List<Pattern> frames, boolean complete) {
        this.frames = List.copyOf(frames);
        this.complete = complete;
    }

    /** The number of ticks held, which are those from 0 to one less than this. It is 0 if even the first did not fit. */
    public int size() {
        return frames.size();
    }

    /** The cells at the end of a tick, with the states that its deliveries set. */
    public Pattern at(long tick) {
        if (tick < 0 || tick >= size()) {
            throw new BadInputException("the history holds the first " + size() + " ticks, and not tick " + tick);
        }
        return frames.get((int) tick);
    }

    /** Whether it holds every tick of the run. */
    public boolean complete() {
        return complete;
    }
}
