package org.horogrid.render.internal.scene;

import java.util.List;
import org.horogrid.grid.Isometry;
import org.horogrid.grid.Point;
import org.horogrid.grid.Route;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.render.Model;
import org.jspecify.annotations.Nullable;

/** Where a picture looks: an exact tile, and a short motion of the disc that has that tile in the middle. */
public record Camera(Tile tile, Isometry view) {
    public static final Point ORIGIN = new Point(0, 0);

    /** Points further apart than this cannot both be seen in a picture of ordinary size. */
    private static final double WIDEST = 17;

    /** Beyond this hyperbolic distance from the origin, doubles no longer place a tile well. */
    private static final double REACH = 24;

    /** Halfway between the ends of a route, or on its start if they cannot both be seen. */
    static Camera on(Route route, Model model) {
        Point end = place(route.to(), route.from());
        if (end == null || distance(end) > WIDEST) {
            return new Camera(route.from(), Isometry.identity());
        }
        Camera camera = new Camera(route.from(), Isometry.identity()).towards(end, 0.5);
        // Upright, as the middle tile's own picture would be.
        Point shift = camera.view.inverse().apply(ORIGIN);
        Isometry view = Isometry.translation(shift).inverse();
        Point start = view.compose(route.from().frameFrom(camera.tile)).apply(ORIGIN);
        // The half-plane's window cuts off what lies above, so there the route runs from left to right.
        double turn =
                model == Model.HALF_PLANE && route.length() > 0 ? Math.PI / 2 - Math.atan2(start.y(), start.x()) : 0;
        return new Camera(camera.tile, Isometry.rotation(turn).compose(view));
    }

    public Camera moved(Isometry motion) {
        return new Camera(tile, motion.compose(view));
    }

    /** Slides part of the way to a point of the picture, without turning. */
    public Camera towards(Point target, double part) {
        double length = Math.hypot(target.x(), target.y());
        double scale = length == 0 ? 0 : Math.tanh(part * distance(target) / 2) / length;
        Isometry slid = Isometry.translation(new Point(-scale * target.x(), -scale * target.y()))
                .compose(view);
        Tile next = tile.resolve(tile.tiling().tileAt(slid.inverse().apply(ORIGIN)));
        return new Camera(next, slid.compose(next.frameFrom(tile)));
    }

    /** The tile's centre in the disc centred on the origin, or null if it is out of reach. */
    public static @Nullable Point place(Tile tile, Tile origin) {
        if (origin.distanceTo(tile) > 2 * REACH) {
            return null;
        }
        Point at = tile.frameFrom(origin).apply(ORIGIN);
        return Math.hypot(at.x(), at.y()) < Math.tanh(REACH / 2) ? at : null;
    }

    /** The hyperbolic distance from the origin. */
    public static double distance(Point point) {
        double length = Math.min(Math.nextDown(1.0), Math.hypot(point.x(), point.y()));
        return Math.log((1 + length) / (1 - length));
    }

    /** The distance from the middle of a tile to its sides. */
    static double inradius(Tiling tiling) {
        return distance(tiling.step(1).apply(ORIGIN)) / 2;
    }

    /** The mean of some points on the hyperboloid, with weights that keep the far ones from pulling hardest. */
    public static Point mean(List<Point> points) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (Point point : points) {
            double square = point.x() * point.x() + point.y() * point.y();
            double weight = 1 / Math.sqrt(1 - square);
            x += 2 * point.x() * weight;
            y += 2 * point.y() * weight;
            z += (1 + square) * weight;
        }
        double scale = z == 0 ? 0 : 1 / (z + Math.sqrt(Math.max(1e-14 * z * z, z * z - x * x - y * y)));
        return new Point(x * scale, y * scale);
    }
}
