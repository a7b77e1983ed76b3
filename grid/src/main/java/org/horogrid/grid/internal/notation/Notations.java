package org.horogrid.grid.internal.notation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Carpet;
import org.horogrid.grid.Notation;
import org.horogrid.grid.Point;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.geometry.PointLocation;
import org.horogrid.grid.internal.plane.TreeTile;
import org.horogrid.grid.internal.plane.TreeTiling;
import org.horogrid.grid.internal.tree.Colours;
import org.horogrid.internal.Decimals;
import org.horogrid.internal.Excerpt;

/** Reads and writes the names of tiles. */
public final class Notations {
    /** Nearer to the rim than this, a double no longer places a tile's centre safely inside the tile. */
    private static final double RIM = 1 - 1e-12;

    private static final int LONGEST_DECIMAL = 1100;

    private Notations() {}

    /** See {@link Notation#format}. */
    public static Optional<String> format(Notation notation, Tile any) {
        TreeTile tile = (TreeTile) any;
        boolean numbered = tile.tiling().isFibonacci() && !tile.isCentre();
        return Optional.ofNullable(
                switch (notation) {
                    case ADDRESS -> tile.address();
                    case NUMBER -> numbered ? tile.sideAt(1) + "/" + Zeckendorf.value(Coordinates.of(tile)) : null;
                    case FIBONACCI -> numbered ? tile.sideAt(1) + "/" + Coordinates.of(tile) : null;
                    case COLOUR -> Colours.existOn(tile.tiling()) ? Colours.along(tile.ancestor(0), tile) : null;
                    case CARPET -> tile.tiling().isFibonacci() ? Carpet.of(tile).toString() : null;
                    case WALK -> walk(tile);
                    case POINT -> {
                        Point at = tile.point();
                        yield Math.hypot(at.x(), at.y()) < RIM ? at.x() + "/" + at.y() : null;
                    }
                });
    }

    private static String walk(TreeTile tile) {
        StringBuilder sides = new StringBuilder();
        for (int level = 1; level <= tile.depth(); level++) {
            sides.append(level == 1 ? "" : "/").append(tile.sideAt(level));
        }
        return sides.toString();
    }

    public static Tile parse(TreeTiling tiling, String name) {
        String text = name.strip();
        int colon = text.indexOf(':');
        try {
            return colon < 0
                    ? Addresses.parse(tiling, text)
                    : parse(
                            tiling,
                            notation(text.substring(0, colon)),
                            text.substring(colon + 1).strip());
        } catch (BadInputException cause) {
            String grid = tiling.isFibonacci() ? "the " + tiling : tiling.name();
            throw new BadInputException(
                    Excerpt.of(text) + " is not a tile of " + grid + ": " + cause.getMessage(), cause);
        }
    }

    private static Notation notation(String word) {
        String wanted = word.strip().toUpperCase(Locale.ROOT).replace("COLOR", "COLOUR");
        for (Notation notation : Notation.values()) {
            if (notation.name().equals(wanted)) {
                return notation;
            }
        }
        String known =
                Arrays.stream(Notation.values()).skip(1).map(Notation::prefix).collect(Collectors.joining(" "));
        throw new BadInputException("the notations are " + known + " and the plain address");
    }

    private static Tile parse(TreeTiling tiling, Notation notation, String body) {
        return switch (notation) {
            case ADDRESS -> Addresses.parse(tiling, body);
            case NUMBER, FIBONACCI -> numbered(tiling, notation, body);
            case COLOUR -> Colours.tile(tiling, body);
            case CARPET -> {
                String[] parts = pair(body, "carpet:-2/7");
                yield new Carpet(integer(parts[0], "tree"), Decimals.parse(parts[1])).tileOn(tiling);
            }
            case WALK -> tiling.centre().walk(sides(body));
            case POINT -> {
                String[] xy = pair(body, "point:0.31/-0.4");
                yield PointLocation.locate(tiling, decimal(xy[0]), decimal(xy[1]));
            }
        };
    }

    private static int[] sides(String walk) {
        int[] sides = new int
                [walk.isEmpty()
                        ? 0
                        : 1 + (int) walk.chars().filter(c -> c == '/').count()];
        int start = 0;
        for (int i = 0; i < sides.length; i++) {
            int end = i == sides.length - 1 ? walk.length() : walk.indexOf('/', start);
            sides[i] = integer(walk.substring(start, end), "side");
            start = end + 1;
        }
        return sides;
    }

    private static Tile numbered(TreeTiling tiling, Notation notation, String body) {
        requireFibonacci(tiling, notation);
        String[] parts = pair(body, notation.prefix() + "3/100");
        int sector = integer(parts[0], "sector");
        if (sector == 0 && parts[1].equals("0")) {
            return tiling.centre();
        }
        if (sector < 1 || sector > tiling.p()) {
            throw new BadInputException("sectors run from 1 to " + tiling.p());
        }
        String coordinate = notation == Notation.NUMBER ? Zeckendorf.of(Decimals.parse(parts[1])) : parts[1];
        return Coordinates.tile(tiling, sector, coordinate);
    }

    private static void requireFibonacci(TreeTiling tiling, Notation notation) {
        if (!tiling.isFibonacci()) {
            throw new BadInputException(notation.prefix() + " names tiles of the pentagrid and the heptagrid only");
        }
    }

    private static String[] pair(String body, String example) {
        String[] parts = body.split("/", 3);
        if (parts.length != 2) {
            throw new BadInputException("write two numbers with a slash between them, as in " + example);
        }
        return new String[] {parts[0].strip(), parts[1].strip()};
    }

    private static int integer(String text, String what) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException cause) {
            throw new BadInputException(Excerpt.of(text) + " is not the number of a " + what, cause);
        }
    }

    private static BigDecimal decimal(String text) {
        if (text.length() > LONGEST_DECIMAL) {
            throw new BadInputException("a coordinate may have at most 1,000 decimals");
        }
        try {
            return new BigDecimal(text.replace(',', '.'));
        } catch (NumberFormatException cause) {
            throw new BadInputException(Excerpt.of(text) + " is not a number", cause);
        }
    }
}
