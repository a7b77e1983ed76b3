package org.horogrid.messaging.internal.send;

import java.util.List;
import org.horogrid.grid.Tile;

/**
 * Which receivers of a send answer it.
 *
 * @param probability that any one receiver answers, if no tiles are listed
 * @param tiles the cells that answer, sorted and without repeats
 */
public record Responders(double probability, List<Tile> tiles) {
    public static final Responders NONE = new Responders(0, List.of());
    public static final Responders ALL = new Responders(1, List.of());

    public boolean isNobody() {
        return probability == 0 && tiles.isEmpty();
    }
}
