package org.horogrid.automata.internal.orbit;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.horogrid.automata.Pattern;
import org.horogrid.grid.Tile;
import org.jspecify.annotations.Nullable;

/** Remembers the answers to one question about patterns, and forgets them all when they outgrow a budget. */
final class PatternMemo<V> {
    private static final int BYTES_PER_ENTRY = 300;
    private static final int BYTES_PER_CELL = 150;

    private final Map<Question, V> answers = new HashMap<>();
    private final long budget;
    private final Predicate<V> precious;
    private final Sieve sieve = new Sieve();
    private long bytes;

    private record Question(Pattern pattern, int generations, long mostCells, int hash) {
        // Written out, since the generated methods are slow to start.
        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Question other
                    && generations == other.generations
                    && mostCells == other.mostCells
                    && pattern.equals(other.pattern);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** Keeps an answer once its question has come twice. */
    PatternMemo(long budget) {
        this(budget, answer -> false);
    }

    /** Keeps the answers that pass a test at once. */
    PatternMemo(long budget, Predicate<V> precious) {
        this.precious = precious;
        this.budget = budget;
    }

    V get(Pattern pattern, Function<Pattern, V> work) {
        return get(pattern, 0, 0, work);
    }

    /** An answer that depends on limits too. */
    V get(Pattern pattern, int generations, long mostCells, Function<Pattern, V> work) {
        Question question = new Question(
                pattern, generations, mostCells, pattern.hashCode() + generations + Long.hashCode(mostCells));
        V answer = answers.get(question);
        if (answer == null) {
            answer = work.apply(pattern);
            if (!precious.test(answer) && !sieve.repeats(question.hash)) {
                return answer;
            }
            long size = BYTES_PER_ENTRY;
            for (Tile tile : pattern.cells().keySet()) {
                size += BYTES_PER_CELL + tile.depth();
            }
            if (bytes + size > budget) {
                answers.clear();
                bytes = 0;
            }
            if (size <= budget) {
                answers.put(question, answer);
                bytes += size;
            }
        }
        return answer;
    }
}
