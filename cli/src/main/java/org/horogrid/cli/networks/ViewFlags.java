package org.horogrid.cli.networks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.horogrid.cli.output.ImageFile;
import org.horogrid.cli.output.OutputFile;
import org.horogrid.cli.output.Outputs;
import org.horogrid.formats.NetworkFile;
import org.horogrid.grid.BadInputException;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.RoutingFigures;
import org.horogrid.render.NetworkPicture;
import org.horogrid.render.NetworkReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that show a network's map, as a page or as a picture. */
public final class ViewFlags {
    @Option(
            names = "--report",
            paramLabel = "OUT.html",
            description = "Write a page with the map and its figures, on which to find nodes and watch routes.")
    private @Nullable Path report;

    @Option(
            names = "--picture",
            paramLabel = "FILE",
            description = "Draw the map. The ending .svg or .png picks the format.")
    private @Nullable Path picture;

    @Option(names = "--size", paramLabel = "PIXELS", description = "The picture's width. Default: 1200.")
    private @Nullable Integer size;

    @Option(names = "--dark", description = "Draw the picture on a dark ground.")
    private boolean dark;

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "The heading of both. Default: the network's file name.")
    private @Nullable String title;

    private @Nullable OutputFile page;
    private @Nullable OutputFile image;

    boolean given() {
        return report != null || picture != null;
    }

    /** Opens the outputs, and refuses bad flags before any work. */
    void open(Outputs outputs) throws IOException {
        if (picture == null && (dark || size != null)) {
            throw new BadInputException("--dark and --size need --picture FILE");
        }
        if (title != null && !given()) {
            throw new BadInputException("--title needs --picture FILE or --report FILE");
        }
        page = outputs.open("--report", report);
        if (picture != null) {
            ImageFile.requireEnding("--picture", picture);
            DrawnNetwork.checkSize(size);
            image = ImageFile.open(outputs, "--picture", picture);
        }
    }

    /** Writes what was asked for, with the route between a pair of nodes if there is one, and any figures. */
    void fill(Path file, NetworkFile read, Navigator navigator, List<Integer> pair, @Nullable RoutingFigures figures) {
        String heading = DrawnNetwork.heading(title, file);
        List<String> ends = pair.stream().map(read.network()::name).toList();
        if (page != null) {
            NetworkReport shown = NetworkReport.of(navigator).title(heading);
            read.notes().forEach(note -> shown.remark("In reading the file: " + note + "."));
            if (figures != null) {
                shown.figures(figures);
            }
            page.fill((ends.isEmpty() ? shown : shown.route(ends.get(0), ends.get(1)))::write);
        }
        if (image != null && picture != null) {
            NetworkPicture drawn = NetworkPicture.of(navigator).title(heading).dark(dark);
            DrawnNetwork.fill(image, picture, drawn, size, ends);
        }
    }
}
