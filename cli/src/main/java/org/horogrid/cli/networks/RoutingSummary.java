package org.horogrid.cli.networks;

import static org.horogrid.cli.networks.MapSummary.counted;
import static org.horogrid.cli.networks.MapSummary.text;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.horogrid.cli.output.Terminal;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.RoutingFigures;
import org.horogrid.networks.SampledValue;
import org.jspecify.annotations.Nullable;

/** What {@code navigate} says about many routes. */
final class RoutingSummary {
    private static final int BUSIEST = 5;

    private final Navigator navigator;
    private final RoutingFigures figures;
    private final @Nullable RoutingFigures baseline;

    RoutingSummary(Navigator navigator, RoutingFigures figures, @Nullable RoutingFigures baseline) {
        this.navigator = navigator;
        this.figures = figures;
        this.baseline = baseline;
    }

    /** Returns the figures, and then the fields of the map. */
    Map<String, @Nullable Object> before(Map<String, @Nullable Object> map) {
        Map<String, @Nullable Object> fields = means(figures);
        fields.put("targets", figures.targets());
        fields.put("sampled", figures.isSample());
        fields.put("pairs", figures.pairs());
        fields.put("arrived", figures.delivered());
        fields.put("worstStretch", finite(figures.worstStretch()));
        fields.put("meanHops", finite(figures.meanHops()));
        fields.put("meanFewestHops", finite(figures.meanFewestHops()));
        fields.put("failedNodes", navigator.failedNodes());
        fields.put("failedLinks", navigator.failedLinks());
        fields.put("busiest", loads(figures.busiest(BUSIEST)));
        fields.put("busiestOnShortestPaths", loads(figures.busiestOnShortestPaths(BUSIEST)));
        if (baseline != null) {
            fields.put("baseline", means(baseline));
        }
        fields.putAll(map);
        return fields;
    }

    private static Map<String, @Nullable Object> means(RoutingFigures of) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        put(fields, "success", of.success());
        put(fields, "stretch", of.stretch());
        put(fields, "precision", of.precision());
        return fields;
    }

    private static void put(Map<String, @Nullable Object> fields, String name, SampledValue mean) {
        fields.put(name, finite(mean.value()));
        fields.put(name + "Interval", Double.isNaN(mean.low()) ? null : List.of(mean.low(), mean.high()));
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private List<Map<String, Object>> loads(List<Integer> nodes) {
        return nodes.stream()
                .map(node -> {
                    Map<String, Object> fields = new LinkedHashMap<>();
                    fields.put("name", navigator.network().name(node));
                    fields.put("label", navigator.network().label(node));
                    fields.put("degree", navigator.network().degree(node));
                    fields.put("load", figures.load(node));
                    fields.put("shortestPathLoad", figures.shortestPathLoad(node));
                    return fields;
                })
                .toList();
    }

    void print(Terminal terminal) throws IOException {
        if (navigator.failedLinks() + navigator.failedNodes() > 0) {
            terminal.row(
                    "failed",
                    counted(navigator.failedNodes(), "node") + " and " + counted(navigator.failedLinks(), "link"));
        }
        terminal.row(
                "pairs",
                text("%,d", figures.pairs())
                        + (figures.isSample()
                                ? ", to a sample of " + counted(figures.targets(), "target")
                                        + "; in brackets, 95% confidence intervals"
                                : ", all that are connected"));
        terminal.row("success", success(figures));
        terminal.row("stretch", mean(figures.stretch(), "%.4f", 1));
        if (figures.delivered() > 0) {
            terminal.row(
                    "hops",
                    text(
                            "%.3f on average, where shortest paths take %.3f; the worst stretch is %.2f",
                            figures.meanHops(), figures.meanFewestHops(), figures.worstStretch()));
        }
        terminal.row("precision", mean(figures.precision(), "%.3f", 1));
        if (baseline != null) {
            terminal.row(
                    "by tree hops",
                    "success " + success(baseline) + ", stretch " + mean(baseline.stretch(), "%.4f", 1) + ", precision "
                            + mean(baseline.precision(), "%.3f", 1));
        }
        String label = "busiest";
        for (int node : figures.busiest(BUSIEST)) {
            terminal.row(
                    label,
                    text(
                            "%s relays %.1f%% of messages, and %.1f%% on shortest paths",
                            MapSummary.title(navigator.network(), node),
                            100 * figures.load(node),
                            100 * figures.shortestPathLoad(node)));
            label = "";
        }
    }

    /** The count of losses keeps a few from being rounded away. */
    private static String success(RoutingFigures of) {
        long lost = of.pairs() - of.delivered();
        return mean(of.success(), "%.2f%%", 100) + (lost > 0 ? text(", with %,d lost", lost) : "");
    }

    private static String mean(SampledValue mean, String format, double scale) {
        if (Double.isNaN(mean.value())) {
            return "nothing to measure";
        }
        String value = text(format, scale * mean.value());
        return mean.low() < mean.high()
                ? value + " [" + text(format, scale * mean.low()) + ", " + text(format, scale * mean.high()) + "]"
                : value;
    }
}
