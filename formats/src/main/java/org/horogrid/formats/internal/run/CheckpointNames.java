package org.horogrid.formats.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.horogrid.grid.BadInputException;

/** Tells the name of a checkpoint file from that of a cluster's folder. */
public final class CheckpointNames {
    private static final java.util.regex.Pattern URL = java.util.regex.Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/.*");

    private CheckpointNames() {}

    public static boolean isUrl(String given) {
        return URL.matcher(given).matches();
    }

    public static boolean hasFileEnding(String given) {
        return given.toLowerCase(Locale.ROOT).endsWith(".hgs");
    }

    /** Whether a name is plainly that of a file, and not of a folder. */
    public static boolean namesFile(String given) {
        if (isUrl(given)) {
            return hasFileEnding(given);
        }
        Path path = Path.of(given);
        return !Files.isDirectory(path) && (Files.exists(path) || hasFileEnding(path.toString()));
    }

    /** The file of a local run. */
    public static Path file(String given) {
        if (isUrl(given)) {
            throw new BadInputException(given + ": a checkpoint at a URL needs a cluster");
        }
        return Path.of(given);
    }

    /** The name that means the same folder on every machine. */
    static String folder(String given) {
        if (given.isBlank()) {
            throw new BadInputException("the checkpoints of a cluster need the name of a folder");
        }
        if (namesFile(given)) {
            throw new BadInputException(given + ": the checkpoints of a cluster need a folder, not a file");
        }
        return isUrl(given)
                ? given.replaceAll("(?<=[^:/])/+$", "")
                : Path.of(given).toAbsolutePath().normalize().toString();
    }
}
