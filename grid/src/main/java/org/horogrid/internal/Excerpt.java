package org.horogrid.internal;

/** Users' text, cut to a length that suits a message or a label. */
public final class Excerpt {
    private static final int KEPT = 24;

    private Excerpt() {}

    /** The text in quotes, with its middle left out if it is long and control characters replaced. */
    public static String of(Object value) {
        return "'" + shorten(value.toString(), KEPT, "...", KEPT).replaceAll("\\p{Cc}", "?") + "'";
    }

    /** An address or a name in at most {@code most} characters, from 3. Most go to its end, which tells tiles apart. */
    public static String label(String name, int most) {
        int head = Math.max(1, (most - 1) / 3);
        return shorten(name, head, "…", most - 1 - head);
    }

    private static String shorten(String text, int head, String gap, int tail) {
        if (text.codePointCount(0, text.length()) <= head + gap.length() + tail) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, head))
                + gap
                + text.substring(text.offsetByCodePoints(text.length(), -tail));
    }
}
