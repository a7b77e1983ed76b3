package org.horogrid.formats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.horogrid.formats.Samples;
import org.horogrid.formats.TextOptions;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextLinesTest {
    @TempDir
    Path folder;

    private List<String> lines(byte[] content, TextOptions options) throws IOException {
        List<String> all = new ArrayList<>();
        try (TextLines lines = TextLines.open(Samples.file(folder, content), options)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                all.add(line);
                assertThat(lines.number()).isEqualTo(all.size());
            }
        }
        return all;
    }

    @Test
    void readsEveryEncodingAndEndingZippedOrNot() throws IOException {
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            for (String mark : name.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
                for (String end : List.of("\n", "\r\n", "\r")) {
                    byte[] bytes = (mark + "one" + end + end + "café €").getBytes(Charset.forName(name));
                    assertThat(lines(bytes, TextOptions.defaults())).containsExactly("one", "", "café €");
                    assertThat(lines(Samples.gzip(bytes), TextOptions.defaults()))
                            .containsExactly("one", "", "café €");
                }
            }
        }
    }

    @Test
    void obeysAStatedEncoding() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        assertThat(lines("да".getBytes(cyrillic), TextOptions.defaults().withEncoding(cyrillic)))
                .containsExactly("да");
    }

    @Test
    void refusesMixedEncodingsCutArchivesAndEndlessLines() throws IOException {
        byte[] mixed = {(byte) 0xc3, (byte) 0xa9, '\n', (byte) 0xe9};
        assertThatThrownBy(() -> lines(mixed, TextOptions.defaults()))
                .hasMessageContaining("in.csv:2: ")
                .is(Samples.needing(Setting.ENCODING));
        byte[] stray = {(byte) 0xc3, (byte) 0xa9, ' ', (byte) 0xe9};
        assertThatThrownBy(() -> lines(stray, TextOptions.defaults())).is(Samples.needing(Setting.ENCODING));
        byte[] cyrillic = "привет".getBytes(Charset.forName("windows-1251"));
        assertThatThrownBy(() -> lines(cyrillic, TextOptions.defaults())).is(Samples.needing(Setting.ENCODING));
        byte[] cut = Arrays.copyOf(Samples.gzip(new byte[] {'a', 'b'}), 14);
        assertThatThrownBy(() -> lines(cut, TextOptions.defaults())).isInstanceOf(BadInputException.class);
        byte[] endless = new byte[TextLines.LONGEST + 1];
        Arrays.fill(endless, (byte) 'a');
        assertThatThrownBy(() -> lines(endless, TextOptions.defaults())).isInstanceOf(TooLargeException.class);
    }
}
