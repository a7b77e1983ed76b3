package org.horogrid.messaging.internal.traffic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.messaging.internal.traffic.PieceSearch.Listing;
import org.horogrid.messaging.internal.traffic.PieceSearch.Piece;

/**
 * Draws the piece that {@link PieceSearch#draw} would, from remembered listings. Their chances are rounded, so a random
 * number that falls too near one is left to the search itself. Senders are equally likely, so once the memory is full no
 * listing is worth replacing.
 */
final class Pieces {
    /** Well above the share of a chance that a float rounds off, which is at most 6e-8. */
    static final double DOUBT = 1e-6;

    /** Well above what one addition rounds off a logarithm below 600, which is about 1e-13. */
    private static final double DOUBT_PER_PIECE = 1e-12;

    private static final int BYTES_PER_PIECE = Integer.BYTES + Short.BYTES + Float.BYTES;
    private static final int BYTES_PER_LISTING = 136;

    private final PieceSearch search;
    private final TurnedDisc disc;
    private final long mostBytes;
    private final double doubt;
    private final Map<Integer, Listing> listings = new HashMap<>();
    private TileIndex listedIn;
    private long bytes;
    private double[] numbers = new double[0];

    Pieces(PieceSearch search, TurnedDisc disc, long mostBytes, double doubt) {
        this.search = search;
        this.disc = disc;
        this.mostBytes = mostBytes;
        this.doubt = doubt;
        listedIn = disc.index();
    }

    Piece draw(Tile sender, SplittableRandom random) {
        if (!search.canList()) {
            return search.draw(sender, random::nextDouble);
        }
        Listing listing = listing(disc.turnTo(sender));
        float[] chances = listing.chances();
        if (numbers.length < chances.length) {
            numbers = new double[2 * chances.length];
        }
        double margin = doubt + DOUBT_PER_PIECE * chances.length;
        // The first piece has a chance of 1, and every sender has one.
        int last = lastCandidate(chances, margin, random);
        return last > 0 && numbers[last] >= chances[last] * (1 - margin)
                ? search.draw(sender, Arrays.stream(numbers).iterator()::nextDouble)
                : new Piece(disc.tile(listing.roots()[last]), listing.levels()[last]);
    }

    /** Draws a number for each piece, and returns the last piece whose number may be below its chance. */
    private int lastCandidate(float[] chances, double margin, SplittableRandom random) {
        double[] drawn = numbers;
        int last = 0;
        for (int i = 0; i < chances.length; i++) {
            double number = random.nextDouble();
            drawn[i] = number;
            if (number <= chances[i] * (1 + margin)) {
                last = i;
            }
        }
        return last;
    }

    private Listing listing(int sender) {
        if (listedIn != disc.index()) {
            listedIn = disc.index();
            listings.clear();
            bytes = 0;
        }
        Listing listing = listings.get(sender);
        if (listing == null) {
            listing = search.list(listedIn, sender);
            if (bytes < mostBytes) {
                bytes += BYTES_PER_LISTING + (long) BYTES_PER_PIECE * listing.roots().length;
                listings.put(sender, listing);
            }
        }
        return listing;
    }
}
