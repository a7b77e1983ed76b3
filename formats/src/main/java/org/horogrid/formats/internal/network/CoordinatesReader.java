package org.horogrid.formats.internal.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Names;
import org.horogrid.formats.internal.text.Numbers;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.formats.internal.text.SheetLine;
import org.horogrid.formats.internal.text.TextLines;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;
import org.horogrid.networks.NetworkMap;

/** Reads the polar coordinates that Mercator or the embedder of Bl&auml;sius and others wrote. */
public final class CoordinatesReader {
    private static final String FORMS =
            "; expected Mercator's rows, 'name kappa angle radius', or the Blaesius embedder's"
                    + " two header lines, from 'n R alpha T', and then 'name radius angle'";

    private final NetworkMap.Builder builder;
    private boolean inDegrees;
    private long rows;

    private CoordinatesReader(Tiling tiling) {
        builder = NetworkMap.builder(tiling, 1);
    }

    /** Rounds each point to its tile, and closes the lines. */
    public static NetworkMap read(TextLines source, Tiling tiling) {
        try (TextLines lines = source) {
            CoordinatesReader reader = new CoordinatesReader(tiling);
            NumberRow.forEachLine(lines, reader::row);
            if (reader.rows <= (reader.inDegrees ? 2 : 0)) {
                throw Problems.at(lines.file(), Math.max(1, lines.number()), "the file has no coordinates" + FORMS);
            }
            return reader.builder.build();
        }
    }

    private void row(String line) {
        if (SheetLine.plain(line).isEmpty()) {
            return;
        }
        List<String> cells = Stream.of(';', ' ', ',')
                .map(delimiter -> Fields.withoutPadding(Fields.ofLine(line, delimiter)))
                .filter(row -> row.size() > 1 && !row.get(0).endsWith(","))
                .findFirst()
                .orElse(List.of(line));
        rows++;
        inDegrees |= rows == 1
                && cells.get(0).equalsIgnoreCase("n")
                && cells.size() > 1
                && cells.get(1).equalsIgnoreCase("R");
        if (inDegrees && rows <= 2) {
            return;
        }
        if (cells.size() != (inDegrees ? 3 : 4)) {
            throw new BadInputException("the row has " + cells.size() + " fields" + FORMS);
        }
        double angle = number("angle", cells.get(2));
        builder.addPolar(
                Names.ofCell(cells.get(0)),
                number("radius", cells.get(inDegrees ? 1 : 3)),
                inDegrees ? Math.toRadians(angle) : angle);
    }

    private static double number(String what, String cell) {
        BigDecimal number = Numbers.parse(cell);
        if (number == null) {
            throw new BadInputException("the " + what + " " + Problems.quote(cell) + " is not a number" + FORMS);
        }
        return number.doubleValue();
    }
}
