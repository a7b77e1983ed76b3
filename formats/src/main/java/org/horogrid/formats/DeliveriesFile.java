package org.horogrid.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.horogrid.formats.internal.text.CsvWriter;
import org.horogrid.grid.Arc;
import org.horogrid.messaging.Message;
import org.horogrid.messaging.Protocol;
import org.jspecify.annotations.Nullable;

/** Streams deliveries as CSV with the columns {@code kind,from,to,sent,delivered,hops,text}, in constant memory. */
public final class DeliveriesFile implements Consumer<Message> {
    private static final String COLUMNS = "kind,from,to,sent,delivered,hops,text";

    /** What a spreadsheet would change: one arc such as 4/1 into a date, and many colours into a rounded number. */
    private static final Pattern MISREAD = Pattern.compile("\\d+/\\d+|\\d{12,}");

    private final CsvWriter csv;
    private final @Nullable Function<Message, String> address;

    /** Writes the header. The writer should be buffered, and stays the caller's to flush and close. */
    public DeliveriesFile(Writer out) throws IOException {
        this(out, null);
    }

    private DeliveriesFile(Writer out, @Nullable Function<Message, String> address) throws IOException {
        this.address = address;
        csv = new CsvWriter(out);
        csv.plain(address == null ? COLUMNS : COLUMNS + ",address").endRow();
    }

    /**
     * A file with a last column {@code address}, for what each cell received: {@linkplain Message#colours colours} under
     * {@link Protocol#COLOURS}, and otherwise {@linkplain Message#address arcs} with spaces between them. An apostrophe
     * stands before an address that a spreadsheet would change.
     */
    public static DeliveriesFile withAddresses(Writer out, Protocol protocol) throws IOException {
        return new DeliveriesFile(out, protocol == Protocol.COLOURS ? Message::colours : DeliveriesFile::arcs);
    }

    private static String arcs(Message message) {
        return message.address().stream().map(Arc::digit).collect(Collectors.joining(" "));
    }

    /** Writes one row, or throws {@link UncheckedIOException}. */
    @Override
    public void accept(Message message) {
        try {
            csv.plain(message.kind().label())
                    .plain(message.from().address())
                    .plain(message.to().address())
                    .number(message.sent())
                    .number(message.delivered())
                    .number(message.hops())
                    .text(message.text());
            if (address != null) {
                String digits = address.apply(message);
                csv.text(MISREAD.matcher(digits).matches() ? "'" + digits : digits);
            }
            csv.endRow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
