package org.horogrid.cli.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.horogrid.automata.Engine;
import org.horogrid.cli.flags.Quantities;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.Run;
import org.horogrid.formats.RunLog;
import org.jspecify.annotations.Nullable;

/** What a run prints. It holds no time and no file name, so a resumed run prints what the unbroken one does. */
public final class RunSummary {
    /** A person sees every population of a short run, and this many at each end of a longer one. */
    private static final int AT_EACH_END = 10;

    private static final int SHORT_RUN = 40;

    private RunSummary() {}

    /** The fields that say what runs where. */
    public static Map<String, @Nullable Object> setting(Engine engine) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("grid", engine.automaton().tiling());
        fields.put("rule", engine.automaton().rule().name());
        fields.put("neighbourhood", engine.automaton().neighbourhood().label());
        fields.put("radius", engine.radius().isPresent() ? engine.radius().getAsInt() : null);
        fields.put("engine", engine.type().label());
        return fields;
    }

    static Map<String, @Nullable Object> fields(Engine engine, RunLog log, @Nullable String stopped) {
        Map<String, @Nullable Object> fields = setting(engine);
        fields.put("first", log.first());
        fields.put("generation", engine.generation());
        fields.put("background", engine.background());
        fields.put("population", engine.population());
        fields.put("stopped", stopped);
        fields.put(
                "populations",
                StreamSupport.stream(log.rows().spliterator(), false).map(RunLog.Row::population));
        return fields;
    }

    static void print(Terminal terminal, Run run, boolean automatic) throws IOException {
        printSetting(terminal, run.engine(), automatic);
        terminal.print("");
        printPopulations(terminal, run.log());
    }

    public static void printSetting(Terminal terminal, Engine engine, boolean automatic) throws IOException {
        terminal.row(
                "rule",
                engine.automaton().rule().name() + ", by "
                        + engine.automaton().neighbourhood().label());
        terminal.row(
                "grid",
                engine.automaton().tiling()
                        + (engine.radius().isPresent()
                                ? ", the disc of radius " + engine.radius().getAsInt()
                                : ", the unbounded plane"));
        terminal.row("engine", engine.type().label() + (automatic ? " (picked by auto)" : ""));
        if (engine.background() != 0) {
            terminal.row("background", engine.background() + " (the population counts the cells that differ from it)");
        }
    }

    static void printPopulations(Terminal terminal, RunLog log) throws IOException {
        terminal.row("generation", "population");
        long steps = log.last() - log.first();
        for (RunLog.Row row : log.rows()) {
            long fromStart = row.generation() - log.first();
            if (steps <= SHORT_RUN || fromStart <= AT_EACH_END || steps - fromStart < AT_EACH_END) {
                terminal.row(String.valueOf(row.generation()), Quantities.brief(row.population()));
            } else if (fromStart == AT_EACH_END + 1) {
                terminal.row("...", "(--populations F.csv and --json give them all)");
            }
        }
    }
}
