package org.horogrid.formats.internal.trace;

import java.util.List;
import java.util.Map;

/**
 * The messages of a log: the sender's and the recipient's places among the names, and the microsecond.
 *
 * @param dated whether the microseconds count from 1970
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record ParsedTrace(List<String> names, int[] from, int[] to, long[] micros, boolean dated, Choices choices) {
    /**
     * How the log was read.
     *
     * @param columns the column, from 1, of each thing that a row holds
     * @param skips the first few of the rows skipped, each with its line and the reason
     */
    public record Choices(
            Map<String, Integer> columns,
            Map<String, String> headings,
            String unit,
            int skippedRows,
            List<String> skips,
            List<String> notes) {}
}
