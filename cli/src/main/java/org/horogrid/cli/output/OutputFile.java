package org.horogrid.cli.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Objects;
import org.horogrid.formats.internal.io.AtomicFile;
import org.horogrid.formats.internal.io.StandardOutput;
import org.horogrid.formats.internal.io.UnwritableException;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One of a command's {@link Outputs}. Once it has failed it drops what it is given, so that the work goes on for the
 * others; it throws only when none of them is left.
 */
public final class OutputFile extends Writer {
    private final Outputs all;
    private final String name;
    private final Writer text;
    private final @Nullable AtomicFile file;
    private @Nullable Exception failure;
    private boolean filling;

    /** Writes the whole text of an output. */
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    OutputFile(Outputs all, String name, Writer text, @Nullable AtomicFile file) {
        this.all = all;
        this.name = name;
        this.text = text;
        this.file = file;
    }

    /** Writes all of the output in one go. A failure ends only that, and {@link Outputs#commit} reports it. */
    public void fill(Text content) {
        all.doing("writing " + name);
        filling = true;
        try {
            if (failure == null) {
                content.writeTo(this);
            }
        } catch (IOException e) {
            fail(e);
        } catch (UncheckedIOException e) {
            fail(Objects.requireNonNull(e.getCause()));
        } catch (BadInputException e) {
            failure = e;
        } finally {
            filling = false;
        }
    }

    /** The same for an image. It is made in memory, since Java's encoders hide why a write failed. */
    public void fillImage(AtomicFile.Content content) {
        fill(unused -> {
            ByteArrayOutputStream image = new ByteArrayOutputStream();
            content.writeTo(image);
            image.writeTo(Objects.requireNonNull(file).bytes());
        });
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        attempt(out -> out.write(chars, offset, length));
    }

    @Override
    public void write(String string, int offset, int length) throws IOException {
        attempt(out -> out.write(string, offset, length));
    }

    @Override
    public void write(int character) throws IOException {
        attempt(out -> out.write(character));
    }

    @Override
    public void flush() throws IOException {
        attempt(Writer::flush);
    }

    private void attempt(Text step) throws IOException {
        if (failure == null) {
            try {
                step.writeTo(text);
            } catch (IOException e) {
                fail(e);
            }
        }
        if (failure instanceof IOException own && (filling || all.allFailed())) {
            throw filling ? own : all.gravest(own);
        }
    }

    private void fail(IOException cause) {
        if (failure == null) {
            failure = StandardOutput.readerLeft(cause) ? cause : new UnwritableException(name, cause);
        }
    }

    @Nullable
    Exception failure() {
        return failure;
    }

    /** Puts the file in place unless it has failed, and returns whether there now is an ordinary file. */
    boolean commit() {
        fill(out -> {
            text.flush();
            if (file != null) {
                file.commit();
            }
        });
        return failure == null && file != null && file.isOrdinary();
    }

    String name() {
        return name;
    }

    /** Does nothing: {@link Outputs} closes its files. */
    @Override
    public void close() {}
}
