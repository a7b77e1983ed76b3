package org.horogrid.messaging.internal.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.horogrid.internal.Workers;
import org.horogrid.messaging.internal.send.PlannedSend;

/**
 * The sends of some traffic, drawn a batch ahead on another thread. Nothing in a run affects the draws, so they are the
 * same as without it. The thread is held for one batch at a time, so a run that is abandoned needs no closing.
 */
public final class DrawnAhead implements Iterator<PlannedSend> {
    /** A batch ends at about this many bytes of tiles, which is some thousands of sends in a small disc. */
    private static final int BATCH_BYTES = 1 << 19;

    private static final int BYTES_PER_SEND = 200;

    private final Iterator<PlannedSend> source;
    private Iterator<PlannedSend> batch = Collections.emptyIterator();
    private Supplier<List<PlannedSend>> following;

    /** Takes over a source, which nobody else may use from then on. */
    public DrawnAhead(Iterator<PlannedSend> source) {
        this.source = source;
        following = Workers.start(this::draw);
    }

    private List<PlannedSend> draw() {
        List<PlannedSend> sends = new ArrayList<>();
        for (long bytes = 0; bytes < BATCH_BYTES && source.hasNext(); ) {
            PlannedSend send = source.next();
            sends.add(send);
            bytes += BYTES_PER_SEND
                    + send.from().depth()
                    + (send.to() == null ? 0 : send.to().depth());
        }
        return sends;
    }

    @Override
    public boolean hasNext() {
        if (!batch.hasNext()) {
            List<PlannedSend> drawn = following.get();
            batch = drawn.iterator();
            following = drawn.isEmpty() ? List::of : Workers.start(this::draw);
        }
        return batch.hasNext();
    }

    @Override
    public PlannedSend next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return batch.next();
    }
}
