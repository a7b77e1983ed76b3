package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TilingCommandTest {
    @Test
    void showsAGrid() {
        assertThat(Run.of("tiling", "-g", "5,4", "--rings", 2, "--json").out())
                .contains("\"polynomial\":[1,-3,1]", "\"rings\":[\"1\",\"5\",\"15\"]");
        Run.of("tiling", "--tree", 40).assertRefused("fewer levels");
    }

    @Test
    void saysWhetherDigitsAreInTheLanguage() {
        assertThat(Run.of("tiling", "--value", "2,1,1", "--json").out())
                .contains("\"value\":\"20\",\"inLanguage\":true");
        assertThat(Run.of("tiling", "--value", "2,1,2", "--json").out())
                .contains("\"value\":\"21\",\"inLanguage\":false");
        assertThat(Run.of("tiling", "--value", "1,0,0,0").out()).containsPattern("in language +yes");
        assertThat(Run.of("tiling", "--value", "0,1").out()).containsPattern("in language +no");
        Run.of("tiling", "--value", "1,-1").assertRefused("none below 0");
    }

    @Test
    void readsTypedAndSavedFiles(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("basis.txt");
        for (String text : List.of("splitting 1\nQ->R Q Q # quarter\nR -> R Q", "Q;\"->\";r;q;Q\r\n;;\r\nR;->;R;Q;")) {
            assertThat(Run.of("tiling", Files.writeString(file, text)).out())
                    .contains("X^2 - 3X + 1", "u(n) = 3u(n-1) - u(n-2)", "1 3 8 21");
        }
        Run.of("tiling", file, "-g", "4,5").assertRefused("not both");
        Run.of("tiling", Files.writeString(file, "splitting 2")).assertRefused("version");
        Run.of("tiling", Files.writeString(file, "Q -> R")).assertRefused("no line says");
        Run.of("tiling", Files.writeString(file, "Q R Q\nR -> R")).assertRefused("one arrow");
    }
}
