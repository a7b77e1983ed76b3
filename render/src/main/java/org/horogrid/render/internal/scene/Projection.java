package org.horogrid.render.internal.scene;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.horogrid.grid.Point;
import org.horogrid.grid.Tiling;
import org.horogrid.render.Model;

/** Carries points and geodesics of the Poincaré disc to the pixels of a model, with y downwards. */
public final class Projection {
    /** How far a drawn curve may stray from the true one, in pixels. */
    private static final double TOLERANCE = 0.05;

    final int width;
    public final int height;
    private final Model model;
    private final double scale;
    private final double baseline;

    /** The radius, in the unit disc, of the circle inscribed in the middle tile. */
    private final double inscribed;

    Projection(Model model, Tiling tiling, int size) {
        this.model = model;
        width = size;
        height = height(model, size);
        double inradius = Camera.inradius(tiling);
        double margin = 1 + size / 100.0;
        inscribed = Math.tanh(inradius / 2);
        baseline = model == Model.HALF_PLANE ? height - margin : height / 2.0;
        // The half-plane's window holds the middle tile and the foot of those above it.
        scale = model == Model.HALF_PLANE ? baseline / (1.85 * Math.exp(inradius)) : size / 2.0 - margin;
    }

    static int height(Model model, int size) {
        return model == Model.HALF_PLANE ? size * 5 / 8 : size;
    }

    public Point2D at(Point z) {
        double square = z.x() * z.x() + z.y() * z.y();
        if (model == Model.HALF_PLANE) {
            double gap = Math.max(1e-18, (1 - z.x()) * (1 - z.x()) + z.y() * z.y());
            return pixel(-2 * z.y() / gap, (1 - square) / gap);
        }
        double stretch = model == Model.KLEIN ? 2 / (1 + square) : 1;
        return pixel(stretch * z.x(), stretch * z.y());
    }

    private Point2D pixel(double x, double y) {
        return new Point2D.Double(width / 2.0 + scale * x, baseline - scale * y);
    }

    /** About the inner radius, in pixels, of a tile at this point. */
    public double room(Point z) {
        double square = z.x() * z.x() + z.y() * z.y();
        double rest = Math.max(0, 1 - square);
        return switch (model) {
            case DISC -> scale * inscribed * rest;
            case KLEIN -> 2 * scale * inscribed / (1 + inscribed * inscribed) * Math.pow(rest / (1 + square), 1.9);
            case HALF_PLANE -> 2 * inscribed * (baseline - at(z).getY());
        };
    }

    /** About half the length, in pixels, of a tile at this point. Only Klein's tiles are longer than they are thick. */
    double length(Point z) {
        return model == Model.KLEIN ? scale * inscribed * Math.max(0, 1 - z.x() * z.x() - z.y() * z.y()) : room(z);
    }

    /** The least width of a tile worth drawing. Klein's tiles are far thinner than they are wide. */
    double finest() {
        return model == Model.KLEIN ? 4 : 1;
    }

    /** The whole plane, as far as it is in the picture. */
    Shape plane() {
        return model == Model.HALF_PLANE ? new Rectangle2D.Double(0, 0, width, baseline) : circle(pixel(0, 0), scale);
    }

    /** The line at infinity. */
    Shape rim() {
        return model == Model.HALF_PLANE ? new Line2D.Double(0, baseline, width, baseline) : plane();
    }

    public static Shape circle(Point2D middle, double radius) {
        return new Ellipse2D.Double(middle.getX() - radius, middle.getY() - radius, 2 * radius, 2 * radius);
    }

    /** Adds a geodesic segment, which continues the path if that ends where it starts. */
    void line(Path2D path, Point from, Point to) {
        Point2D start = at(from);
        Point2D last = path.getCurrentPoint();
        if (last == null || last.distanceSq(start) > 1e-8) {
            path.moveTo(start.getX(), start.getY());
        }
        arc(path, from, to);
    }

    void polygon(Path2D path, List<Point> corners) {
        Point2D start = at(corners.get(0));
        path.moveTo(start.getX(), start.getY());
        for (int i = 0; i < corners.size(); i++) {
            arc(path, corners.get(i), corners.get((i + 1) % corners.size()));
        }
        path.closePath();
    }

    /** Draws the circular arc as parabolas, which unlike SVG's arcs bear the rounding of their numbers. */
    private void arc(Path2D path, Point from, Point to) {
        Point2D start = at(from);
        Point2D end = at(to);
        double dx = end.getX() - start.getX();
        double dy = end.getY() - start.getY();
        double chord = Math.sqrt(dx * dx + dy * dy);
        // The clockwise angle from the chord to the tangent at its start.
        double bend = switch (model) {
            case KLEIN -> 0;
            case DISC -> Math.atan2(from.y() * to.x() - from.x() * to.y(), 1 - from.x() * to.x() - from.y() * to.y());
            case HALF_PLANE -> -Math.atan2(dx, 2 * baseline - start.getY() - end.getY());
        };
        if (chord * Math.abs(bend) / 4 < 2 * TOLERANCE) {
            path.lineTo(end.getX(), end.getY());
            return;
        }
        double radius = chord / (2 * Math.abs(Math.sin(bend)));
        int pieces =
                (int) Math.min(64, Math.ceil(Math.abs(bend) / Math.min(0.8, Math.pow(8 * TOLERANCE / radius, 0.25))));
        double bulge = Math.tan(bend / pieces) / 2;
        double x = start.getX();
        double y = start.getY();
        for (int piece = 1; piece <= pieces; piece++) {
            double done = bend * piece / pieces;
            double along = Math.sin(done) / Math.sin(bend) * Math.cos(bend - done);
            double across = Math.sin(done) / Math.sin(bend) * Math.sin(bend - done);
            double nextX = start.getX() + dx * along - dy * across;
            double nextY = start.getY() + dy * along + dx * across;
            path.quadTo((x + nextX) / 2 - (nextY - y) * bulge, (y + nextY) / 2 + (nextX - x) * bulge, nextX, nextY);
            x = nextX;
            y = nextY;
        }
    }
}
