package org.horogrid.cli.automata;

import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.horogrid.automata.analysis.Analysis;
import org.horogrid.automata.analysis.Fate;
import org.horogrid.automata.analysis.Specimen;
import org.horogrid.cli.flags.Quantities;
import org.horogrid.cli.output.Terminal;
import org.horogrid.formats.PatternFile;
import org.jspecify.annotations.Nullable;

/** What {@code analyse} prints. {@code same} answers {@code --same-as}. */
record AnalysisSummary(
        PatternFile file,
        Analysis analysis,
        List<Analysis.Part> objects,
        @Nullable Boolean same) {
    private static final int MOST_KINDS_SHOWN = 20;

    static boolean settled(Analysis analysis) {
        return analysis.fate() != Fate.GROWS && analysis.fate() != Fate.UNSETTLED;
    }

    private long generation() {
        return file.generation() + analysis.generation();
    }

    Map<String, @Nullable Object> fields() {
        boolean grows = analysis.fate() == Fate.GROWS;
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("grid", file.automaton().tiling());
        fields.put("rule", file.automaton().rule().name());
        fields.put("neighbourhood", file.neighbourhood().label());
        fields.put("fate", analysis.fate().label());
        fields.put("generation", generation());
        fields.put("period", analysis.period().signum() == 0 ? null : analysis.period());
        fields.put("displacement", analysis.fate() == Fate.TRAVELS ? analysis.displacement() : null);
        fields.put("growthRate", grows ? analysis.growthRate() : null);
        fields.put(
                "growthPower",
                analysis.growthPower().isPresent() ? analysis.growthPower().getAsDouble() : null);
        fields.put("cellsPerGeneration", grows ? analysis.cellsPerGeneration() : null);
        fields.put("bursts", grows ? analysis.growsInBursts() : null);
        fields.put("objects", objects.stream().map(AnalysisSummary::fields));
        fields.put("same", same);
        return fields;
    }

    private static Map<String, Object> fields(Analysis.Part part) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("fate", part.specimen().fate().label());
        fields.put("period", part.specimen().period());
        fields.put("displacement", part.specimen().displacement());
        fields.put("population", part.cells().population());
        fields.put("tile", part.cells().cells().keySet().iterator().next());
        return fields;
    }

    void print(Terminal terminal) throws IOException {
        terminal.row(
                "rule",
                file.automaton().rule().name() + ", by " + file.neighbourhood().label());
        terminal.row("grid", file.automaton().tiling());
        terminal.row("fate", fate());
        if (!objects.isEmpty()) {
            terminal.row(
                    "objects",
                    objects.size()
                            + (settled(analysis) ? "" : " that would repeat alone, besides what has not settled"));
            printKinds(terminal);
        }
        if (same != null) {
            terminal.row("same", (same ? "yes: a" : "no: no") + " symmetry of the rule carries one to the other");
        }
    }

    private String fate() {
        String since = analysis.generation() == 0 ? "" : ", from generation " + generation();
        String period = Quantities.brief(analysis.period());
        return switch (analysis.fate()) {
            case DIES -> analysis.generation() == 0 ? "is empty" : "dies: generation " + generation() + " is empty";
            case STILL -> "is still" + since;
            case OSCILLATES -> "oscillates with period " + period + since;
            case TRAVELS -> "travels " + tiles(analysis.displacement()) + " in each period of " + period + since;
            case SCATTERS -> "scatters into objects that are apart in generation " + generation();
            case GROWS -> "grows " + growth() + ", as far as generation " + generation();
            case UNSETTLED -> "has not settled by generation " + generation() + "; --generations looks further";
        };
    }

    private String growth() {
        if (analysis.growsInBursts()) {
            return analysis.growthPower().isEmpty()
                    ? "in bursts"
                    : "in bursts, with peaks about as t^"
                            + rounded(analysis.growthPower().getAsDouble(), "0.#") + " in t generations";
        }
        if (analysis.growthPower().isEmpty()) {
            return "by a factor of about " + rounded(analysis.growthRate(), "0.###") + " a generation";
        }
        return "about as t^" + rounded(analysis.growthPower().getAsDouble(), "0.#") + " in t generations, lately by "
                + rounded(analysis.cellsPerGeneration(), "0.##") + " cells in each";
    }

    private void printKinds(Terminal terminal) throws IOException {
        Map<Specimen, Integer> counts = new LinkedHashMap<>();
        objects.forEach(part -> counts.merge(part.specimen(), 1, Integer::sum));
        List<Specimen> commonest = counts.keySet().stream()
                .sorted(Comparator.comparing(kind -> -counts.getOrDefault(kind, 0)))
                .limit(MOST_KINDS_SHOWN)
                .toList();
        for (Specimen kind : commonest) {
            terminal.row("", counts.get(kind) + " x " + describe(kind));
        }
        if (counts.size() > commonest.size()) {
            terminal.row("", "and " + (counts.size() - commonest.size()) + " more kinds; --json lists every object");
        }
    }

    private static String describe(Specimen kind) {
        String size = kind.pattern().population() + "-cell ";
        return switch (kind.fate()) {
            case STILL -> size + "still life";
            case TRAVELS -> size + "spaceship, " + tiles(kind.displacement()) + " in " + kind.period() + " generations";
            default -> size + "oscillator of period " + kind.period();
        };
    }

    private static String tiles(double count) {
        return rounded(count, "0.###") + (count == 1 ? " tile" : " tiles");
    }

    private static String rounded(double number, String form) {
        return new DecimalFormat(form, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(number);
    }
}
