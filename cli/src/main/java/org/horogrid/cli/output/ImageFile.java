package org.horogrid.cli.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.horogrid.formats.internal.io.AtomicFile;
import org.horogrid.formats.internal.io.FileErrors;

/** Puts an image that was made in memory into a file, whole or not at all. {@link Outputs} writes only text. */
public final class ImageFile {
    private ImageFile() {}

    public static boolean namesPng(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
    }

    /** Gets ready to draw, or refuses a file that cannot be written or is spoken for. Never commit the trial. */
    public static void prepare(Outputs trial, String flag, Path file) throws IOException {
        // Otherwise Java2D would ask for the display that DISPLAY names, which may be gone.
        System.setProperty("java.awt.headless", "true");
        trial.open(flag, Outputs.isSpecial(file) ? null : file);
    }

    public static void write(Path file, ByteArrayOutputStream image) throws IOException {
        try (AtomicFile output = AtomicFile.open(file)) {
            image.writeTo(output.bytes());
            output.commit();
        } catch (IOException e) {
            throw new IOException(file + ": cannot be written: " + FileErrors.reason(e), e);
        }
    }
}
