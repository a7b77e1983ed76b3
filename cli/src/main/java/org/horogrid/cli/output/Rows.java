package org.horogrid.cli.output;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.horogrid.grid.Point;
import org.jspecify.annotations.Nullable;

/** Prints for people the fields that {@link JsonLines} prints for programs: one a line, leaving out nulls. */
public final class Rows {
    private Rows() {}

    public static void print(Terminal terminal, Map<String, @Nullable Object> fields) throws IOException {
        for (Map.Entry<String, @Nullable Object> field : fields.entrySet()) {
            Object value = field.getValue();
            if (value == null) {
                continue;
            }
            Stream<?> stream = value instanceof Stream<?> many
                    ? many
                    : value instanceof List<?> list ? list.stream() : Stream.of(value);
            terminal.out().write(Terminal.label(field.getKey()));
            Iterator<?> items = stream.iterator();
            while (items.hasNext()) {
                terminal.out().write(text(items.next()) + (items.hasNext() ? " " : ""));
            }
            terminal.print("");
        }
    }

    private static String text(Object value) {
        return value instanceof Point point
                ? String.format(Locale.ROOT, "(%.9f, %.9f)", point.x(), point.y())
                : value.toString();
    }
}
