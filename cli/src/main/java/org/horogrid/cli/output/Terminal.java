package org.horogrid.cli.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.horogrid.formats.internal.io.StandardOutput;

/** The standard streams of a run. {@code interactive} says whether a person is watching {@code err}. */
public record Terminal(InputStream in, Writer out, PrintWriter err, boolean interactive) {
    public static Terminal system() {
        Writer out = new OutputStreamWriter(new StandardOutput(), StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        // Java cannot ask whether standard error is a terminal, so the launcher says.
        return new Terminal(System.in, new BufferedWriter(out, 1 << 16), err, Boolean.getBoolean("horogrid.terminal"));
    }

    public void print(String line) throws IOException {
        out.write(line);
        out.write('\n');
    }

    /** Prints a labelled line of human output. */
    public void row(String label, Object value) throws IOException {
        print(label(label) + value);
    }

    /** Pads a label so that values line up. */
    public static String label(String text) {
        return text + " ".repeat(Math.max(1, 15 - text.length()));
    }

    /** Tells the user something that is no part of the answer. */
    public void note(String text) {
        err.println("horogrid: " + text);
        err.flush();
    }
}
