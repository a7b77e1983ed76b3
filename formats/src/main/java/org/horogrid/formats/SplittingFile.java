package org.horogrid.formats;

import java.nio.file.Path;
import org.horogrid.formats.internal.splitting.SplittingReader;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Splitting;

/** Reads a basis of splitting: a line such as {@code Q -> R Q Q} for each region, the head first. */
public final class SplittingFile {
    private SplittingFile() {}

    /** Reads a file with {@link TextOptions#defaults}. */
    public static Splitting read(Path file) {
        return read(file, TextOptions.defaults());
    }

    /**
     * Reads a file, typed or saved by a spreadsheet. Names match in any letter case.
     *
     * @throws BadInputException with the file, the line and the cause
     */
    public static Splitting read(Path file, TextOptions options) {
        return SplittingReader.read(TextLines.open(file, options));
    }
}
