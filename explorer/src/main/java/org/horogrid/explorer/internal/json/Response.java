package org.horogrid.explorer.internal.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.util.Map;

/** An answer, made whole before any of it is sent. */
@SuppressWarnings("ArrayRecordComponent")
public // never compared
record Response(int status, String type, byte[] body) {
    public static Response of(String type, byte[] body) {
        return new Response(HttpURLConnection.HTTP_OK, type, body);
    }

    public static Response json(Object value) {
        try {
            return of("application/json", Request.JSON.writeValueAsBytes(value));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Response error(int status, String message) {
        Response response = json(Map.of("error", message));
        return new Response(status, response.type(), response.body());
    }

    public static Response notFound() {
        return error(HttpURLConnection.HTTP_NOT_FOUND, "there is nothing at that address");
    }
}
