package org.horogrid.render.internal.network;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.horogrid.networks.internal.layout.RadialLayout;

/**
 * The points, curves and wedges of a layout on the sheet. To centre a node, the layout is moved as if it lay in the
 * Poincaré disc, which magnifies the node's surroundings and keeps everything in sight.
 */
final class DiscShapes {
    static final double MIDDLE_X = 500;
    static final double MIDDLE_Y = 520;
    static final double RADIUS = 408;

    /** The layout's radius in that disc, which bounds the magnification. */
    private static final double REACH = 0.9;

    private static final double ARC_STEP = 0.02;
    private static final int PIECES = 3;

    private final RadialLayout layout;
    private final double focusX;
    private final double focusY;

    /** Shapes with a node in the middle, or as they are laid out for -1. */
    DiscShapes(RadialLayout layout, int centre) {
        this.layout = layout;
        focusX = centre < 0 ? 0 : REACH * layout.point(centre).x();
        focusY = centre < 0 ? 0 : REACH * layout.point(centre).y();
    }

    Point2D at(int node) {
        return polar(layout.radius(node), layout.angle(node));
    }

    Point2D polar(double radius, double angle) {
        return project(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    private Point2D project(double layoutX, double layoutY) {
        double x = REACH * layoutX;
        double y = REACH * layoutY;
        double re = 1 - focusX * x - focusY * y;
        double im = focusY * x - focusX * y;
        double focus = Math.hypot(focusX, focusY);
        double scale = RADIUS * (1 + REACH * focus) / (REACH + focus) / (re * re + im * im);
        return new Point2D.Double(
                MIDDLE_X + scale * ((x - focusX) * re + (y - focusY) * im),
                MIDDLE_Y - scale * ((y - focusY) * re - (x - focusX) * im));
    }

    /** Adds a link. One to a parent fans out. Any other bends inwards like a geodesic, but keeps clear of the root. */
    void link(Path2D path, int one, int other) {
        int from = layout.parent(one) == other ? other : one;
        int to = one + other - from;
        double r1 = layout.radius(from);
        double r2 = layout.radius(to);
        double a2 = layout.angle(to);
        double a1 = r1 == 0 ? a2 : layout.angle(from);
        double turn = Math.IEEEremainder(a2 - a1, 2 * Math.PI);
        double apart = Math.abs(turn) / Math.PI;
        double pull = 0.4 + 0.6 * Math.pow(1 - apart, 4);
        double swing = 0.1 + 0.2 * apart;
        boolean branch = layout.isTree() && layout.parent(to) == from;
        double[] radii = {r1, branch ? r1 + 0.3 * (r2 - r1) : r1 * pull, branch ? (r1 + r2) / 2 : r2 * pull, r2};
        double[] angles = {a1, a1 + turn * (branch ? 0.3 : swing), a2 - turn * (branch ? 0.15 : swing), a2};
        double[] x = new double[4];
        double[] y = new double[4];
        for (int i = 0; i < 4; i++) {
            x[i] = radii[i] * Math.cos(angles[i]);
            y[i] = radii[i] * Math.sin(angles[i]);
        }
        Point2D start = project(x[0], y[0]);
        path.moveTo(start.getX(), start.getY());
        int pieces = focusX == 0 && focusY == 0 ? 1 : PIECES;
        for (int piece = 0; piece < pieces; piece++) {
            piece(path, x, y, (double) piece / pieces, 1.0 / pieces);
        }
    }

    /** Continues a path with the cubic through four projected points of a part of a curve. */
    private void piece(Path2D path, double[] x, double[] y, double start, double length) {
        double[] across = new double[4];
        double[] down = new double[4];
        for (int i = 0; i < 4; i++) {
            Point2D point = project(bezier(x, start + length * i / 3), bezier(y, start + length * i / 3));
            across[i] = point.getX();
            down[i] = point.getY();
        }
        path.curveTo(control(across, 0), control(down, 0), control(across, 3), control(down, 3), across[3], down[3]);
    }

    private static double bezier(double[] v, double t) {
        double s = 1 - t;
        return s * s * s * v[0] + 3 * s * t * (s * v[1] + t * v[2]) + t * t * t * v[3];
    }

    /** The control point beside the end 0 or 3 of the cubic that passes four values at even steps. */
    private static double control(double[] v, int end) {
        return (-5 * v[end] + 18 * v[end ^ 1] - 9 * v[end ^ 2] + 2 * v[end ^ 3]) / 6;
    }

    Path2D arc(double radius, double from, double to) {
        Path2D path = new Path2D.Double();
        Point2D start = polar(radius, from);
        path.moveTo(start.getX(), start.getY());
        int steps = 1 + (int) (Math.abs(to - from) / ARC_STEP * (focusX == 0 && focusY == 0 ? 1 : 4));
        for (int i = 1; i <= steps; i++) {
            Point2D point = polar(radius, from + (to - from) * i / steps);
            path.lineTo(point.getX(), point.getY());
        }
        return path;
    }

    /** The part of the disc between two angles, outside a radius. */
    Path2D wedge(double inner, double from, double to) {
        Path2D path = arc(1, from, to);
        ray(path, to, 1, inner);
        path.append(arc(inner, to, from), true);
        ray(path, from, inner, 1);
        path.closePath();
        return path;
    }

    private void ray(Path2D path, double angle, double from, double to) {
        for (int i = 1; i <= 16; i++) {
            Point2D point = polar(from + (to - from) * i / 16, angle);
            path.lineTo(point.getX(), point.getY());
        }
    }
}
