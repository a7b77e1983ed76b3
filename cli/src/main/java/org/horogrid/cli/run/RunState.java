package org.horogrid.cli.run;

import java.io.IOException;
import java.nio.file.Path;
import org.horogrid.automata.Engine;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.internal.cluster.ClusterEngine;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.CheckpointFile;
import org.horogrid.formats.RunLog;

/** A run of an automaton: its cells and its populations, which always stand at the same generation. */
record RunState(Engine engine, RunLog log) {
    /** The populations must fit in the part of the heap that an engine leaves free. */
    private static final long MOST_LOG_BYTES = Runtime.getRuntime().maxMemory() / 16;

    /** The largest disc on a cluster that is brought to the driver unasked, by the memory that it takes. */
    private static final long MOST_RESCUED_BYTES = 1 << 28;

    static RunState of(Engine engine, String origin, long goal) {
        RunLog log = RunLog.of(engine, origin);
        log.headFor(goal);
        return new RunState(engine, log);
    }

    boolean done() {
        return engine.generation() >= log.goal();
    }

    /** Whether saving is quick: between two exchanges, a cluster's parts are ahead and would have to go back. */
    boolean atRest() {
        return !(engine instanceof ClusterEngine split) || split.atRest();
    }

    boolean canBeRescued() {
        return !(engine instanceof ClusterEngine split) || split.bytes() <= MOST_RESCUED_BYTES;
    }

    /** Says at the start that the goal is out of reach, as each generation takes at least a byte of the list. */
    void warnIfEndless(Terminal terminal) {
        if (log.goal() - log.first() > MOST_LOG_BYTES) {
            terminal.note("this heap has room for the populations of at most " + MOST_LOG_BYTES
                    + " generations, so the run will stop early; choose fewer --steps, or allow more memory");
        }
    }

    boolean logIsFull() {
        return log.bytes() > MOST_LOG_BYTES;
    }

    void step() {
        if (logIsFull()) {
            throw new MemoryCapException("the list of populations has filled its share of memory at generation "
                    + engine.generation() + "; allow more memory, or go on in a new run, which starts a new list");
        }
        engine.step();
        log.record(engine);
    }

    void save(Path file) throws IOException {
        CheckpointFile.write(engine, log, file);
    }
}
