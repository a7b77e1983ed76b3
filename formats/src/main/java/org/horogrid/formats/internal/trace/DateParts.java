package org.horogrid.formats.internal.trace;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.formats.internal.text.Column;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.Times;
import org.horogrid.grid.BadInputException;

/** A date that is spread over the columns {@code year,month,day}, and a time over {@code hour,minute,second}. */
final class DateParts {
    private static final int LARGEST = 9999;

    private final LogLayout layout;
    private final List<Integer> calendar;
    private final List<Integer> clock;

    /** Looks for parts beside the column of dates, if there is one. */
    DateParts(LogLayout layout, Map<Role, Integer> roles) {
        this.layout = layout;
        List<String> keys = layout.headings().stream().map(Headings::key).toList();
        List<Integer> days = leading(keys, "year", "month", "day");
        calendar = days.size() == 3 && days.get(2).equals(roles.get(Role.DATE)) ? days : List.of();
        List<Integer> hours = leading(keys, "hour", "min|minute", "sec|second");
        clock = !hours.isEmpty() && hours.get(0).equals(roles.get(Role.TIME)) ? hours : List.of();
    }

    /** Returns the columns of these headings, up to the first that is missing. */
    private static List<Integer> leading(List<String> keys, String... words) {
        return Stream.of(words)
                .map(word -> IntStream.range(0, keys.size())
                        .filter(at -> keys.get(at).matches(word))
                        .findFirst()
                        .orElse(-1))
                .takeWhile(at -> at >= 0)
                .toList();
    }

    IntStream positions() {
        return Stream.concat(calendar.stream(), clock.stream()).mapToInt(at -> at);
    }

    /** Returns a column, with the parts that belong to it put together. */
    Column column(LogRows rows, int position, Remarks remarks) {
        boolean isDay = calendar.indexOf(position) == 2;
        boolean isHour = clock.indexOf(position) == 0 && clock.size() > 1;
        String first = rows.column(position).text(0);
        if (!(isDay || isHour) || Times.isDate(first) || Times.isClock(first)) {
            return rows.column(position);
        }
        remarks.note("the " + (isDay ? "date" : "time") + " is put together from "
                + (isDay ? calendar : clock)
                        .stream().map(at -> Problems.quote(layout.heading(at))).collect(Collectors.joining(", ")));
        return rows.derived(row -> {
            try {
                return isDay ? date(rows, row) : time(rows, row);
            } catch (DateTimeException e) {
                throw new BadInputException("there is no such " + (isDay ? "date" : "time") + ": " + e.getMessage(), e);
            }
        });
    }

    private String date(LogRows rows, int row) {
        String name = rows.column(calendar.get(1)).text(row).toUpperCase(Locale.ROOT);
        Month month = Stream.of(Month.values())
                .filter(each -> name.length() >= 3 && each.name().startsWith(name))
                .findFirst()
                .orElseGet(() -> Month.of(part(rows, calendar, 1, row)));
        return LocalDate.of(part(rows, calendar, 0, row), month, part(rows, calendar, 2, row))
                .toString();
    }

    private String time(LogRows rows, int row) {
        int second = clock.size() > 2 ? part(rows, clock, 2, row) : 0;
        return LocalTime.of(part(rows, clock, 0, row), part(rows, clock, 1, row), second)
                .toString();
    }

    private int part(LogRows rows, List<Integer> parts, int which, int row) {
        int at = parts.get(which);
        return (int) Numbers.whole(layout.heading(at), rows.column(at).text(row), LARGEST);
    }
}
