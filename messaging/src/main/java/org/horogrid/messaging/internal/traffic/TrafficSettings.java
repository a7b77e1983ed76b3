package org.horogrid.messaging.internal.traffic;

import java.util.OptionalInt;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;

/**
 * Random load as the simulator reads it.
 *
 * @param senders the radius of the disc of senders, if it is not the whole world
 * @param maxDistance how far a partner may be, if that is limited
 * @param range that of the public messages
 */
public record TrafficSettings(
        double rate,
        double lambda,
        long ticks,
        OptionalInt senders,
        OptionalInt maxDistance,
        double publicShare,
        int range,
        int rounds,
        String text) {
    private static final int FARTHEST = 10_000;

    /** Refuses a distance that is too small, or too great for the tables of weights. */
    public static void requireDistance(int value, int least, String what) {
        if (value < least) {
            throw new BadInputException(what + " is at least " + least + ", not " + value);
        }
        if (value > FARTHEST) {
            throw new TooLargeException(what + " of traffic may be at most 10,000, not " + value);
        }
    }
}
