package org.horogrid.formats;

import org.horogrid.automata.Rule;
import org.horogrid.formats.internal.pattern.PatternRules;
import org.horogrid.grid.Neighbourhood;
import org.horogrid.grid.Tiling;
import org.jspecify.annotations.Nullable;

/** Immutable choices that come before a pattern's own. They are needed to read it: a rule names the states. */
public final class PatternOptions {
    public final @Nullable Tiling tiling;
    public final @Nullable RuleFile rule;
    public final @Nullable Neighbourhood neighbourhood;
    public final TextOptions text;

    private PatternOptions(
            @Nullable Tiling tiling, @Nullable RuleFile rule, @Nullable Neighbourhood neighbourhood, TextOptions text) {
        this.tiling = tiling;
        this.rule = rule;
        this.neighbourhood = neighbourhood;
        this.text = text;
    }

    /** Returns the options that leave everything to the pattern. One that names no grid is on the heptagrid. */
    public static PatternOptions defaults() {
        return new PatternOptions(null, null, null, TextOptions.defaults());
    }

    /** Returns these options with the grid to read on. A pattern that names another is refused. */
    public PatternOptions withTiling(Tiling grid) {
        return new PatternOptions(grid, rule, neighbourhood, text);
    }

    /** Returns these options with a rule in place of the pattern's. */
    public PatternOptions withRule(Rule replacement) {
        return withRuleFile(PatternRules.bare(replacement));
    }

    /** The same, with the grid and the neighbourhood that a rule's file names, unless these options give their own. */
    public PatternOptions withRuleFile(RuleFile replacement) {
        return new PatternOptions(tiling, replacement, neighbourhood, text);
    }

    /** Returns these options with a neighbourhood in place of the pattern's. */
    public PatternOptions withNeighbourhood(Neighbourhood replacement) {
        return new PatternOptions(tiling, rule, replacement, text);
    }

    /** Returns these options with the way to decode the pattern's file and its rule's. */
    public PatternOptions withText(TextOptions decoding) {
        return new PatternOptions(tiling, rule, neighbourhood, decoding);
    }
}
