package org.horogrid.formats.internal.trace;

import java.util.List;
import java.util.Map;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** Finds the two ends of a link among headings, by the same words and choices as a log's sender and recipient. */
public final class EndColumns {
    private final ColumnChoice choice;

    /** Takes a user's choice, or null for none. */
    public EndColumns(@Nullable String text) {
        try {
            choice = text == null ? ColumnChoice.NONE : ColumnChoice.parse(text, List.of(Role.FROM, Role.TO));
        } catch (BadInputException e) {
            throw new BadInputException(
                    "the columns " + Problems.quote(String.valueOf(text))
                            + " are unclear; give the two ends by heading or number, as in Origin,Dest or 3,5,"
                            + " or say what each column holds, as in -,from,to",
                    e);
        }
    }

    public boolean isGiven() {
        return choice.isGiven();
    }

    /** Whether a row holds all the headings that the user named, if any were. */
    public boolean isNamedBy(List<String> row) {
        return choice.isHeader(row);
    }

    /** Returns the positions of the two ends, or nothing if neither the choice nor the headings tell both. */
    public List<Integer> positions(List<String> headings, int width) {
        return ends(choice.roles(headings, width));
    }

    /** The same by the headings alone. */
    public static List<Integer> headed(List<String> headings) {
        return ends(Headings.roles(headings));
    }

    private static List<Integer> ends(Map<Role, Integer> roles) {
        Integer from = roles.get(Role.FROM);
        Integer to = roles.get(Role.TO);
        return from == null || to == null ? List.of() : List.of(from, to);
    }

    /** Whether headings are those of a log of messages. */
    public static boolean isLog(List<String> headings) {
        return Role.suffice(Headings.roles(headings));
    }
}
