package org.horogrid.render.internal.network;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.horogrid.render.internal.canvas.Canvas;
import org.horogrid.render.internal.look.Theme;

/** A canvas measured in thousandths of its width, which keeps labels from covering each other. */
final class Sheet {
    static final int WIDTH = 1000;
    static final int HEIGHT = 1130;

    private static final int DIRECTIONS = 8;

    private final Canvas canvas;
    private final Theme theme;
    private final double scale;
    private final AffineTransform toPixels;
    private final List<Rectangle2D> taken = new ArrayList<>();

    Sheet(Canvas canvas, Theme theme, int pixels) {
        this.canvas = canvas;
        this.theme = theme;
        scale = (double) pixels / WIDTH;
        toPixels = AffineTransform.getScaleInstance(scale, scale);
    }

    void fill(Shape shape, int colour) {
        canvas.fill(toPixels.createTransformedShape(shape), colour);
    }

    void wash(Shape shape, int colour, double opacity) {
        canvas.wash(toPixels.createTransformedShape(shape), colour, opacity);
    }

    void stroke(Shape shape, int colour, double width, double opacity) {
        canvas.stroke(toPixels.createTransformedShape(shape), colour, width * scale, opacity);
    }

    /** A dot with an outline in the colour of the paper. */
    void dot(Point2D at, double radius, int colour) {
        fill(circle(at, radius + 1), theme.paper());
        fill(circle(at, radius), colour);
    }

    static Shape circle(Point2D at, double radius) {
        return new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
    }

    /** Writes a line and keeps labels off it. */
    void write(String text, double x, double y, double size, int colour, Canvas.Align align) {
        canvas.text(text, new Point2D.Double(x * scale, y * scale), size * scale, colour, align);
        double width = width(text, size);
        double left = x - (align == Canvas.Align.START ? 0 : align == Canvas.Align.END ? width : width / 2);
        reserve(new Rectangle2D.Double(left, y - size / 2, width, size));
    }

    /** A little more than a text's width in Helvetica, found with no font so that SVG needs none. */
    static double width(String text, double size) {
        return size
                * text.codePoints()
                        .mapToDouble(c -> c >= 0x2000 || "mwMW@%".indexOf(c) >= 0
                                ? 0.95
                                : " .,:;'iljtfrI".indexOf(c) >= 0 ? 0.32 : Character.isUpperCase(c) ? 0.73 : 0.57)
                        .sum();
    }

    void reserve(Rectangle2D box) {
        taken.add(box);
    }

    /** Takes a box if it is free and on the sheet. */
    boolean claim(Rectangle2D box) {
        boolean free = box.getMinX() >= 2
                && box.getMaxX() <= WIDTH - 2
                && taken.stream().noneMatch(box::intersects);
        return free && taken.add(box);
    }

    /** A box of some size that lies a gap away from a point, in a direction. */
    static Rectangle2D beside(Point2D at, double gap, double direction, double width, double height) {
        double dx = Math.cos(direction);
        double dy = Math.sin(direction);
        double x = at.getX() + gap * dx + width / 2 * Math.max(-1, Math.min(1, 2.5 * dx));
        double y = at.getY() + gap * dy + height / 2 * Math.max(-1, Math.min(1, 1.6 * dy));
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }

    /** Names a dot on whichever side has room, outwards if possible, and tells whether any had. */
    boolean label(String text, Point2D at, double gap, double size, boolean solid) {
        double outwards = Math.atan2(at.getY() - DiscShapes.MIDDLE_Y, at.getX() - DiscShapes.MIDDLE_X);
        for (int i = 0; i < DIRECTIONS; i++) {
            int eighths = (i + 1) / 2 * (i % 2 == 0 ? -1 : 1);
            double direction = outwards + eighths * 2 * Math.PI / DIRECTIONS;
            Rectangle2D box =
                    beside(at, gap + 1.5, direction, width(text, size) + (solid ? 12 : 5), size * (solid ? 1.5 : 1.2));
            if (claim(box)) {
                Shape plate =
                        new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 8, 8);
                wash(plate, solid ? theme.ink() : theme.paper(), solid ? 1 : 0.78);
                write(
                        text,
                        box.getCenterX(),
                        box.getCenterY(),
                        size,
                        solid ? theme.paper() : theme.ink(),
                        Canvas.Align.MIDDLE);
                return true;
            }
        }
        return false;
    }
}
