package org.horogrid.formats.internal.text;

import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.horogrid.internal.Memory;

/** The wording that all messages about files share. */
public final class Problems {
    private static final int LONGEST_QUOTE = 60;

    private Problems() {}

    /** Places a refusal at a line, keeping it as the cause. One that was too large stays so. */
    public static BadInputException at(String file, long line, BadInputException cause) {
        String message = file + ":" + line + ": " + cause.getMessage();
        if (cause instanceof TooLargeException) {
            TooLargeException placed = new TooLargeException(message);
            placed.initCause(cause);
            return placed;
        }
        return new BadInputException(message, cause);
    }

    public static BadInputException at(String file, long line, String cause) {
        return new BadInputException(file + ":" + line + ": " + cause);
    }

    /** For a reader that asks as it goes, and so knows only that more memory is needed. */
    public static TooLargeException tooLarge(String what, String advice) {
        return new TooLargeException(what + " does not fit in " + Memory.describe((double) Memory.available())
                + " of memory; give Java more with -Xmx, or " + advice);
    }

    /** Quotes a user's value, shortened and safe for a terminal. */
    public static String quote(String value) {
        String shown = value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }
}
