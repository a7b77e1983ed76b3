package org.horogrid.formats.internal.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What a reader guessed or passed over. A note that takes a search is worked out only when it is asked for. */
public final class Notes {
    private static final int MOST_SHOWN = 20;

    private final List<Supplier<Optional<String>>> notes = new ArrayList<>();

    void add(String note) {
        notes.add(() -> Optional.of(note));
    }

    void add(RuleLine line, String predicate) {
        add(line.cited() + " " + predicate);
    }

    void addIfFound(Supplier<Optional<String>> search) {
        notes.add(search);
    }

    /** The first sentences, and a last one that says if there are more. */
    public List<String> sentences() {
        List<String> found = new ArrayList<>(notes.stream()
                .flatMap(note -> note.get().stream())
                .limit(MOST_SHOWN + 1L)
                .toList());
        if (found.size() > MOST_SHOWN) {
            found.set(MOST_SHOWN, "there are more notes than these " + MOST_SHOWN);
        }
        return List.copyOf(found);
    }
}
