package org.horogrid.formats.internal.run;

import java.io.IOException;

/** Where the checkpoints of a run go. */
public interface CheckpointPlace {
    String name();

    /** Sets aside what another run has left unfinished here. It is called before each save. */
    default void makeWay() throws IOException {}

    /** Whether there is an older checkpoint. */
    boolean exists();

    /** Saves the run as it stands. */
    void save() throws IOException;
}
