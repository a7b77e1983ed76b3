package org.horogrid.render.internal.plot;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.horogrid.messaging.SweepPoint;
import org.horogrid.render.internal.canvas.Canvas;
import org.horogrid.render.internal.canvas.Canvas.Align;
import org.horogrid.render.internal.look.Theme;

/** Draws the axes, curves, bands and key of a sweep's plot on any canvas. */
public final class DelayChart {
    /** The distinct colours from blue on, with black for yellow. Markers differ too, for print in grey. */
    private static final List<Integer> COLOURS = Stream.concat(
                    Stream.of(5, 3, 2, 4, 0, 1).map(Theme.DISTINCT::get), Stream.of(0))
            .toList();

    private static final List<Shape> MARKERS = List.of(
            new Ellipse2D.Double(-4, -4, 8, 8),
            new Rectangle2D.Double(-3.5, -3.5, 7, 7),
            polygon(0, -5, 4.5, 3, -4.5, 3),
            polygon(0, -5, 5, 0, 0, 5, -5, 0),
            polygon(0, 5, 4.5, -3, -4.5, -3));
    private static final int WHITE = 0xffffff;
    private static final int GRID = 0xe4e4e4;
    private static final int FRAME = 0x333333;
    private static final double BAND_OPACITY = 0.22;
    public static final int WIDTH = 750;
    private static final double LEFT = 72;
    private static final double RIGHT = 580;
    private static final double TOP = 40;
    private static final double BOTTOM = 400;
    private static final double LEGEND = RIGHT + 18;
    private static final double LINE = 20;

    private final Canvas canvas;
    private final LogAxis across;
    private final LogAxis up;

    public DelayChart(List<SweepPoint> points, Canvas canvas) {
        this.canvas = canvas;
        DoubleSummaryStatistics rates =
                points.stream().mapToDouble(SweepPoint::rate).summaryStatistics();
        across = points.isEmpty()
                ? new LogAxis(0.01, 1, LEFT, RIGHT)
                : new LogAxis(rates.getMin() / 1.25, rates.getMax() * 1.25, LEFT, RIGHT);
        double least = points.stream()
                .mapToDouble(point -> edge(point, 0))
                .filter(delay -> delay > 0)
                .min()
                .orElse(0.01);
        double most = points.stream()
                .mapToDouble(point -> edge(point, 1))
                .filter(delay -> delay > 0)
                .max()
                .orElse(1);
        up = new LogAxis(least / 2, most * 2, BOTTOM, TOP);
    }

    private static Collection<List<SweepPoint>> curves(List<SweepPoint> points) {
        return points.stream()
                .filter(point -> !Double.isNaN(point.meanDelay().mean()))
                .sorted(Comparator.comparingDouble(SweepPoint::rate))
                .collect(Collectors.groupingBy(SweepPoint::lambda, TreeMap::new, Collectors.toList()))
                .values();
    }

    public static int height(List<SweepPoint> points) {
        return (int) Math.max(BOTTOM + 52, TOP + LINE * (curves(points).size() + 5));
    }

    public void draw(List<SweepPoint> points, String title) {
        canvas.fill(new Rectangle2D.Double(0, 0, WIDTH, height(points)), WHITE);
        text(LEFT, TOP - 18, Align.START, title);
        axes();
        int index = 0;
        for (List<SweepPoint> curve : curves(points)) {
            curve(curve, index++);
        }
        key(TOP + LINE * (index + 1.5));
    }

