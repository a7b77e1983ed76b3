package org.horogrid.render.internal.network;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.horogrid.render.internal.canvas.Canvas;
import org.horogrid.render.internal.look.Theme;
import org.jspecify.annotations.Nullable;

/** Paints a network's scene from the back: wedges and rings, faint links, the tree, nodes, a route, and names. */
public final class NetworkPainter {
    /** Links are stroked in bundles: within one they do not darken each other, which keeps the middle from going solid. */
    private static final int BUNDLES = 12;

    private static final int OUTLINED = 120;
    private static final int NAMED_IN_SMALL = 60;
    private static final int NAMED = 32;
    private static final int NUMBERED_HOPS = 14;
    private static final int LONGEST_NAME = 20;

    /** Shapes of one colour and width, which share a path. */
    private record Stroke(int hue, double width) {
        static final Comparator<Stroke> ORDER =
                Comparator.comparingDouble(Stroke::width).thenComparingInt(Stroke::hue);
    }

    private final NetworkScene scene;
    private final Sheet sheet;
    private final Theme theme;
    private final DiscShapes shapes;
    private final int centre;
    private final Set<Integer> named = new HashSet<>();

    /** A painter for a canvas of some width, with a node in the middle or else -1. */
    public NetworkPainter(NetworkScene scene, Canvas canvas, Theme theme, int pixels, int centre) {
        this.scene = scene;
        this.theme = theme;
        this.centre = centre;
        sheet = new Sheet(canvas, theme, pixels);
        shapes = new DiscShapes(scene.layout, centre);
    }

    public static int height(int width) {
        return width * Sheet.HEIGHT / Sheet.WIDTH;
    }

    public void paint(String title, @Nullable ShownRoute route) {
        sheet.fill(new Rectangle2D.Double(0, 0, Sheet.WIDTH, Sheet.HEIGHT), theme.paper());
        new NetworkKey(scene, sheet, theme).paint(title, route, centre);
        List<NetworkScene.Sector> sectors = scene.sectors();
        ground(sectors);
        otherLinks();
        branches();
        dots();
        if (route != null) {
            route(route);
        }
        if (centre >= 0) {
            sheet.stroke(Sheet.circle(shapes.at(centre), dot(centre) + 4), theme.ink(), 1.6, 1);
            name(centre, dot(centre) + 6, 16, true);
        }
        sectors.stream().filter(sector -> !sector.name().isEmpty()).forEach(this::nameSector);
        nameHubs();
        numberRings();
    }

    private int colour(int hue) {
        return hue < 0 ? Theme.mix(theme.soft(), theme.paper(), 0.3) : theme.distinct(hue);
    }

    private double dot(int node) {
        return scene.dot(scene.network.degree(node));
    }

    private void ground(List<NetworkScene.Sector> sectors) {
        for (NetworkScene.Sector sector : sectors) {
            double gap = Math.min(0.007, (sector.to() - sector.from()) / 4);
            double from = sector.from() + gap;
            double to = sector.to() - gap;
            if (sector.hue() >= 0) {
                sheet.wash(shapes.wedge(sector.inner(), from, to), colour(sector.hue()), 0.08);
                sheet.stroke(shapes.arc(1.006, from, to), colour(sector.hue()), 4.5, 1);
            } else {
                sheet.stroke(shapes.arc(1.024, from, to), theme.ink(), 1.4, 1);
            }
        }
        scene.rings().forEach(ring -> sheet.stroke(shapes.arc(ring.radius(), 0, 2 * Math.PI), theme.rim(), 0.7, 0.55));
        sheet.stroke(shapes.arc(1, 0, 2 * Math.PI), theme.rim(), 0.8, 0.8);
    }

    private void otherLinks() {
        List<int[]> links = scene.otherLinks;
        for (int bundle = 0; bundle < Math.min(BUNDLES, links.size()); bundle++) {
            Path2D path = new Path2D.Float();
            for (int i = bundle; i < links.size(); i += BUNDLES) {
                shapes.link(path, links.get(i)[0], links.get(i)[1]);
            }
            sheet.stroke(path, theme.soft(), Math.max(0.6, 0.25 * scene.dot(1)), scene.otherOpacity());
        }
    }

    private void branches() {
        Map<Stroke, Path2D> paths = new TreeMap<>(Stroke.ORDER);
        for (int node : scene.nodes) {
            if (scene.drawnParent(node) >= 0) {
                shapes.link(path(paths, node, scene.branchWidth(node)), scene.drawnParent(node), node);
            }
        }
        paths.forEach((stroke, path) -> sheet.stroke(
                path, colour(stroke.hue), stroke.width, Math.min(0.9, stroke.width * (stroke.hue < 0 ? 0.4 : 0.9))));
    }

    private Path2D path(Map<Stroke, Path2D> paths, int node, double width) {
        return paths.computeIfAbsent(
                new Stroke(scene.hue(node), Math.rint(width * 10) / 10), key -> new Path2D.Float());
    }

