package org.horogrid.render.internal.film;

import static org.horogrid.render.internal.canvas.RasterCanvas.child;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.horogrid.automata.Rule;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Memory;
import org.horogrid.render.internal.canvas.Canvas.Align;
import org.horogrid.render.internal.canvas.RasterCanvas;
import org.horogrid.render.internal.look.Theme;
import org.horogrid.render.internal.scene.Pen;
import org.horogrid.render.internal.scene.PictureSettings;
import org.jspecify.annotations.Nullable;

/** Compresses what is on its canvas, frame by frame. A frame holds only the pixels that changed. */
public final class GifEncoder {
    private static final String METADATA = "javax_imageio_gif_image_1.0";

    final RasterCanvas canvas;

    private final Theme theme;
    private final GifPalette palette;
    private final BufferedImage frame;
    private final int[] previous;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes);
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private int frames;
    private boolean captions = true;
    private boolean ended;

    public GifEncoder(PictureSettings picture, @Nullable Rule rule, boolean messages) {
        int height = picture.height();
        Memory.require(16.0 * picture.size() * height, "a GIF of this size", "choose a smaller size");
        theme = picture.theme();
        canvas = new RasterCanvas(picture.size(), height);
        palette = new GifPalette(picture, rule, messages);
        frame = new BufferedImage(picture.size(), height, BufferedImage.TYPE_BYTE_INDEXED, palette.model());
        previous = new int[picture.size() * height];
        writer.setOutput(stream);
    }

    public int frames() {
        return frames;
    }

    void add(String caption, int milliseconds) {
        if (ended) {
            throw new IllegalStateException("the film has been written");
        }
        write(caption);
        int[] pixels = canvas.pixels();
        byte[] indices = ((DataBufferByte) frame.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < pixels.length; i++) {
            if (frames > 0 && pixels[i] == previous[i]) {
                indices[i] = (byte) GifPalette.UNCHANGED;
            } else {
                indices[i] = palette.indexOf(pixels[i] & 0xffffff);
            }
        }
        System.arraycopy(pixels, 0, previous, 0, pixels.length);
        try {
            encode(milliseconds);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        frames++;
    }

    private void write(String caption) {
        double size = Math.max(9, frame.getWidth() / 42.0);
        Rectangle2D box = Pen.box(caption, new Point2D.Double(), size);
        box.setRect(0, 0, box.getWidth(), 1.5 * box.getHeight());
        if (box.getWidth() < frame.getWidth() / 2.0) {
            label(caption, new Point2D.Double(box.getCenterX(), box.getCenterY()), size, Align.MIDDLE);
        }
    }

    /** Writes on the canvas, if there is a font. */
    void label(String text, Point2D at, double size, Align align) {
        try {
            if (captions) {
                canvas.text(text, at, size, theme.ink(), align);
            }
        } catch (BadInputException noFont) {
            // Nobody asked for the caption, so the film goes on without it.
            captions = false;
        }
    }

    private void encode(int milliseconds) throws IOException {
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), settings);
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        child(
                root,
                "GraphicControlExtension",
                "disposalMethod=doNotDispose",
                "userInputFlag=FALSE",
                "transparentColorFlag=TRUE",
                "transparentColorIndex=" + GifPalette.UNCHANGED,
                "delayTime=" + Math.round(milliseconds / 10f));
        if (frames == 0) {
            child(
                            child(root, "ApplicationExtensions"),
                            "ApplicationExtension",
                            "applicationID=NETSCAPE",
                            "authenticationCode=2.0")
                    .setUserObject(new byte[] {1, 0, 0});
            writer.prepareWriteSequence(null);
        }
        metadata.mergeTree(METADATA, root);
        writer.writeToSequence(new IIOImage(frame, null, metadata), settings);
        stream.flush();
    }

    public void write(OutputStream out) throws IOException {
        if (!ended) {
            ended = true;
            writer.endWriteSequence();
            writer.dispose();
            stream.close();
        }
        bytes.writeTo(out);
        out.flush();
    }
}
