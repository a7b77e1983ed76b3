package org.horogrid.formats.internal.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.horogrid.formats.internal.refusal.Causes;

/** The process's standard output. Unlike {@code System.out}, it hides neither a closed pipe nor a full disk. */
public final class StandardOutput extends OutputStream {
    private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

    /** Standard output is a pipe whose reader has left, as {@code head} does once it has enough. */
    public static final class ReaderGoneException extends IOException {
        private static final long serialVersionUID = 1L;

        private ReaderGoneException(IOException cause) {
            super("nothing reads standard output any more", cause);
        }
    }

    /** Whether a failure is only that the reader has left. */
    public static boolean readerLeft(Throwable failure) {
        return Causes.find(failure, ReaderGoneException.class).isPresent();
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw !hasPosition() && isClosed()
                    ? new ReaderGoneException(e)
                    : new UnwritableException("standard output", e);
        }
    }

    /** Java gives no error number, and the words depend on the locale. A disk has a position, and a pipe none. */
    private boolean hasPosition() {
        try {
            return out.getChannel().position() >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    /** A pipe that is set not to block also fails when it is merely full, but then its channel does not throw. */
    private boolean isClosed() {
        try {
            out.getChannel().write(ByteBuffer.wrap(new byte[] {'\n'}));
            return false;
        } catch (IOException e) {
            return true;
        }
    }
}
