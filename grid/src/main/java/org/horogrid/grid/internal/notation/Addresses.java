package org.horogrid.grid.internal.notation;

import org.horogrid.grid.BadInputException;
import org.horogrid.grid.internal.plane.TreeTile;
import org.horogrid.grid.internal.plane.TreeTiling;
import org.horogrid.grid.internal.tree.Tree;
import org.horogrid.internal.Excerpt;

/**
 * The canonical address: {@code 0}, or a sector's letter and a digit for each further level.
 *
 * <p>A digit counts the father's sides from the first one that can lead to a son, which on the Fibonacci grids gives the
 * digits of Table 1. Where that count can pass 9, every level takes two characters.
 */
public final class Addresses {
    private Addresses() {}

    public static char letter(int sector) {
        return (char) ('A' + sector - 1);
    }

    /** What to add to a digit to get the father's side. */
    static int offset(Tree tree) {
        return tree.q() == 3 ? 2 : 1;
    }

    private static int width(Tree tree) {
        int lastSide = tree.q() > 4 ? tree.p() : tree.nephewSide() - 1;
        return lastSide - offset(tree) > 9 ? 2 : 1;
    }

    public static String format(TreeTile tile) {
        if (tile.depth() == 0) {
            return "0";
        }
        Tree tree = tile.tiling().tree();
        int width = width(tree);
        char[] text = new char[1 + (tile.depth() - 1) * width];
        text[0] = letter(tile.sideAt(1));
        for (int level = 2; level <= tile.depth(); level++) {
            int digit = tile.sideAt(level) - offset(tree);
            int last = (level - 1) * width;
            text[last] = (char) ('0' + digit % 10);
            if (width == 2) {
                text[last - 1] = (char) ('0' + digit / 10);
            }
        }
        return new String(text);
    }

    static TreeTile parse(TreeTiling tiling, String text) {
        if (text.equals("0")) {
            return tiling.centre();
        }
        Tree tree = tiling.tree();
        int sector = text.isEmpty() ? 0 : Character.toUpperCase(text.charAt(0)) - 'A' + 1;
        if (sector < 1 || sector > tree.p()) {
            throw new BadInputException("an address is 0, or starts with a letter from A to " + letter(tree.p()));
        }
        int width = width(tree);
        if ((text.length() - 1) % width != 0) {
            throw new BadInputException("on this tiling each level after the letter takes two digits");
        }
        byte[] branch = new byte[1 + (text.length() - 1) / width];
        int symbol = tree.son(Tree.CENTRE, sector);
        branch[0] = (byte) symbol;
        for (int i = 1; i < branch.length; i++) {
            int start = 1 + (i - 1) * width;
            int digit = width == 1 ? digitAt(text, start) : 10 * digitAt(text, start) + digitAt(text, start + 1);
            int side = digit + offset(tree);
            if (side < tree.firstSon(symbol) || side > tree.lastSon(symbol)) {
                throw noSuchSon(new TreeTile(tiling, branch, i), digit);
            }
            symbol = tree.son(symbol, side);
            branch[i] = (byte) symbol;
        }
        return new TreeTile(tiling, branch, branch.length);
    }

    private static int digitAt(String text, int index) {
        char digit = text.charAt(index);
        if (digit < '0' || digit > '9') {
            throw new BadInputException("character " + (index + 1) + ", " + Excerpt.of(digit) + ", is not a digit");
        }
        return digit - '0';
    }

    private static BadInputException noSuchSon(TreeTile father, int digit) {
        Tree tree = father.tiling().tree();
        int symbol = father.symbolAt(father.depth());
        int first = tree.firstSon(symbol) - offset(tree);
        int last = tree.lastSon(symbol) - offset(tree);
        String sons = first == last
                ? "its only son is " + first
                : "its sons are " + first + (last == first + 1 ? " and " : " to ") + last;
        String black = tree.isSecondFather(symbol, 2) ? " is black and" : "";
        return new BadInputException(Excerpt.of(father) + black + " has no son " + digit + "; " + sons);
    }
}
