package org.horogrid.grid.internal.notation;

import org.horogrid.grid.BadInputException;
import org.horogrid.grid.internal.plane.TreeTile;
import org.horogrid.grid.internal.plane.TreeTiling;

/**
 * Converts between a branch of the Fibonacci tree and the paper's <i>coordinate</i>: the standard Fibonacci
 * representation of the node's level-order number.
 *
 * <p>Son 2 of a node has the node's coordinate followed by 00, and sons 1 and 3 have the numbers on either side. The
 * carries of those steps cancel like a counter's, so both directions take linear time.
 */
final class Coordinates {
    private Coordinates() {}

    /** The coordinate of a tile in its sector. */
    static String of(TreeTile tile) {
        int offset = Addresses.offset(tile.tiling().tree());
        StringBuilder bits = new StringBuilder(2 * tile.depth()).append('1');
        for (int level = 2; level <= tile.depth(); level++) {
            int digit = tile.sideAt(level) - offset;
            bits.append(digit == 3 ? "01" : "00");
            if (digit == 1) {
                Zeckendorf.decrement(bits);
            }
        }
        return bits.substring(bits.indexOf("1"));
    }

    /** The tile with a coordinate in a sector. */
    static TreeTile tile(TreeTiling tiling, int sector, String coordinate) {
        if (!coordinate.chars().allMatch(c -> c == '0' || c == '1') || coordinate.contains("11")) {
            throw new BadInputException("a standard Fibonacci representation has only 0 and 1, and never 11");
        }
        int first = coordinate.indexOf('1');
        if (first < 0) {
            throw new BadInputException("the tiles of a sector are numbered from 1");
        }
        // Level n holds the coordinates of 2n or 2n + 1 digits; padded to the odd length, no carry can overflow.
        StringBuilder bits = new StringBuilder(coordinate.substring(first));
        if (bits.length() % 2 == 0) {
            bits.insert(0, '0');
        }
        char[] address = new char[(bits.length() + 1) / 2];
        address[0] = Addresses.letter(sector);
        for (int i = address.length - 1; i > 0; i--) {
            if (bits.charAt(2 * i - 1) == '1') {
                address[i] = '1';
                Zeckendorf.increment(bits);
            } else {
                address[i] = bits.charAt(2 * i) == '1' ? '3' : '2';
            }
            bits.setLength(2 * i - 1);
        }
        return Addresses.parse(tiling, new String(address));
    }
}
