package org.horogrid.grid.internal.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.grid.Arc;
import org.horogrid.grid.Isometry;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Point;
import org.horogrid.grid.Route;
import org.horogrid.grid.Status;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.geometry.Geometry;
import org.horogrid.grid.internal.notation.Addresses;
import org.horogrid.grid.internal.tree.Cursor;
import org.horogrid.grid.internal.tree.Placed;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.internal.Memory;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Tile}: the {@link Tree} symbols of its branch, a byte for each level. The array may
 * be longer than the depth, because a tile shares it with its ancestors. It never changes.
 */
public final class TreeTile implements Tile {
    /** Walks up to this length are quicker with a cursor than with an index, even at their worst. */
    private static final int SHORT_WALK = 64;

    private static final int STEPS_BETWEEN_CHECKS = 1 << 14;

    private final TreeTiling tiling;
    private final byte[] branch;
    private final int depth;
    private int hash;

    public TreeTile(TreeTiling tiling, byte[] branch, int depth) {
        this.tiling = tiling;
        this.branch = branch;
        this.depth = depth;
    }

    public byte[] branch() {
        return branch;
    }

    /** The symbol of the ancestor at a level from 0 to the depth. */
    public int symbolAt(int level) {
        return level == 0 ? Tree.CENTRE : branch[level - 1] & 0xFF;
    }

    /** The side by which the branch leaves level {@code level - 1} for {@code level}. */
    public int sideAt(int level) {
        return tiling.tree().sideOf(branch[level - 1] & 0xFF);
    }

    /** The ancestor at a level from 0 to the depth, in constant time. */
    public TreeTile ancestor(int level) {
        return new TreeTile(tiling, branch, level);
    }

    /** The depth of the deepest ancestor that both tiles have. */
    public int commonDepth(TreeTile other) {
        int shorter = Math.min(depth, other.depth);
        if (shorter == 0 || branch[0] != other.branch[0]) {
            return 0;
        }
        int mismatch = Arrays.mismatch(branch, 0, shorter, other.branch, 0, shorter);
        return mismatch < 0 ? shorter : mismatch;
    }

    /** The image of this tile under the reflection in the x axis. */
    public TreeTile mirrored() {
        int[] sides = new int[depth];
        Arrays.setAll(sides, i -> tiling.tree().countFrom(sideAt(i + 1), 1));
        return tiling.centre().walk(sides);
    }

    /** Compares in the alphabetical order of addresses. */
    public int compareAddress(TreeTile other) {
        int level = commonDepth(other) + 1;
        return level > Math.min(depth, other.depth)
                ? Integer.compare(depth, other.depth)
                : Integer.compare(sideAt(level), other.sideAt(level));
    }

    @Override
    public TreeTiling tiling() {
        return tiling;
    }

