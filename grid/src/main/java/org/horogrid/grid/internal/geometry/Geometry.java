package org.horogrid.grid.internal.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.horogrid.grid.Isometry;
import org.horogrid.grid.Point;

/** Where the centre tile and its neighbours lie in the Poincaré disc. */
public final class Geometry {
    public static final Point ORIGIN = new Point(0, 0);

    private final int p;
    private final double reach;
    private final Isometry[] steps;
    private final Point[] corners;

    public Geometry(int p, int q) {
        this.p = p;
        double coshInradius = Math.cos(Math.PI / q) / Math.sin(Math.PI / p);
        reach = Math.sqrt(1 - 1 / (coshInradius * coshInradius));
        double corner = Math.sqrt(Math.cos(Math.PI / p + Math.PI / q) / Math.cos(Math.PI / p - Math.PI / q));
        Isometry halfTurn = Isometry.translation(new Point(reach, 0)).compose(Isometry.rotation(Math.PI));
        steps = new Isometry[p];
        corners = new Point[p];
        for (int i = 0; i < p; i++) {
            steps[i] = Isometry.rotation(2 * Math.PI * i / p).compose(halfTurn);
            double angle = (2 * i - 1) * Math.PI / p;
            corners[i] = new Point(corner * Math.cos(angle), corner * Math.sin(angle));
        }
    }

    /** How far a neighbour's centre is from the origin. In the Klein model, this is how far the shared side is. */
    double reach() {
        return reach;
    }

    public Isometry step(int side) {
        return steps[side - 1];
    }

    /** The turn that brings side 1 of the centre tile to the place of {@code side}. */
    public Isometry turnTo(int side) {
        return Isometry.rotation(2 * Math.PI * (side - 1) / p);
    }

    public List<Point> corners(Isometry frame) {
        return IntStream.range(0, p).mapToObj(i -> frame.apply(corners[i])).toList();
    }
}
