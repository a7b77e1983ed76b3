package org.horogrid.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.horogrid.formats.internal.text.CsvWriter;
import org.horogrid.messaging.Message;

/** Streams deliveries as CSV with the columns {@code kind,from,to,sent,delivered,hops,text}, in constant memory. */
public final class DeliveriesFile implements Consumer<Message> {
    private final CsvWriter csv;

    /** Writes the header. The writer should be buffered, and stays the caller's to flush and close. */
    public DeliveriesFile(Writer out) throws IOException {
        csv = new CsvWriter(out);
        csv.plain("kind,from,to,sent,delivered,hops,text").endRow();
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
                    .text(message.text())
                    .endRow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
