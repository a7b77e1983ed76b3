package org.horogrid.render.internal.look;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/** The colours of {@code palette.properties}: as numbers for pictures, and as a style sheet for pages. */
public final class Palette {
    private static final Properties COLOURS = load();

    private Palette() {}

    private static Properties load() {
        Properties colours = new Properties();
        try {
            colours.load(new StringReader(Resources.text(Palette.class, "palette.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return colours;
    }

    /** The colour or colours with a name, as {@code 0xRRGGBB}. */
    static List<Integer> colours(String name, boolean dark) {
        return Arrays.stream(written(name, dark).split(" ", -1))
                .map(Integer::decode)
                .toList();
    }

    /** Declares each colour as a custom property. The root's {@code data-theme} overrides the reader's preference. */
    public static String styleSheet() {
        return ":root {" + declarations(false) + " }\n"
                + ":root[data-theme=dark] {" + declarations(true) + " }\n"
                + "@media (prefers-color-scheme: dark) { :root:not([data-theme]) {" + declarations(true) + " } }\n";
    }

    private static String declarations(boolean dark) {
        return COLOURS.stringPropertyNames().stream()
                .sorted()
                .map(name -> " --" + name + ": " + written(name, dark) + ";")
                .collect(Collectors.joining("", " color-scheme: " + (dark ? "dark;" : "light;"), ""));
    }

    private static String written(String name, boolean dark) {
        String[] themes =
                Objects.requireNonNull(COLOURS.getProperty(name), name).split("/", -1);
        return themes[dark ? themes.length - 1 : 0].strip();
    }
}