    @Override
    public String address() {
        return Addresses.format(this);
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public Status status() {
        Tree tree = tiling.tree();
        return switch (tree.kind(tree.kindOf(symbolAt(depth))).fathers()) {
            case 0 -> Status.CENTRE;
            case 1 -> Status.WHITE;
            default -> Status.BLACK;
        };
    }

    @Override
    public Optional<Tile> father() {
        return depth == 0 ? Optional.empty() : Optional.of(ancestor(depth - 1));
    }

    @Override
    public List<Tile> sons() {
        int symbol = symbolAt(depth);
        return over(tiling.tree().firstSon(symbol), tiling.tree().lastSon(symbol));
    }

    @Override
    public List<Tile> neighbours() {
        return over(1, tiling.p());
    }

    @Override
    public List<Tile> neighbours(Neighbourhood neighbourhood) {
        int perSide = neighbourhood.size(tiling) / tiling.p();
        List<Tile> around = new ArrayList<>();
        for (int side = 1; side <= tiling.p(); side++) {
            Cursor cursor = new Cursor(this);
            int exit = side;
            for (int i = 0; i < perSide; i++) {
                // The side before the one entered by ends at the corner that is being circled.
                exit = tiling.tree().turn(cursor.cross(exit), tiling.p());
                around.add(cursor.tile());
            }
        }
        return List.copyOf(around);
    }

    private List<Tile> over(int firstSide, int lastSide) {
        return IntStream.rangeClosed(firstSide, lastSide)
                .<Tile>mapToObj(this::neighbour)
                .toList();
    }

    @Override
    public TreeTile neighbour(int side) {
        if (tiling.checkSide(side) == 1 && depth > 0) {
            return ancestor(depth - 1);
        }
        Cursor cursor = new Cursor(this);
        cursor.cross(side);
        return (TreeTile) cursor.tile();
    }

    @Override
    public Arc arc(int side) {
        return tiling.arcs().leaving(symbolAt(depth), tiling.checkSide(side));
    }

    @Override
    public TreeTile walk(int... sides) {
        Tree tree = tiling.tree();
        int entered = 1;
        if (sides.length <= SHORT_WALK) {
            Cursor cursor = new Cursor(this);
            for (int side : sides) {
                entered = cursor.cross(tree.turn(entered, tiling.checkSide(side)));
            }
            return (TreeTile) cursor.tile();
        }
        TileIndex index = new TileIndex(tiling);
        int at = index.add(this);
        for (int i = 0; i < sides.length; i++) {
            if (i % STEPS_BETWEEN_CHECKS == STEPS_BETWEEN_CHECKS - 1) {
                // The index grows by half, and the walk's text is still held.
                Memory.require(
                        1.5 * (double) index.bytes() + 8.0 * sides.length,
                        "after " + i + " steps, the walk",
                        "take a shorter one, or allow more memory");
            }
            int exit = tree.turn(entered, tiling.checkSide(sides[i]));
            entered = index.output(at, exit);
            at = index.neighbour(at, exit);
        }
        return (TreeTile) index.tile(at);
    }

    @Override
    public Stream<Tile> ring(int radius) {
        return Rings.between(tiling, radius, radius).map(this::resolve);
    }

    @Override
    public Stream<Tile> disc(int radius) {
        return Rings.between(tiling, 0, radius).map(this::resolve);
    }

    @Override
    public int distanceTo(Tile other) {
        TreeTile to = tiling.own(other);
        return tiling.isFibonacci()
                ? FibonacciDistance.between(this, to)
                : to.relativeTo(this).depth();
    }

    @Override
    public Route routeTo(Tile other) {
        return new TreeRoute(this, tiling.own(other));
    }

    @Override
    public TreeTile relativeTo(Tile origin) {
        return (TreeTile) Placed.seenFrom(tiling.own(origin), this).tile();
    }

    @Override
    public TreeTile resolve(Tile relative) {
        TreeTile own = tiling.own(relative);
        return depth == 0 ? own : (TreeTile) new Placed(this, 1).carry(own).tile();
    }

    @Override
    public Point point() {
        return frame().apply(Geometry.ORIGIN);
    }

    @Override
    public List<Point> corners() {
        return tiling.geometry().corners(frame());
    }

    @Override
    public Isometry frame() {
        Isometry frame = Isometry.identity();
        for (int level = 1; level <= depth; level++) {
            frame = frame.compose(tiling.geometry().step(sideAt(level)));
        }
        return frame;
    }

    @Override
    public Isometry frameFrom(Tile origin) {
        Placed seen = Placed.seenFrom(tiling.own(origin), this);
        return seen.tile().frame().compose(tiling.geometry().turnTo(seen.mark()));
    }

    @Override
    public int compareTo(Tile tile) {
        TreeTile other = tiling.own(tile);
        if (depth != other.depth) {
            return Integer.compare(depth, other.depth);
        }
        int level = commonDepth(other) + 1;
        return level > depth ? 0 : Integer.compare(sideAt(level), other.sideAt(level));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof TreeTile other
                && tiling.equals(other.tiling)
                && Arrays.equals(branch, 0, depth, other.branch, 0, other.depth);
    }

    @Override
    public int hashCode() {
        int mixed = hash;
        if (mixed == 0) {
            for (int i = 0; i < depth; i++) {
                mixed = Integer.rotateLeft((mixed + branch[i]) * 0x9E3779B1, 15);
            }
            hash = mixed;
        }
        return mixed;
    }

    @Override
    public String toString() {
        return address();
    }
}
