package org.horogrid.formats.internal.trace;

import java.util.Locale;
import java.util.Map;

/** What a column of a log can hold. */
enum Role {
    FROM,
    TO,
    TIME,
    /** The day, where the time holds only the time of day. */
    DATE,
    CC,
    BCC;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether these columns are enough to read a log. */
    static boolean suffice(Map<Role, Integer> columns) {
        return columns.containsKey(FROM) && columns.containsKey(TO) && hasTime(columns);
    }

    static boolean hasTime(Map<Role, Integer> columns) {
        return columns.containsKey(TIME) || columns.containsKey(DATE);
    }
}
