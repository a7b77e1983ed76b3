package org.horogrid.internal;

import java.util.Locale;
import org.horogrid.grid.TooLargeException;

/** Refuses work that cannot fit before it is allocated. */
public final class Memory {
    private static final double USABLE_SHARE = 0.85;
    private static final String[] UNITS = {"bytes", "kB", "MB", "GB", "TB", "PB"};

    private Memory() {}

    /** The bytes that one job may fill: the heap's limit, less the room that the collector needs. */
    public static long available() {
        return (long) (Runtime.getRuntime().maxMemory() * USABLE_SHARE);
    }

    /** Throws unless {@code bytes} fit; the message reads "WHAT needs about ..., but ...; ADVICE". */
    public static void require(double bytes, String what, String advice) {
        if (!(bytes <= available())) {
            String needed = describe(bytes);
            String free = describe((double) available());
            throw new TooLargeException(what + " needs " + (needed.equals(free) ? "more" : needed + " of")
                    + " memory, but " + free + " is available; " + advice);
        }
    }

    /** A size in words, such as "about 1.5 GB". */
    public static String describe(double bytes) {
        double size = bytes;
        for (String unit : UNITS) {
            if (size < 1000) {
                return String.format(Locale.ROOT, size < 10 ? "about %.1f %s" : "about %.0f %s", size, unit);
            }
            size /= 1000;
        }
        return "more than 1,000 PB";
    }
}
