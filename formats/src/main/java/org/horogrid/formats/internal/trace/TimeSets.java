package org.horogrid.formats.internal.trace;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.formats.internal.text.Column;

/** Gephi's times of an edge: {@code <[10.0, 20.0, 35.0]>} lists moments, and {@code <[1, 2]; [5, 9)>} intervals. */
final class TimeSets {
    private static final Pattern BRACKETS = Pattern.compile("[<>\\[\\]()\"]");

    private final Column times = new Column();
    private final Column rows = new Column();

    /** Takes every moment, or the start of every interval. */
    TimeSets(Column cells, Remarks remarks) {
        boolean intervals = IntStream.range(0, cells.size())
                .allMatch(row ->
                        Stream.of(cells.text(row).split(";", 0)).allMatch(part -> part.split(",", 0).length == 2));
        for (int row = 0; row < cells.size(); row++) {
            for (String part : BRACKETS.matcher(cells.text(row)).replaceAll("").split(";", -1)) {
                String[] moments = part.split(",", -1);
                for (int i = 0; i < (intervals ? 1 : moments.length); i++) {
                    times.add(moments[i].strip());
                    rows.add(row);
                }
            }
        }
        if (intervals) {
            remarks.note(
                    "the times come in pairs, so they are taken for intervals, and a message is sent at each start");
        }
    }

    static boolean fill(Column cells) {
        return cells.text(0).matches("<[\\[(].*[\\])]>");
    }

    Column times() {
        return times;
    }

    /** Returns the row that one of the times came from. */
    int row(int time) {
        return (int) rows.whole(time);
    }
}