    private void axes() {
        for (BigDecimal tick : across.ticks()) {
            double x = across.at(tick.doubleValue());
            canvas.stroke(new Line2D.Double(x, TOP, x, BOTTOM), GRID, 1);
            text(x, BOTTOM + 14, Align.MIDDLE, tick.toPlainString());
        }
        for (BigDecimal tick : up.ticks()) {
            double y = up.at(tick.doubleValue());
            canvas.stroke(new Line2D.Double(LEFT, y, RIGHT, y), GRID, 1);
            text(LEFT - 6, y, Align.END, tick.toPlainString());
        }
        canvas.stroke(new Rectangle2D.Double(LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP), FRAME, 1);
        text((LEFT + RIGHT) / 2, BOTTOM + 36, Align.MIDDLE, "Load (exchanges per cell per tick)");
        text(14, (TOP + BOTTOM) / 2, Align.UPWARDS, "Mean delay in queues (ticks)");
    }

    private void curve(List<SweepPoint> points, int index) {
        int colour = COLOURS.get(index % COLOURS.size());
        Shape shape = MARKERS.get(index % MARKERS.size());
        List<SweepPoint> back = new ArrayList<>(points);
        Collections.reverse(back);
        Path2D band = line(points, 1);
        band.append(line(back, -1), true);
        canvas.wash(band, colour, BAND_OPACITY);
        canvas.stroke(line(points, 0), colour, 1.6);
        SweepPoint busiest = back.get(0);
        double limit = busiest.saturatingRate();
        if (limit >= across.least() && limit <= across.most()) {
            dashes(across.at(limit), TOP, BOTTOM, colour);
        }
        for (SweepPoint point : points) {
            marker(across.at(point.rate()), up.at(edge(point, 0)), shape, colour, point.saturated());
        }
        double y = TOP + LINE * (index + 0.5);
        canvas.stroke(new Line2D.Double(LEGEND, y, LEGEND + 24, y), colour, 1.6);
        marker(LEGEND + 12, y, shape, colour, false);
        label(
                y,
                "λ = "
                        + BigDecimal.valueOf(busiest.lambda())
                                .stripTrailingZeros()
                                .toPlainString());
    }

    private void key(double y) {
        canvas.wash(new Rectangle2D.Double(LEGEND, y - 5, 24, 10), FRAME, BAND_OPACITY);
        label(y, "95% confidence");
        marker(LEGEND + 12, y + LINE, MARKERS.get(0), FRAME, true);
        label(y + LINE, "saturated");
        dashes(LEGEND + 12, y + 2 * LINE - 7, y + 2 * LINE + 8, FRAME);
        label(y + 2 * LINE, "saturating rate");
    }

    private static double edge(SweepPoint point, int margins) {
        double margin = point.meanDelay().margin();
        return point.meanDelay().mean() + (Double.isNaN(margin) ? 0 : margins * margin);
    }

    private Path2D line(List<SweepPoint> points, int margins) {
        return polyline(points.stream()
                .flatMapToDouble(point -> DoubleStream.of(across.at(point.rate()), up.at(edge(point, margins))))
                .toArray());
    }

    private static Path2D polyline(double... coordinates) {
        Path2D path = new Path2D.Double();
        path.moveTo(coordinates[0], coordinates[1]);
        for (int i = 2; i < coordinates.length; i += 2) {
            path.lineTo(coordinates[i], coordinates[i + 1]);
        }
        return path;
    }

    private static Shape polygon(double... coordinates) {
        Path2D path = polyline(coordinates);
        path.closePath();
        return path;
    }

    private void dashes(double x, double from, double to, int colour) {
        Path2D path = new Path2D.Double();
        for (double y = from; y < to; y += 7) {
            path.append(new Line2D.Double(x, y, x, Math.min(to, y + 3)), false);
        }
        canvas.stroke(path, colour, 1);
    }

    private void marker(double x, double y, Shape shape, int colour, boolean hollow) {
        Shape placed = AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape);
        canvas.fill(placed, hollow ? WHITE : colour);
        canvas.stroke(placed, colour, 1.4);
    }

    private void label(double y, String words) {
        text(LEGEND + 32, y, Align.START, words);
    }

    private void text(double x, double y, Align align, String words) {
        canvas.text(words, new Point2D.Double(x, y), 13, 0, align);
    }
}
