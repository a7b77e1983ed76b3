package org.horogrid.formats.internal.trace;

import java.util.ArrayList;
import java.util.List;

/** Collects what the reader of a log skipped, and what it was unsure of. */
final class Remarks {
    private static final int MOST_NAMED = 5;

    private final List<String> skips = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int skipped;

    void skipped(long line, String reason) {
        if (skipped++ < MOST_NAMED) {
            skips.add("line " + line + ": " + reason);
        }
    }

    void note(String text) {
        notes.add(text);
    }

    int skippedRows() {
        return skipped;
    }

    List<String> skips() {
        return List.copyOf(skips);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
