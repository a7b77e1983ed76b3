package org.horogrid.explorer.internal.automata;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.horogrid.automata.Engine;
import org.horogrid.formats.CheckpointFile;

/** The states that undo goes back to, as checkpoints in memory. The oldest are dropped first. */
public final class UndoHistory {
    private static final int MOST_STATES = 500;

    private final Deque<byte[]> states = new ArrayDeque<>();
    private long bytes;

    public static byte[] save(Engine engine) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CheckpointFile.write(engine, out);
        return out.toByteArray();
    }

    void push(Engine engine, long room) throws IOException {
        states.push(save(engine));
        bytes += states.element().length;
        while (states.size() > MOST_STATES || (bytes > room && states.size() > 1)) {
            bytes -= states.removeLast().length;
        }
    }

    boolean isEmpty() {
        return states.isEmpty();
    }

    CheckpointFile latest() throws IOException {
        return CheckpointFile.open(new ByteArrayInputStream(states.element()), "the earlier state");
    }

    void drop() {
        bytes -= states.pop().length;
    }
}
