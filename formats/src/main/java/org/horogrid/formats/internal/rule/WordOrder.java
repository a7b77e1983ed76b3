package org.horogrid.formats.internal.rule;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;

/**
 * The order in which a word lists a tile's neighbours.
 *
 * @param firstCorner 0 for a ring; else the sides come first, and then the corners from the one after this side
 */
record WordOrder(int firstCorner) {
    static final WordOrder RING = new WordOrder(0);
    static final WordOrder SIDES_THEN_CORNERS = new WordOrder(1);
    private static final Pattern SPLIT = Pattern.compile("sides(?:then)?corners([1-9]\\d?)?");

    static WordOrder parse(String text) {
        String plain = text.toLowerCase(Locale.ROOT).replaceAll("[ _,-]", "");
        Matcher split = SPLIT.matcher(plain);
        if (split.matches()) {
            return split.group(1) == null ? SIDES_THEN_CORNERS : new WordOrder(Integer.parseInt(split.group(1)));
        }
        if (!plain.equals("ring")) {
            throw new BadInputException(Problems.quote(text) + " is not an order: write ring, or sides-then-corners N"
                    + " if the first corner is the one after side N");
        }
        return RING;
    }

    /** A word's entries with its neighbours in a ring. */
    int[] arrange(int[] entries, Tiling tiling) {
        int sides = tiling.p();
        int step = tiling.q() - 2;
        if (firstCorner > sides) {
            throw new BadInputException("the order names side " + firstCorner + ", but a tile has " + sides);
        }
        if (firstCorner == 0 || entries.length != sides * step + 2) {
            return entries;
        }
        int[] ring = entries.clone();
        for (int side = 0; side < sides; side++) {
            ring[1 + side * step] = entries[1 + side];
            System.arraycopy(
                    entries,
                    1 + sides + side * (step - 1),
                    ring,
                    2 + (side + firstCorner - 1) % sides * step,
                    step - 1);
        }
        return ring;
    }
}