    /** Small dots are the round caps of very short lines, a tenth of the size of circles in SVG. */
    private void dots() {
        Map<Stroke, Path2D> paths = new TreeMap<>(Stroke.ORDER);
        for (int i = OUTLINED; i < scene.nodes.length; i++) {
            Point2D at = shapes.at(scene.nodes[i]);
            Path2D path = path(paths, scene.nodes[i], 2 * dot(scene.nodes[i]));
            path.moveTo(at.getX(), at.getY());
            path.lineTo(at.getX() + 0.05, at.getY());
        }
        paths.forEach((stroke, path) -> sheet.stroke(path, colour(stroke.hue), stroke.width, 1));
        for (int i = Math.min(OUTLINED, scene.nodes.length) - 1; i >= 0; i--) {
            int node = scene.nodes[i];
            sheet.dot(shapes.at(node), dot(node), colour(scene.hue(node)));
            if (i < NAMED || scene.nodes.length <= NAMED_IN_SMALL) {
                sheet.reserve(Sheet.circle(shapes.at(node), 0.75 * dot(node)).getBounds2D());
            }
        }
    }

    private void route(ShownRoute route) {
        List<Integer> stops = route.stops();
        Path2D path = new Path2D.Double();
        for (int i = 1; i < stops.size(); i++) {
            shapes.link(path, stops.get(i - 1), stops.get(i));
        }
        sheet.stroke(path, theme.paper(), 7.5, 0.85);
        sheet.stroke(path, theme.ink(), 3.4, 1);
        boolean numbered = stops.size() <= NUMBERED_HOPS + 1;
        double radius = numbered ? 9.5 : 3.6;
        for (int i = 0; i < stops.size(); i++) {
            Point2D at = shapes.at(stops.get(i));
            sheet.dot(at, numbered ? Math.max(radius, dot(stops.get(i))) : radius, theme.ink());
            sheet.reserve(Sheet.circle(at, 0.75 * radius).getBounds2D());
            if (numbered) {
                sheet.write(String.valueOf(i), at.getX(), at.getY(), 12.5, theme.paper(), Canvas.Align.MIDDLE);
            }
        }
        sheet.stroke(Sheet.circle(shapes.at(route.target()), radius + 4), theme.ink(), 1.6, 1);
        name(stops.get(0), radius + 5, 16, true);
        name(route.target(), radius + 7, 16, true);
        if (numbered) {
            stops.forEach(node -> name(node, Math.max(radius, dot(node)) + 1, 15, false));
        }
    }

    private void name(int node, double gap, double size, boolean solid) {
        String text = NetworkScene.shorten(scene.network.label(node), LONGEST_NAME);
        for (int tries = 0; tries < (solid ? 6 : 1) && !named.contains(node); tries++) {
            if (sheet.label(text, shapes.at(node), gap + 8 * tries, size, solid)) {
                named.add(node);
            }
        }
    }

    /** A name that has no room beside the middle of its arc slides along it, and then is shortened. */
    private void nameSector(NetworkScene.Sector sector) {
        for (int most = LONGEST_NAME; most >= 6; most--) {
            for (double share : new double[] {0.5, 0.3, 0.7, 0.1, 0.9}) {
                double angle = sector.from() + share * (sector.to() - sector.from());
                if (nameSector(sector, NetworkScene.shorten(sector.name(), most), angle)) {
                    return;
                }
            }
        }
    }

    private boolean nameSector(NetworkScene.Sector sector, String name, double angle) {
        Point2D rim = shapes.polar(1, angle);
        Point2D beyond = shapes.polar(1.01, angle);
        double outwards = Math.atan2(beyond.getY() - rim.getY(), beyond.getX() - rim.getX());
        double size = Sheet.width(name, 16) > 70 ? 13.5 : 16;
        double width = Math.max(Sheet.width(name, size), Sheet.width(sector.note(), 11.5));
        Rectangle2D box = Sheet.beside(rim, 13, outwards, width, 32);
        if (!sheet.claim(box)) {
            return false;
        }
        int ink = sector.hue() < 0 ? theme.ink() : Theme.mix(colour(sector.hue()), theme.ink(), 0.25);
        sheet.write(name, box.getCenterX(), box.getY() + 9, size, ink, Canvas.Align.MIDDLE);
        sheet.write(sector.note(), box.getCenterX(), box.getY() + 25, 11.5, theme.soft(), Canvas.Align.MIDDLE);
        return true;
    }

    private void nameHubs() {
        int count = scene.nodes.length <= NAMED_IN_SMALL ? scene.nodes.length : NAMED;
        for (int i = 0; i < count; i++) {
            int node = scene.nodes[i];
            name(node, dot(node), Math.min(17, 9.5 + 0.7 * dot(node)), false);
        }
    }

    private void numberRings() {
        for (NetworkScene.Ring ring : scene.rings()) {
            String number = NetworkScene.grouped(ring.number());
            Point2D at = shapes.polar(ring.radius(), 0);
            double width = Sheet.width(number, 11) + 4;
            Rectangle2D box = new Rectangle2D.Double(at.getX() - width / 2, at.getY() - 7, width, 14);
            if (sheet.claim(box)) {
                sheet.wash(box, theme.paper(), 0.85);
                sheet.write(number, at.getX(), at.getY(), 11, theme.soft(), Canvas.Align.MIDDLE);
            }
        }
    }
}
