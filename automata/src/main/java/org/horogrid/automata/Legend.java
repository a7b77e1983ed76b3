package org.horogrid.automata;

import java.util.Map;

/** The names and colours that a rule gives its states. Tables have them, and so do trees that are read from a file. */
public interface Legend {
    /** The names of those states that have one. */
    Map<Integer, String> stateNames();

    /** The colours, as {@code 0xRRGGBB}, of those states that have one. */
    Map<Integer, Integer> colours();
}
