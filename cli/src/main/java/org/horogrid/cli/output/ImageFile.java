package org.horogrid.cli.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.horogrid.formats.internal.io.AtomicFile;
import org.horogrid.grid.BadInputException;
import org.jspecify.annotations.Nullable;

/** Opens the outputs that {@link OutputFile#fillImage} writes. */
public final class ImageFile {
    private ImageFile() {}

    public static boolean namesPng(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
    }

    /** Refuses a name that picks no format. */
    public static Path requireEnding(String flag, @Nullable Path file) {
        if (file == null || !file.toString().matches("(?is).*\\.(svg|png)")) {
            throw new BadInputException(
                    (file == null ? "" : file + ": ") + "give " + flag + " a name that ends in .svg or .png");
        }
        return file;
    }

    /** Writes an image in the format that its file's name picks. */
    public static void fill(OutputFile image, Path file, AtomicFile.Content png, OutputFile.Text svg) {
        if (namesPng(file)) {
            image.fillImage(png);
        } else {
            image.fill(svg);
        }
    }

    /** Gets ready to draw, or refuses a file that cannot be written or is spoken for. */
    public static OutputFile open(Outputs outputs, String flag, Path file) throws IOException {
        drawOffScreen();
        return Objects.requireNonNull(outputs.open(flag, file));
    }

    /** Otherwise Java2D would ask for the display that DISPLAY names, which may be gone. */
    public static void drawOffScreen() {
        System.setProperty("java.awt.headless", "true");
    }
}
