package org.horogrid.render;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import org.horogrid.messaging.SweepPoint;
import org.horogrid.render.internal.canvas.RasterCanvas;
import org.horogrid.render.internal.canvas.SvgCanvas;
import org.horogrid.render.internal.plot.DelayChart;

/** Plots a sweep's mean delay against its rate on logarithmic axes, with a curve and a confidence band for each λ. */
public final class SweepPlot {
    private static final int PNG_SCALE = 2;

    private SweepPlot() {}

    /** Writes the plot as SVG. A delay of 0, or a band that reaches it, is drawn on the lower edge. */
    public static void writeSvg(List<SweepPoint> points, String title, Writer out) throws IOException {
        SvgCanvas canvas = new SvgCanvas(DelayChart.WIDTH, DelayChart.height(points), title, "");
        new DelayChart(points, canvas).draw(points, title);
        canvas.write(out);
    }

    /** Writes the same plot as PNG, 1,500 pixels wide. Java must find a font. */
    public static void writePng(List<SweepPoint> points, String title, OutputStream out) throws IOException {
        RasterCanvas canvas = new RasterCanvas(PNG_SCALE * DelayChart.WIDTH, PNG_SCALE * DelayChart.height(points));
        canvas.magnify(PNG_SCALE);
        new DelayChart(points, canvas).draw(points, title);
        canvas.writePng(title, "", out);
    }
}
