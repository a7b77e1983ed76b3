package org.horogrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.horogrid.cli.output.Terminal;

/** What a command did, run in this process. */
record Run(int status, String out, String err) {
    static Run of(Object... words) {
        return fed(new byte[0], words);
    }

    static Run fed(byte[] input, Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, new PrintWriter(err), false);
        int status = Main.run(terminal, Stream.of(words).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    void assertRefused(String cause) {
        assertThat(status).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains(cause).doesNotContain("\tat ");
    }
}
