package org.horogrid.render.internal.film;

import java.util.Optional;

/** Where a film's frames come from. */
public interface FrameSource {
    /** Adds the frames that are due. */
    void update();

    /** What the frames leave out, if anything. */
    Optional<String> omission();
}
