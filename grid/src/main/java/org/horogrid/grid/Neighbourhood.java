package org.horogrid.grid;

import java.util.Locale;
import org.horogrid.internal.Excerpt;

/** Which tiles count as a tile's neighbours. They are listed counter-clockwise, from the one over side 1. */
public enum Neighbourhood {
    /** The p tiles that share a side. */
    SIDES,
    /** The p(q - 2) tiles that share a side or a corner. */
    CORNERS;

    /** The neighbourhood written as {@code sides} or {@code corners}, in any letter case. */
    public static Neighbourhood parse(String name) {
        for (Neighbourhood neighbourhood : values()) {
            if (neighbourhood.name().equalsIgnoreCase(name.strip())) {
                return neighbourhood;
            }
        }
        throw new BadInputException(Excerpt.of(name) + " is not a neighbourhood: write sides or corners");
    }

    /** The number of neighbours that each tile has. */
    public int size(Tiling tiling) {
        return this == SIDES ? tiling.p() : tiling.p() * (tiling.q() - 2);
    }

    /** {@code sides} or {@code corners}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
