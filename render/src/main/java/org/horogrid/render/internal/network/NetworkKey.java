package org.horogrid.render.internal.network;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.horogrid.render.internal.canvas.Canvas.Align;
import org.horogrid.render.internal.look.Theme;
import org.jspecify.annotations.Nullable;

/** The words round the picture of a network: its heading, its legend and its caption. */
record NetworkKey(NetworkScene scene, Sheet sheet, Theme theme) {
    private static final double MARGIN = 24;
    private static final double LINE = Sheet.WIDTH - 2 * MARGIN;
    private static final double LEGEND_Y = 1003;
    private static final double WORDS = 15;
    private static final double CAPTION = 13.5;

    void paint(String title, @Nullable ShownRoute route, int centre) {
        String heading = title;
        for (int most = 80; Sheet.width(heading, 26) > LINE; most--) {
            heading = NetworkScene.shorten(title, most);
        }
        if (!title.isEmpty()) {
            sheet.write(heading, MARGIN, 32, 26, theme.ink(), Align.START);
        }
        sheet.write(scene.summary(), MARGIN, title.isEmpty() ? 32 : 60, WORDS, theme.soft(), Align.START);
        legend();
        double y = LEGEND_Y + 28;
        if (route != null) {
            String words = "Greedy route from " + name(route.journey().nodes().get(0)) + " to " + name(route.target())
                    + ": " + route.outcome();
            sample(MARGIN, y, words, theme.ink(), 3.4, 1);
            y += 28;
        }
        String moved = centre < 0 ? "" : " The view is magnified round " + name(centre) + ".";
        for (String line : wrap(scene.caption() + moved)) {
            sheet.write(line, MARGIN, y, CAPTION, theme.soft(), Align.START);
            y += 18;
        }
    }

    private String name(int node) {
        return NetworkScene.shorten(scene.network.label(node), 24);
    }

    private void legend() {
        String branch = scene.layout.isTree() ? "link of the tree" : "link to a greater neighbour";
        double x = sample(MARGIN, LEGEND_Y, branch, Theme.DISTINCT.get(1), 2, 1);
        x = sample(x, LEGEND_Y, "other link", theme.soft(), 1, 0.5);
        int most = scene.greatestDegree();
        for (int degree : IntStream.of(1, (int) Math.round(Math.sqrt(most)), most)
                .filter(links -> links > 0 && links <= most)
                .distinct()
                .toArray()) {
            double radius = scene.dot(degree);
            String words = NetworkScene.count(degree, "link");
            sheet.dot(new Point2D.Double(x + radius, LEGEND_Y), radius, theme.soft());
            sheet.write(words, x + 2 * radius + 6, LEGEND_Y, WORDS, theme.ink(), Align.START);
            x += 2 * radius + 24 + Sheet.width(words, WORDS);
        }
    }

    /** Draws a piece of line with its meaning, and returns where the next may start. */
    private double sample(double x, double y, String words, int colour, double width, double opacity) {
        sheet.stroke(new Line2D.Double(x, y, x + 28, y), colour, width, opacity);
        sheet.write(words, x + 36, y, WORDS, theme.ink(), Align.START);
        return x + 60 + Sheet.width(words, WORDS);
    }

    private static List<String> wrap(String text) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (Sheet.width(line + " " + word, CAPTION) > LINE) {
                lines.add(line);
                line = "";
            }
            line = (line + " " + word).strip();
        }
        lines.add(line);
        return lines;
    }
}
