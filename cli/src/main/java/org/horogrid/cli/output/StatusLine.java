package org.horogrid.cli.output;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** The last line of a terminal, which is written over again and again, and gives way to all other text. */
final class StatusLine {
    /** A line that wrapped could not be written over. */
    private static final int WIDEST = 79;

    private final PrintWriter err;
    private int width;

    /** Whether the cursor's line holds a part of the answer. */
    private boolean taken;

    private boolean typing;

    StatusLine(PrintWriter err) {
        this.err = err;
    }

    synchronized void show(String text) {
        if (!taken && !typing) {
            String line = text.length() <= WIDEST
                    ? text
                    : text.substring(0, WIDEST / 2) + "..." + text.substring(text.length() - WIDEST / 2 + 2);
            err.append('\r')
                    .append(line)
                    .append(" ".repeat(Math.max(0, width - line.length())))
                    .flush();
            width = line.length();
        }
    }

    synchronized void wipe() {
        if (width > 0) {
            err.append('\r').append(" ".repeat(width)).append('\r').flush();
            width = 0;
        }
    }

    synchronized void println(String text) {
        wipe();
        err.println(text);
        err.flush();
    }

    private synchronized void setTyping(boolean now) {
        wipe();
        typing = now;
    }

    /** Keeps the line still while a write waits, as for a pager, and clear of an output that shares its screen. */
    OutputStream around(OutputStream out, boolean sameScreen) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                synchronized (StatusLine.this) {
                    if (sameScreen && length > 0) {
                        wipe();
                        taken = bytes[offset + length - 1] != '\n';
                    }
                    out.write(bytes, offset, length);
                }
            }
        };
    }

    /** Says that a keyboard is being read, and keeps the line clear for what is typed. */
    InputStream around(InputStream keyboard) {
        return new FilterInputStream(keyboard) {
            private boolean announced;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                setTyping(true);
                if (!announced) {
                    announced = true;
                    println("horogrid: reading what you type; Ctrl-D ends it");
                }
                try {
                    return in.read(bytes, offset, length);
                } finally {
                    setTyping(false);
                }
            }
        };
    }
}
