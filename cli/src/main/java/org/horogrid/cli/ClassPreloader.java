package org.horogrid.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.horogrid.cli.output.Terminal;

/** Runs the short commands once, so that the launcher can archive the classes that they load. */
final class ClassPreloader {
    private ClassPreloader() {}

    /** Takes the path of a small scenario. */
    public static void main(String[] args) {
        Terminal silent = new Terminal(
                InputStream.nullInputStream(), Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
        for (String format : List.of("--json", "--grid=pentagrid", "--help")) {
            Main.run(silent, "tile", format, "C12332", "number:3/100", "-");
            Main.run(silent, "route", format, "C12332", "B331332");
            Main.run(silent, "simulate", format, args[0]);
        }
    }
}
