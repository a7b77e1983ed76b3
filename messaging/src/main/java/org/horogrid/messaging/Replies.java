package org.horogrid.messaging;

import java.util.Collection;
import java.util.List;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.messaging.internal.send.Responders;
import org.jspecify.annotations.Nullable;

/** Which receivers of a {@link Send} answer it. */
public final class Replies {
    private static final Replies NONE = new Replies(Responders.NONE);
    private static final Replies ALL = new Replies(Responders.ALL);

    private final Responders responders;

    private Replies(Responders responders) {
        this.responders = responders;
    }

    /** No receiver answers. */
    public static Replies none() {
        return NONE;
    }

    /** Every receiver answers. */
    public static Replies all() {
        return ALL;
    }

    /** Each receiver answers with a probability from 0 to 1, drawn from the simulation's seed. */
    public static Replies withProbability(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new BadInputException("the probability of a reply runs from 0 to 1, not " + probability);
        }
        return new Replies(new Responders(probability + 0.0, List.of()));
    }

    /** These cells answer, if the message reaches them. */
    public static Replies from(Collection<Tile> tiles) {
        return new Replies(new Responders(0, tiles.stream().distinct().sorted().toList()));
    }

    Responders responders() {
        return responders;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Replies other && responders.equals(other.responders);
    }

    @Override
    public int hashCode() {
        return responders.hashCode();
    }

    @Override
    public String toString() {
        return responders.tiles().isEmpty()
                ? "probability " + responders.probability()
                : responders.tiles().toString();
    }
}
