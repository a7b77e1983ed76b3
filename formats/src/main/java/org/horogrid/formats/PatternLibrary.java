package org.horogrid.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Excerpt;

/**
 * The patterns that come with Horogrid, such as {@code glider}. Names are read in any letter case. The methods that take
 * a name throw {@link BadInputException}, with the near names, if it is unknown.
 */
public final class PatternLibrary {
    private static final List<String> NAMES = resource("index.txt").lines().toList();

    private PatternLibrary() {}

    /** Every name, spaceships first. */
    public static List<String> names() {
        return NAMES;
    }

    /** Whether a pattern has this name. */
    public static boolean contains(String name) {
        return NAMES.contains(name.toLowerCase(Locale.ROOT));
    }

    /** One line on what a pattern does. */
    public static String description(String name) {
        return text(name).lines().findFirst().orElseThrow().substring("# ".length());
    }

    /** A pattern with its own rule. */
    public static PatternFile read(String name) {
        return read(name, PatternOptions.defaults());
    }

    /** A pattern, with options that override its header. */
    public static PatternFile read(String name, PatternOptions options) {
        InputStream bytes = new ByteArrayInputStream(text(name).getBytes(StandardCharsets.UTF_8));
        return PatternFile.read(bytes, name, options.withText(TextOptions.defaults()));
    }

    /** A pattern's {@code .cells} file, whose comments give the search that found it and any credit. */
    public static String text(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        if (!NAMES.contains(key)) {
            List<String> near = NAMES.stream().filter(known -> near(key, known)).toList();
            throw new BadInputException("the library has no pattern " + Excerpt.of(name)
                    + (near.isEmpty() ? "; it has " + String.join(", ", NAMES) : "; try " + String.join(", ", near)));
        }
        return resource(key + ".cells");
    }

    /** Names are near if half of the pairs of letters in the shorter one are in the other. */
    private static boolean near(String given, String known) {
        long shared = IntStream.range(1, known.length())
                .filter(i -> given.contains(known.substring(i - 1, i + 1)))
                .count();
        return shared > 1 && 2 * shared >= Math.min(given.length(), known.length()) - 1;
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(PatternLibrary.class.getResourceAsStream("library/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
