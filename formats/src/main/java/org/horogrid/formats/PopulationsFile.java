package org.horogrid.formats;

import java.io.IOException;
import java.io.Writer;
import org.horogrid.automata.Engine;
import org.horogrid.formats.internal.text.CsvWriter;

/** Streams a run as CSV: {@code generation,population,background}. A population is of the cells off the background. */
public final class PopulationsFile {
    private final CsvWriter csv;

    /** Writes the headings. The caller closes the writer. */
    public PopulationsFile(Writer out) throws IOException {
        out.write("generation,population,background\n");
        csv = new CsvWriter(out);
    }

    /** Writes the row of an engine's present generation. */
    public void add(Engine engine) throws IOException {
        add(new RunLog.Row(engine.generation(), engine.population(), engine.background()));
    }

    /** Writes a row for each generation of a log. */
    public void addAll(RunLog log) throws IOException {
        for (RunLog.Row row : log.rows()) {
            add(row);
        }
    }

    private void add(RunLog.Row row) throws IOException {
        csv.number(row.generation())
                .plain(row.population().toString())
                .number(row.background())
                .endRow();
    }
}
