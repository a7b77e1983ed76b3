package org.horogrid.render.internal.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Memory;

/** Smoothed pixels, drawn by Java2D. Fonts are touched only if there is text. */
public final class RasterCanvas implements Canvas {
    private static final String PNG_METADATA = "javax_imageio_png_1.0";

    private final BufferedImage image;
    private final Graphics2D graphics;

    /** Looked up on first use: a face as narrow as the SVG's, or else whatever Java has. */
    private static final class Typeface {
        static final Font FONT = Stream.of("Helvetica", "Arial", "Liberation Sans")
                .map(name -> new Font(name, Font.PLAIN, 1))
                .filter(font -> font.getFamily(Locale.ROOT).equals(font.getName()))
                .findFirst()
                .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 1));
    }

    public RasterCanvas(int width, int height) {
        Memory.require(6.0 * width * height, "a picture of " + width + " pixels", "choose a smaller size, or SVG");
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    @Override
    public void fill(Shape shape, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, int colour, double width, double opacity) {
        graphics.setColor(translucent(colour, opacity));
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    @Override
    public void wash(Shape shape, int colour, double opacity) {
        graphics.setColor(translucent(colour, opacity));
        graphics.fill(shape);
    }

    private static Color translucent(int colour, double opacity) {
        return new Color((int) Math.round(255 * opacity) << 24 | colour, true);
    }

    /** Draws everything from now on this many times larger. */
    public void magnify(int times) {
        graphics.scale(times, times);
    }

    @Override
    public void text(String text, Point2D at, double size, int colour, Align align) {
        Shape outline;
        try {
            outline = Typeface.FONT
                    .deriveFont((float) size)
                    .createGlyphVector(graphics.getFontRenderContext(), text)
                    .getOutline();
        } catch (RuntimeException | InternalError | LinkageError e) {
            throw new BadInputException(
                    "Java finds no font for the picture's text; install fontconfig and a font such as DejaVu Sans,"
                            + " or write SVG, which needs none",
                    e);
        }
        Rectangle2D box = outline.getBounds2D();
        AffineTransform shift = AffineTransform.getTranslateInstance(at.getX(), at.getY());
        shift.quadrantRotate(align == Align.UPWARDS ? -1 : 0);
        shift.translate(
                align == Align.START ? 0 : align == Align.END ? -box.getMaxX() : -box.getCenterX(), BASELINE * size);
        fill(shift.createTransformedShape(outline), colour);
    }

    /** The pixels, row by row; not a copy. */
    public int[] pixels() {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    public void writePng(String title, String description, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(0.2f);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
        IIOMetadataNode root = new IIOMetadataNode(PNG_METADATA);
        IIOMetadataNode texts = child(root, "iTXt");
        for (List<String> entry : List.of(List.of("Title", title), List.of("Description", description))) {
            if (!entry.get(1).isEmpty()) {
                child(
                        texts,
                        "iTXtEntry",
                        "keyword=" + entry.get(0),
                        "text=" + entry.get(1),
                        "compressionFlag=FALSE",
                        "compressionMethod=0",
                        "languageTag=",
                        "translatedKeyword=");
            }
        }
        metadata.mergeTree(PNG_METADATA, root);
        // Encoded in memory, since ImageIO would hide the cause of a failed write.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, metadata), settings);
        } finally {
            writer.dispose();
        }
        bytes.writeTo(out);
        out.flush();
    }

    /** Adds a node of ImageIO's metadata, with attributes written as {@code name=value}. */
    public static IIOMetadataNode child(IIOMetadataNode parent, String name, String... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (String attribute : attributes) {
            String[] parts = attribute.split("=", 2);
            node.setAttribute(parts[0], parts[1]);
        }
        parent.appendChild(node);
        return node;
    }
}
