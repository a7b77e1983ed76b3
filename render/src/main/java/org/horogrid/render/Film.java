package org.horogrid.render;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.horogrid.render.internal.film.FrameSource;
import org.horogrid.render.internal.film.GifEncoder;

/** The frames of an {@link Animation}, held compressed in memory. */
public final class Film {
    private final GifEncoder gif;
    private final FrameSource source;

    Film(GifEncoder gif, FrameSource source) {
        this.gif = gif;
        this.source = source;
    }

    /** Looks at the engine of {@link Animation#watch}, and adds a frame if one is due. */
    public void update() {
        source.update();
    }

    /** The number of frames so far. */
    public int frames() {
        return gif.frames();
    }

    /** What was left out to bound the size, in words for the user; empty if nothing was. */
    public Optional<String> omission() {
        return source.omission();
    }

    /** Ends the film, and writes it as a GIF that loops. */
    public void writeGif(OutputStream out) throws IOException {
        gif.write(out);
    }
}
