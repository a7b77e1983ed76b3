package org.horogrid.formats.internal.refusal;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks through a failure that has been restated, as with its file and line, for what first went wrong. */
public final class Causes {
    /** Causes can form a ring. */
    private static final int DEEPEST = 100;

    private Causes() {}

    /** The failure itself or the nearest of its causes that has a type. */
    public static <T extends Throwable> Optional<T> find(Throwable failure, Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
