package org.horogrid.formats.internal.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.horogrid.formats.TextOptions;
import org.horogrid.formats.internal.text.Columns;
import org.horogrid.formats.internal.text.CsvWriter;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Table;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.messaging.Replies;
import org.horogrid.messaging.Send;

/** Turns the rows of a scenario into sends. */
public final class ScenarioReader {
    private static final Columns COLUMNS =
            new Columns(List.of("tick", "from", "to"), List.of("range", "reply", "rounds", "text"));

    private ScenarioReader() {}

    /** Gives each row to {@code sends}, and closes the lines. */
    public static void read(TextLines lines, Tiling tiling, TextOptions options, Consumer<Send> sends) {
        try (Table table = Table.open(lines, COLUMNS, Set.of("text"))) {
            table.forEachRow(() -> sends.accept(send(table, tiling, options)));
        }
    }

    private static Send send(Table row, Tiling tiling, TextOptions options) {
        long tick = whole(row, "tick", Send.LAST_TICK, options);
        Tile from = row.tile("from", tiling);
        Send send = row.required("to").equals("*")
                ? Send.publicly(tick, from)
                : Send.privately(tick, from, row.tile("to", tiling));
        if (!row.value("range").isEmpty()) {
            send = send.withRange((int) whole(row, "range", Integer.MAX_VALUE, options));
        }
        if (!row.value("reply").isEmpty()) {
            send = send.withReplies(replies(row.value("reply"), tiling));
        }
        if (!row.value("rounds").isEmpty()) {
            send = send.withRounds((int) whole(row, "rounds", Integer.MAX_VALUE, options));
        }
        return send.withText(CsvWriter.unguard(row.text("text")));
    }

    private static long whole(Table row, String column, long most, TextOptions options) {
        return Numbers.whole(column, Numbers.settled(column, row.required(column), options), most);
    }

    /** A lone number is a probability, 0 too: spreadsheets turn 0 and 0.0 into each other, so they must agree. */
    private static Replies replies(String text, Tiling tiling) {
        if (text.equalsIgnoreCase("all")) {
            return Replies.all();
        }
        if (text.equalsIgnoreCase("none")) {
            return Replies.none();
        }
        boolean percent = text.endsWith("%");
        BigDecimal number = Numbers.parse(percent ? Fields.trim(text.substring(0, text.length() - 1)) : text);
        if (number != null) {
            return Replies.withProbability(number.movePointLeft(percent ? 2 : 0).doubleValue());
        }
        try {
            return Replies.from(Pattern.compile("[\\s\\h]+")
                    .splitAsStream(text)
                    .map(name ->
                            name.matches("(?i)cent(re|er)") ? tiling.centre() : tiling.tile(Numbers.tileName(name)))
                    .toList());
        } catch (BadInputException e) {
            throw new BadInputException(
                    "reply must be empty, 'all', a probability, or tiles separated by spaces: " + e.getMessage(), e);
        }
    }
}
