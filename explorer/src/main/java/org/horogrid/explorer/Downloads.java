package org.horogrid.explorer;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.horogrid.automata.Engine;
import org.horogrid.formats.PatternFile;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Isometry;
import org.horogrid.grid.Point;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.render.Overlay;
import org.horogrid.render.Picture;

/** The files that the page saves. */
final class Downloads {
    private static final double LARGEST_LIST = 5e7;

    private Downloads() {}

    static Reply of(Workspace workspace, Question question) throws IOException {
        Lab lab = workspace.lab(question.tiling());
        return switch (question.text("format")) {
            case "hgs" -> Reply.of("application/octet-stream", lab.exclusively(() -> Past.save(lab.engine())));
            case "cells" -> text("text/plain", lab.exclusively(() -> cells(lab.engine())));
            case "svg" -> text("image/svg+xml", lab.exclusively(() -> svg(workspace, question, lab.engine())));
            default -> throw new BadInputException("the explorer cannot save that");
        };
    }

    private static Reply text(String type, String content) {
        return Reply.of(type + "; charset=utf-8", content.getBytes(StandardCharsets.UTF_8));
    }

    private static String svg(Workspace workspace, Question question, Engine engine) throws IOException {
        Tiling tiling = question.tiling();
        double x = question.number("x");
        double y = question.number("y");
        double angle = question.number("angle");
        if (!(Math.hypot(x, y) < 1) || !Double.isFinite(angle)) {
            throw new BadInputException("the camera lies outside the disc");
        }
        Picture picture = Picture.of(tiling)
                .centre(workspace.tile(tiling, question))
                .view(Isometry.translation(new Point(x, y)).compose(Isometry.rotation(angle)))
                .dark(question.flag("dark"));
        List<String> overlays = question.texts("overlays");
        picture.overlay(Arrays.stream(Overlay.values())
                .filter(overlay -> overlays.contains(overlay.name().toLowerCase(Locale.ROOT)))
                .toArray(Overlay[]::new));
        if (question.texts("layers").contains("cells")) {
            picture.cells(engine);
        }
        List<Tile> picked = question.texts("picked").stream()
                .map(name -> Question.tile(tiling, name))
                .toList();
        if (question.flag("route") && picked.size() == 2) {
            picture.route(picked.get(0).routeTo(picked.get(1)));
        } else {
            picture.highlight(picked);
        }
        picture.highlight(question.list("reached").stream()
                .map(place -> workspace.tile(tiling, place))
                .toList());
        StringWriter out = new StringWriter();
        picture.writeSvg(out);
        return out.toString();
    }

    private static String cells(Engine engine) throws IOException {
        BigInteger population = engine.population();
        if (population.doubleValue() * (engine.populationByRing().size() + 4) > LARGEST_LIST) {
            throw new TooLargeException("there are too many cells to list; save a checkpoint, which holds any number");
        }
        StringWriter out = new StringWriter();
        PatternFile.write(engine, out);
        return out.toString();
    }
}
