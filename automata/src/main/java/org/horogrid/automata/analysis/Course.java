package org.horogrid.automata.analysis;

import org.horogrid.automata.internal.orbit.Phase;

/** The run of one pattern, as far as an {@link Analyser} needs to see it. */
interface Course {
    /** The population of a generation. They are asked for in order, from 1. */
    int population(int generation);

    /** A generation at which the analyser looks for objects. They are asked for in order, from 0. */
    Phase phase(int look);
}
