package org.horogrid.messaging.internal.protocol;

import java.util.Arrays;
import org.horogrid.grid.internal.tree.Colours;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.messaging.ColourRelay;
import org.horogrid.messaging.internal.protocol.Forwarding.Copy;
import org.jspecify.annotations.Nullable;

/** Forwards by the {@link ColourRelay}. It keeps what each cell knows of itself: the colours of its sides. */
final class ColourForwarding {
    private @Nullable TileIndex painted;
    private byte[] ofSideOne = {1};
    private int known;

    Copy[] fromRelay(TileIndex index, int cell, int entered, int status) {
        int first = colourOfSideOne(index, cell);
        int depth = index.depth(cell);
        ColourRelay relay = new ColourRelay(Colours.colour(first, depth, entered), status, Colours.orientation(depth));
        Copy[] copies = new Copy[relay.sons()];
        for (int s = 0; s < copies.length; s++) {
            copies[s] = new Copy(Colours.side(first, depth, relay.colour(s)), relay.statusOf(s));
        }
        return copies;
    }

    /** A father has a smaller number than its sons, so the cells can be painted in order. */
    private int colourOfSideOne(TileIndex index, int cell) {
        if (!index.equals(painted)) {
            painted = index;
            known = 1;
        }
        if (cell >= ofSideOne.length) {
            ofSideOne = Arrays.copyOf(ofSideOne, (int) Math.min(TileIndex.MOST_TILES, 2L * cell));
        }
        for (; known <= cell; known++) {
            int father = index.neighbour(known, 1);
            ofSideOne[known] = (byte) Colours.colour(ofSideOne[father], index.depth(father), index.output(known, 1));
        }
        return ofSideOne[cell];
    }
}
