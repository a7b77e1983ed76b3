package org.horogrid.grid.internal.notation;

import java.math.BigInteger;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.TooLargeException;
import org.horogrid.grid.internal.plane.TreeTile;
import org.horogrid.grid.internal.plane.TreeTiling;
import org.horogrid.grid.internal.tree.Cursor;

/**
 * Carpet coordinates with the number kept as a branch, which both grids share.
 *
 * <p>The trees' roots lie on one line of middle sons. Seen from the root of tree n + 1, tree n is an ordinary sector, so
 * a relative address gives the branch in it.
 *
 * @param tree the number of the tree
 * @param digits the digits of the branch from that tree's root
 */
public record CarpetPlace(int tree, String digits) {
    private static final int FARTHEST_TREE = 10_000_000;

    /** The place of a tile in the smallest tree that holds it. */
    public static CarpetPlace of(Tile tile) {
        Tiling grid = require(tile.tiling());
        int tree = 0;
        String address = tile.address();
        for (int next = tile.depth() + 3; address.charAt(0) != 'A'; next *= 2) {
            tree = next;
            address = tile.relativeTo(rootAbove(grid, tree)).address();
        }
        int start = 1;
        while (start < address.length() && address.charAt(start) == '2') {
            start++;
        }
        return new CarpetPlace(tree - (start - 1), address.substring(start));
    }

    /** The place of a node of a tree. */
    public static CarpetPlace of(int tree, BigInteger number) {
        if (tree < -FARTHEST_TREE || tree > FARTHEST_TREE) {
            throw new TooLargeException("the tree " + tree + " is past the limit of 10,000,000 either way");
        }
        Tile node = Coordinates.tile(TreeTiling.of(5, 4), 1, Zeckendorf.of(number));
        return new CarpetPlace(tree, node.address().substring(1));
    }

    /** The level-order number in the tree. */
    public BigInteger number() {
        TreeTile node = Addresses.parse(TreeTiling.of(5, 4), "A" + digits);
        return Zeckendorf.value(Coordinates.of(node));
    }

    /** The tile at this place. */
    public Tile tileOn(Tiling grid) {
        Tile relative = require(grid).tile("A" + "2".repeat(Math.max(0, -tree)) + digits);
        return rootAbove(grid, Math.max(0, tree)).resolve(relative);
    }

    /** The root of tree {@code tree + 1}, for a tree from 0. Its side 1 faces the root of {@code tree}. */
    public static Tile rootAbove(Tiling grid, int tree) {
        // The line is a shortest path, so a cursor follows it in linear time, with a byte a step.
        TreeTiling tiling = (TreeTiling) grid;
        Cursor cursor = new Cursor(tiling.centre());
        int entered = 1;
        for (int i = 0; i < tree; i++) {
            entered = cursor.cross(tiling.tree().turn(entered, (grid.p() + 3) / 2));
        }
        return cursor.tile();
    }

    private static Tiling require(Tiling grid) {
        if (!grid.isFibonacci()) {
            throw new BadInputException("only the pentagrid and the heptagrid have carpets, not " + grid);
        }
        return grid;
    }
}
