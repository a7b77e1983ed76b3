package org.horogrid.render.internal.scene;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import org.horogrid.grid.Point;
import org.horogrid.render.internal.canvas.Canvas;
import org.horogrid.render.internal.look.Theme;

/** Draws in the plane. Shapes of one colour and width share a path, which keeps files small and leaves no seams. */
public final class Pen {
    private static final double SMALLEST_TEXT = 6.5;

    final Projection projection;
    final Canvas canvas;

    /** One pixel of a picture of the usual size. */
    public final double unit;

    private final Map<Ink, Path2D> paths = new LinkedHashMap<>();

    private record Ink(int colour, double width) {}

    Pen(Projection projection, Canvas canvas) {
        this.projection = projection;
        this.canvas = canvas;
        unit = projection.width / 800.0;
    }

    /** The path that {@link #flush} fills with a colour, or strokes if it has a width. */
    public Path2D path(int colour, double width) {
        double step = width == 0 ? 0 : Math.pow(2, Math.rint(3 * Math.log(width) / Math.log(2)) / 3);
        return paths.computeIfAbsent(new Ink(colour, step), ink -> new Path2D.Double());
    }

    public void flush() {
        paths.forEach((ink, path) -> {
            if (ink.width() == 0) {
                canvas.fill(path, ink.colour());
            } else {
                canvas.stroke(path, ink.colour(), ink.width());
            }
        });
        paths.clear();
    }

    public void line(Point from, Point to, int colour, double width) {
        projection.line(path(colour, width), from, to);
    }

    /** The width of a line at a point: {@code full} beside a large tile, and thinner towards the rim. */
    public double taper(Point at, double full) {
        return Math.max(0.13, full * unit * Math.pow(Math.min(1.3, projection.length(at) / (100 * unit)), 0.55));
    }

    /** The size of text that fits a share of a tile at this point, or 0 if it could not be read or would be cut off. */
    double fit(String text, Point at, double share) {
        double width = Canvas.CHARACTER_WIDTH * Math.max(3.5, text.length());
        double size = Math.min(22 * Math.max(0.7, unit), 1.5 * share * projection.room(at) / width);
        return size >= SMALLEST_TEXT && isInside(box(text, projection.at(at), size)) ? size : 0;
    }

    private boolean isInside(Rectangle2D box) {
        return new Rectangle2D.Double(0, 0, projection.width, projection.height).contains(box);
    }

    public static Rectangle2D box(String text, Point2D middle, double size) {
        double width = size * (Canvas.CHARACTER_WIDTH * text.length() + 0.3);
        return new Rectangle2D.Double(middle.getX() - width / 2, middle.getY() - 0.6 * size, width, 1.2 * size);
    }

    /** Writes on a rounded plate, which hides the lines beneath. */
    void plate(String text, Point2D middle, double size, int ground) {
        Rectangle2D box = box(text, middle, size);
        canvas.fill(
                new RoundRectangle2D.Double(
                        box.getX(), box.getY(), box.getWidth(), box.getHeight(), size * 0.7, size * 0.7),
                ground);
        canvas.text(text, middle, size, Theme.inkOn(ground));
    }

    /** A round badge with a few characters, of at most a share of the room there; false if it could not be read. */
    boolean badge(String text, Point at, int colour, double share) {
        double radius = Math.min(14 * Math.max(0.7, unit), share * projection.room(at));
        double size = radius * 2.5 / Math.max(2, text.length());
        Shape circle = Projection.circle(projection.at(at), radius);
        boolean fits = size >= SMALLEST_TEXT && isInside(circle.getBounds2D());
        if (fits) {
            canvas.fill(circle, colour);
            canvas.text(text, projection.at(at), size, Theme.inkOn(colour));
        }
        return fits;
    }
}
