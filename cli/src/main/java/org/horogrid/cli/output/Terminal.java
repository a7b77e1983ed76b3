package org.horogrid.cli.output;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.horogrid.formats.internal.io.StandardOutput;

/** The standard streams of a command, its progress, and the files that it has written. */
public final class Terminal {
    private final InputStream in;
    private final Writer out;
    private final PrintWriter err;
    private final boolean interactive;
    private final StatusLine line;
    private final Progress progress;
    private final Map<String, String> written = new LinkedHashMap<>();
    private long inputBytes;

    /** {@code interactive} says whether a person is watching {@code err}. */
    public Terminal(InputStream in, Writer out, PrintWriter err, boolean interactive) {
        this(in, out, err, interactive, new StatusLine(err));
    }

    private Terminal(InputStream in, Writer out, PrintWriter err, boolean interactive, StatusLine line) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.interactive = interactive;
        this.line = line;
        progress = new Progress(line);
    }

    public static Terminal system() {
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        StatusLine line = new StatusLine(err);
        // Java cannot ask everywhere whether standard error is a terminal, so the launcher says.
        String said = System.getProperty("horogrid.terminal");
        boolean watched = said == null ? isTerminal(2) : Boolean.parseBoolean(said);
        OutputStream bytes = watched ? line.around(new StandardOutput(), isTerminal(1)) : new StandardOutput();
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16);
        Terminal terminal =
                new Terminal(watched && isTerminal(0) ? line.around(System.in) : System.in, out, err, watched, line);
        File input = new File("/dev/stdin");
        terminal.inputBytes = watched && input.isFile() ? input.length() : 0;
        return terminal;
    }

    /** Linux names the device of each stream. Elsewhere Java knows only whether input and output both are terminals. */
    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have a console, and then a line is wiped needlessly
    private static boolean isTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts/|tty|console).*");
        } catch (IOException | UnsupportedOperationException e) {
            return descriptor < 2 && System.console() != null;
        }
    }

    public InputStream in() {
        return in;
    }

    /** The length of standard input if it is a file and someone watches the progress, or else 0. */
    public long inputBytes() {
        return inputBytes;
    }

    public Writer out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    public Progress progress() {
        return progress;
    }

    /** Starts to show the progress, if a person is watching. */
    public void begin() {
        if (interactive) {
            progress.start();
        }
    }

    /** Adds a file or folder to those that are named at the end. {@link Outputs} does so for its own. */
    public void wrote(Object file) {
        written.putIfAbsent(file.toString(), file.toString());
    }

    /** The same, with what it holds. */
    public void wrote(Object file, String content) {
        written.put(file.toString(), content + " to " + file);
    }

    /** Names the files that were written. A program that asked for JSON is not told, unless a person is watching. */
    public void nameFiles(boolean json) {
        if (!written.isEmpty() && (interactive || !json)) {
            note("wrote " + String.join(", ", written.values()));
        }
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
        line.println("horogrid: " + text);
    }
}
