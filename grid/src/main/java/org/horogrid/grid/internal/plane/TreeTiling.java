package org.horogrid.grid.internal.plane;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Isometry;
import org.horogrid.grid.Point;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.geometry.Geometry;
import org.horogrid.grid.internal.geometry.PointLocation;
import org.horogrid.grid.internal.notation.Notations;
import org.horogrid.grid.internal.tree.ArcTable;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.internal.Excerpt;

/** The one implementation of {@link Tiling}: a {@link Tree} with its arcs and geometry. */
public final class TreeTiling implements Tiling {
    private static final int MOST_AT_A_CORNER = 50;
    private static final Map<Integer, TreeTiling> INSTANCES = new ConcurrentHashMap<>();
    private static final Pattern SYMBOL = Pattern.compile("[{(]?\\s*+(\\d{1,9})\\s*+[,;]\\s*+(\\d{1,9})\\s*+[})]?");

    private final Tree tree;
    private final ArcTable arcs;
    private final Geometry geometry;
    private final boolean fibonacci;
    private final TreeTile centre;

    private TreeTiling(int p, int q) {
        fibonacci = (p == 5 && q == 4) || (p == 7 && q == 3);
        tree = new Tree(p, q);
        arcs = new ArcTable(tree, fibonacci);
        geometry = new Geometry(p, q);
        centre = new TreeTile(this, new byte[0], 0);
    }

    /** See {@link Tiling#of}. */
    public static TreeTiling of(int p, int q) {
        long product = (p - 2L) * (q - 2L);
        if (p < 3 || q < 3) {
            throw refusal(p, q, "is no tiling: a tile has at least 3 sides, and at least 3 tiles meet at a corner");
        }
        if (product <= 4) {
            throw refusal(
                    p,
                    q,
                    "tiles the " + (product == 4 ? "Euclidean plane" : "sphere") + ": (p-2)(q-2) is " + product
                            + ", and a hyperbolic tiling needs more than 4");
        }
        if (p > Tree.MOST_SIDES || q > MOST_AT_A_CORNER) {
            throw refusal(p, q, "is past the limits: p may be at most 26, and q at most 50");
        }
        return INSTANCES.computeIfAbsent(q * (Tree.MOST_SIDES + 1) + p, key -> new TreeTiling(p, q));
    }

    private static BadInputException refusal(int p, int q, String cause) {
        return new BadInputException("{" + p + "," + q + "} " + cause);
    }

    /** See {@link Tiling#parse}. */
    public static TreeTiling parse(String name) {
        String text = name.strip().toLowerCase(Locale.ROOT);
        if (text.equals("heptagrid")) {
            return of(7, 3);
        }
        if (text.equals("pentagrid")) {
            return of(5, 4);
        }
        Matcher symbol = SYMBOL.matcher(text);
        if (!symbol.matches()) {
            throw new BadInputException(
                    Excerpt.of(name) + " is not a grid: write heptagrid, pentagrid, or p,q such as 4,5");
        }
        return of(Integer.parseInt(symbol.group(1)), Integer.parseInt(symbol.group(2)));
    }

    /** The automaton of the spanning tree. */
    public Tree tree() {
        return tree;
    }

    /** The arcs of this tiling. */
    public ArcTable arcs() {
        return arcs;
    }

    public Geometry geometry() {
        return geometry;
    }

    /** The tile as its implementation, after checking that it belongs here. */
    public TreeTile own(Tile tile) {
        TreeTile own = (TreeTile) tile;
        if (!own.tiling().equals(this)) {
            throw new BadInputException(Excerpt.of(tile) + " is a tile of " + own.tiling() + ", not of " + this);
        }
        return own;
    }

    public int checkSide(int side) {
        if (side < 1 || side > p()) {
            throw new BadInputException("there is no side " + side + ": sides run from 1 to " + p());
        }
        return side;
    }

    @Override
    public int p() {
        return tree.p();
    }

    @Override
    public int q() {
        return tree.q();
    }

    @Override
    public String name() {
        if (fibonacci) {
            return p() == 5 ? "pentagrid" : "heptagrid";
        }
        return "{" + p() + "," + q() + "}";
    }

    @Override
    public boolean isFibonacci() {
        return fibonacci;
    }

    @Override
    public TreeTile centre() {
        return centre;
    }

    @Override
    public Tile tile(String name) {
        return Notations.parse(this, name);
    }

    @Override
    public Tile tileAt(Point point) {
        if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
            throw new BadInputException(point + " is not inside the unit disc");
        }
        return PointLocation.locate(this, BigDecimal.valueOf(point.x()), BigDecimal.valueOf(point.y()));
    }

    @Override
    public BigInteger ringSize(int radius) {
        return Rings.size(this, radius, false);
    }

    @Override
    public BigInteger discSize(int radius) {
        return Rings.size(this, radius, true);
    }

    @Override
    public Isometry step(int side) {
        return geometry.step(checkSide(side));
    }

    @Override
    public String toString() {
        return name();
    }
}
