package org.horogrid.render;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.horogrid.messaging.Outcome;
import org.horogrid.render.internal.report.ReportPage;
import org.horogrid.render.internal.story.Story;
import org.horogrid.signals.JointOutcome;

/** One self-contained HTML page about a run, of bounded size whatever the run. */
public final class Report {
    private Report() {}

    /**
     * Writes the page, to be stored as UTF-8. The writer is left open.
     *
     * @param outcome the outcome of a simulation on which {@code record()} was called
     * @param title the page's heading, as plain text
     * @param out where the page goes
     * @throws IllegalArgumentException if the run was not recorded
     * @throws IOException if the writer fails
     */
    public static void write(Outcome outcome, String title, Writer out) throws IOException {
        write(outcome, title, List.of(), out);
    }

    /**
     * The same with remarks under the heading, such as how a trace was read.
     *
     * @param outcome the outcome of a simulation on which {@code record()} was called
     * @param title the page's heading, as plain text
     * @param remarks paragraphs of plain text
     * @param out where the page goes
     * @throws IOException if the writer fails
     */
    public static void write(Outcome outcome, String title, List<String> remarks, Writer out) throws IOException {
        ReportPage.write(outcome, title, remarks, out);
    }

    /**
     * Writes the page of an automaton whose cells send messages. It plays both together, and can follow the action.
     *
     * @param outcome the outcome of a run whose cells and messages were recorded
     * @param title the page's heading, as plain text
     * @param out where the page goes
     * @throws IllegalArgumentException if the run was not recorded
     * @throws IOException if the writer fails
     */
    public static void write(JointOutcome outcome, String title, Writer out) throws IOException {
        ReportPage.write(new Story(outcome), title, out);
    }
}
