package org.horogrid.render.internal.canvas;

import java.awt.Shape;
import java.awt.geom.Point2D;

/** What SVG and pixels have in common. Colours are {@code 0xRRGGBB}. */
public interface Canvas {
    /** About the width of a character, as a share of the font's size. */
    double CHARACTER_WIDTH = 0.62;

    /** How far the baseline lies under the middle of a capital, as a share of the font's size. */
    double BASELINE = 0.36;

    void fill(Shape shape, int colour);

    default void stroke(Shape shape, int colour, double width) {
        stroke(shape, colour, width, 1);
    }

    void stroke(Shape shape, int colour, double width, double opacity);

    /** Fills a shape so that what lies beneath shows through. */
    void wash(Shape shape, int colour, double opacity);

    /** Writes a line of text, with the point at half the height of its capitals. */
    void text(String text, Point2D at, double size, int colour, Align align);

    default void text(String text, Point2D middle, double size, int colour) {
        text(text, middle, size, colour, Align.MIDDLE);
    }

    /** The part of a text that lies on its point. */
    enum Align {
        START,
        MIDDLE,
        END,
        /** The middle, with the text running upwards. */
        UPWARDS
    }
}
