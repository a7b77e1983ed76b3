package org.horogrid.formats.internal.io;

import java.io.IOException;

/** An output took no more, as when its disk is full. Java gives no error number, so all causes share this type. */
public final class UnwritableException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    /** {@code output} is the name by which the user knows it. */
    public UnwritableException(Object output, IOException cause) {
        super(output + ": cannot be written: " + FileErrors.reason(cause), cause);
        reason = FileErrors.reason(cause);
    }

    String reason() {
        return reason;
    }
}
