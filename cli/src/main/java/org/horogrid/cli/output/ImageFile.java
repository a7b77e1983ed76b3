package org.horogrid.cli.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Opens the outputs that {@link OutputFile#fillImage} writes. */
public final class ImageFile {
    private ImageFile() {}

    public static boolean namesPng(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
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
