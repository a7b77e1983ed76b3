package org.horogrid.render;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.horogrid.grid.BadInputException;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.RoutingFigures;
import org.horogrid.render.internal.network.ShownRoute;
import org.horogrid.render.internal.report.NetworkData;
import org.horogrid.render.internal.report.ReportPage;
import org.jspecify.annotations.Nullable;

/**
 * One self-contained HTML page about a network's map, of bounded size whatever the network. It shows the map and its
 * figures, and lets the reader find a node and watch a greedy route.
 *
 * <pre>{@code
 * NetworkReport.of(new Navigator(network, map)).title("Our backbone").write(out);
 * }</pre>
 *
 * <p>The routes that the reader picks follow the navigator's tiles and failures, without backtracking. Each setter
 * changes this report and returns it. A report is not thread-safe.
 */
public final class NetworkReport {
    private final Navigator navigator;
    private final List<String> remarks = new ArrayList<>();
    private String title = "A network";
    private @Nullable RoutingFigures figures;
    private @Nullable ShownRoute route;

    private NetworkReport(Navigator navigator) {
        this.navigator = navigator;
    }

    /** The report on a navigator's map and routes. */
    public static NetworkReport of(Navigator navigator) {
        return new NetworkReport(navigator);
    }

    /** Sets the page's heading, as plain text. */
    public NetworkReport title(String text) {
        title = text;
        return this;
    }

    /** Adds a paragraph of plain text under the heading. */
    public NetworkReport remark(String text) {
        remarks.add(text);
        return this;
    }

    /** Shows the figures of a survey by the same navigator. Otherwise the report makes a short survey of its own. */
    public NetworkReport figures(RoutingFigures measured) {
        figures = measured;
        return this;
    }

    /**
     * Opens the page on the navigator's route between two named nodes, with any backtracking.
     *
     * @throws BadInputException if the network lacks either
     */
    public NetworkReport route(String from, String to) {
        route = ShownRoute.of(navigator, from, to);
        return this;
    }

    /** Writes the page, to be stored as UTF-8. The writer is left open. */
    public void write(Writer out) throws IOException {
        ReportPage.write(new NetworkData(navigator, title, figures, route), remarks, out);
    }
}
