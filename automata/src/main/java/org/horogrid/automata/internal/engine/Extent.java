package org.horogrid.automata.internal.engine;

import java.util.OptionalInt;

/** How far a world reaches. */
public sealed interface Extent {
    /** The whole plane. */
    Extent PLANE = new Plane();

    /** Whether the tiles of a ring belong to the world. */
    boolean holds(int ring);

    /** The radius, if the world is a disc. */
    OptionalInt discRadius();

    /** A world with no edge. */
    record Plane() implements Extent {
        @Override
        public boolean holds(int ring) {
            return true;
        }

        @Override
        public OptionalInt discRadius() {
            return OptionalInt.empty();
        }
    }

    /** The rings up to a radius, outside which cells stay 0. */
    record Disc(int radius) implements Extent {
        @Override
        public boolean holds(int ring) {
            return ring <= radius;
        }

        @Override
        public OptionalInt discRadius() {
            return OptionalInt.of(radius);
        }
    }
}
