package org.horogrid.grid;

import java.util.Locale;
import java.util.Optional;
import org.horogrid.grid.internal.notation.Notations;

/** A way to name a tile. {@link Tiling#tile(String)} reads them all, each after its {@link #prefix()}. */
public enum Notation {
    /** The canonical name: {@code 0}, or a sector's letter and the digits of the branch, as in {@code C12332}. */
    ADDRESS,
    /** Sector and level-order number, as in {@code number:3/100}. Fibonacci grids only, and not the centre. */
    NUMBER,
    /** The same with the number in standard Fibonacci representation, as in {@code fibonacci:3/1000010100}. */
    FIBONACCI,
    /** The colours of the sides crossed on any walk from the centre, as in {@code colour:324142}. Pentagrid only. */
    COLOUR,
    /** The {@link Carpet} coordinates, as in {@code carpet:-2/7}. Fibonacci grids only. */
    CARPET,
    /** The sides crossed from the centre, as {@link Tile#walk} counts them: {@code walk:3/2/3/4/4/3}. */
    WALK,
    /**
     * A point of the tile in the Poincaré disc, as in {@code point:0.31/-0.4}. It is read exactly, with up to 1,000
     * decimals, and written only for tiles near enough to the centre for a {@code double} to tell them apart.
     */
    POINT;

    /** What stands before a name in this notation, such as {@code number:}; nothing for an address. */
    public String prefix() {
        return this == ADDRESS ? "" : name().toLowerCase(Locale.ROOT) + ":";
    }

    /** The tile's name without the prefix, or nothing where this notation has none for it. */
    public Optional<String> format(Tile tile) {
        return Notations.format(this, tile);
    }
}
