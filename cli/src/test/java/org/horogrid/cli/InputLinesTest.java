package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.horogrid.cli.output.Terminal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputLinesTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void answersEachLineBeforeItAsksForTheNext(String encoding) {
        StringWriter out = new StringWriter();
        List<Long> answered = new ArrayList<>();
        List<InputStream> lines = new ArrayList<>();
        for (String line : List.of("0\n", "A1\n", "B\n")) {
            lines.add(new ByteArrayInputStream(line.getBytes(Charset.forName(encoding))) {
                @Override
                public synchronized int read(byte[] bytes, int offset, int length) {
                    if (pos == 0) {
                        answered.add(out.toString().lines().count());
                    }
                    return super.read(bytes, offset, length);
                }
            });
        }
        InputStream pipe = new SequenceInputStream(Collections.enumeration(lines));
        Terminal terminal = new Terminal(pipe, new BufferedWriter(out), new PrintWriter(new StringWriter()), false);
        assertThat(Main.run(terminal, new String[] {"tile", "--json", "-"})).isZero();
        assertThat(answered).containsExactly(0L, 1L, 2L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tile", "carry", "route"})
    void theFlagThatAMessageNamesExists(String command) {
        String question = command.equals("route") ? "A B\n" : "A\n";
        byte[] input = ("# плитки\n" + question).getBytes(Charset.forName("windows-1251"));
        Run.fed(input, command, "-").assertRefused("standard input:1: this line is not UTF-8");
        assertThat(Run.fed(input, command, "-", "--encoding", "windows-1251"))
                .isEqualTo(Run.fed(question.getBytes(StandardCharsets.UTF_8), command, "-"));
    }
}
