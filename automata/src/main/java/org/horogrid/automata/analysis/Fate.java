package org.horogrid.automata.analysis;

import java.util.Locale;

/** What a pattern does in the end. */
public enum Fate {
    /** Nothing is left. */
    DIES,
    /** It stops changing. */
    STILL,
    /** It comes back to the same cells. */
    OSCILLATES,
    /** It comes back to the same shape, ever further away: a spaceship. */
    TRAVELS,
    /** It settles into separate objects, some of which travel away from the others. */
    SCATTERS,
    /** Its population, or the peaks of it, still rose when the analysis reached a limit. This one is evidence, not proof. */
    GROWS,
    /** It did none of these within the limits. */
    UNSETTLED;

    /** The name in lower case. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
