package org.horogrid.formats.internal.trace;

import java.util.List;
import java.util.stream.Collectors;
import org.horogrid.formats.internal.text.Problems;

/**
 * What the top of a log says about its rows.
 *
 * @param headings the headings, or none
 * @param headed whether they stand in a row of their own, and not in a comment
 * @param banner the first comment, or ""
 */
record LogLayout(char delimiter, int width, List<String> headings, boolean headed, String banner) {
    private static final int MOST_LISTED = 30;

    /** Says what a refusal found. */
    static String describe(List<String> headings, int width) {
        if (headings.isEmpty()) {
            return "the file has " + width + " columns and no header";
        }
        return "the headings are "
                + headings.stream().limit(MOST_LISTED).map(Problems::quote).collect(Collectors.joining(", "))
                + (headings.size() > MOST_LISTED ? " and more" : "");
    }

    String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    boolean isKonect() {
        return banner.matches("%\\s*a?sym\\b.*");
    }
}
