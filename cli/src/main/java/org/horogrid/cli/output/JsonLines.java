package org.horogrid.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.horogrid.grid.Point;
import org.jspecify.annotations.Nullable;

/**
 * Streams one JSON object a line. Maps are objects, and lists and streams are arrays. A value that can pass 2^53 must
 * be a {@code BigInteger}, which is written as a string, like anything else that JSON has no type for.
 */
public final class JsonLines {
    private static final JsonFactory FACTORY = new JsonFactory()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);

    private JsonLines() {}

    public static void print(Terminal terminal, Map<String, ? extends @Nullable Object> fields) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(terminal.out())) {
            write(json, fields);
        }
        terminal.print("");
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(json, field.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            writeArray(json, items.iterator());
        } else if (value instanceof Stream<?> items) {
            writeArray(json, items.iterator());
        } else if (value instanceof Point point) {
            json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
        } else if (value instanceof Integer || value instanceof Long) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Double number) {
            json.writeNumber(number);
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString(value.toString());
        }
    }

    private static void writeArray(JsonGenerator json, Iterator<?> items) throws IOException {
        json.writeStartArray();
        while (items.hasNext()) {
            write(json, items.next());
        }
        json.writeEndArray();
    }
}
