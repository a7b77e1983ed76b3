package org.horogrid.render.internal.canvas;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** Plain SVG 1.1 that editors and converters read: paths in relative steps, and text as text. */
public final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();

    /** The pen's place in hundredths of a pixel. Steps are taken between rounded places, so errors do not add up. */
    private long penX;

    private long penY;

    public SvgCanvas(int width, int height, String title, String description) {
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" role=\"img\" fill=\"none\" stroke-linecap=\"round\""
                + " stroke-linejoin=\"round\" font-family=\"Helvetica, Arial, sans-serif\" text-anchor=\"middle\">\n");
        svg.append(title.isEmpty() ? "" : "<title>" + escape(title) + "</title>\n");
        svg.append(description.isEmpty() ? "" : "<desc>" + escape(description) + "</desc>\n");
    }

    @Override
    public void fill(Shape shape, int colour) {
        path(shape, "fill=\"" + hex(colour) + "\"");
    }

    @Override
    public void stroke(Shape shape, int colour, double width, double opacity) {
        String veil = opacity < 1 ? " stroke-opacity=\"" + decimal(opacity) + "\"" : "";
        path(shape, "stroke=\"" + hex(colour) + "\" stroke-width=\"" + decimal(width) + "\"" + veil);
    }

    @Override
    public void wash(Shape shape, int colour, double opacity) {
        path(shape, "fill=\"" + hex(colour) + "\" opacity=\"" + decimal(opacity) + "\"");
    }

    @Override
    public void text(String text, Point2D at, double size, int colour, Align align) {
        String placing = switch (align) {
            case START -> " text-anchor=\"start\"";
            case MIDDLE -> "";
            case END -> " text-anchor=\"end\"";
            case UPWARDS -> " transform=\"rotate(-90 " + decimal(at.getX()) + " " + decimal(at.getY()) + ")\"";
        };
        svg.append("<text x=\"" + decimal(at.getX()) + "\" y=\"" + decimal(at.getY() + BASELINE * size) + "\"" + placing
                + " font-size=\"" + decimal(size) + "\" fill=\"" + hex(colour) + "\">" + escape(text) + "</text>\n");
    }

    public void write(Writer out) throws IOException {
        out.append(svg).append("</svg>\n").flush();
    }

    private void path(Shape shape, String paint) {
        svg.append("<path ").append(paint).append(" d=\"");
        penX = 0;
        penY = 0;
        long startX = 0;
        long startY = 0;
        int previous = PathIterator.SEG_CLOSE;
        double[] points = new double[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            int type = steps.currentSegment(points);
            if (type != previous || type == PathIterator.SEG_MOVETO) {
                svg.append("mlqcz".charAt(type));
            }
            previous = type;
            if (type == PathIterator.SEG_CLOSE) {
                penX = startX;
                penY = startY;
            } else {
                step(points, Math.max(1, type));
            }
            if (type == PathIterator.SEG_MOVETO) {
                startX = penX;
                startY = penY;
            }
        }
        svg.append("\"/>\n");
    }

    private void step(double[] points, int count) {
        for (int i = 0; i < 2 * count; i++) {
            long offset = Math.round(100 * points[i]) - (i % 2 == 0 ? penX : penY);
            if (offset >= 0 && Character.isDigit(svg.charAt(svg.length() - 1))) {
                svg.append(' ');
            }
            svg.append(hundredths(offset));
        }
        penX = Math.round(100 * points[2 * count - 2]);
        penY = Math.round(100 * points[2 * count - 1]);
    }

    private static String decimal(double value) {
        return hundredths(Math.round(100 * value));
    }

    private static String hundredths(long value) {
        long whole = Math.abs(value) / 100;
        long part = Math.abs(value) % 100;
        String fraction = part == 0 ? "" : "." + part / 10 + (part % 10 == 0 ? "" : String.valueOf(part % 10));
        return (value < 0 ? "-" : "") + (whole == 0 && part != 0 ? "" : String.valueOf(whole)) + fraction;
    }

    private static String hex(int colour) {
        return String.format(Locale.ROOT, "#%06x", colour);
    }

    /** Makes text safe between tags, and drops the characters that XML forbids. */
    private static String escape(String words) {
        return words.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cntrl}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    }
}
