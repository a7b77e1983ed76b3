package org.horogrid.formats.internal.rule;

import java.util.List;
import org.horogrid.automata.Rule;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/** A rule as it was read, with the tiling and the neighbourhood that its text names, its conflicts and notes. */
public record ParsedRule(
        Rule rule,
        @Nullable Tiling tiling,
        @Nullable Neighbourhood neighbourhood,
        List<String> conflicts,
        Notes notes) {
    /** A rule with nothing said about it. */
    public static ParsedRule of(Rule rule) {
        return new ParsedRule(rule, null, null, List.of(), new Notes());
    }
}
