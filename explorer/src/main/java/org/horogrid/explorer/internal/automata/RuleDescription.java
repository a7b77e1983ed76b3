package org.horogrid.explorer.internal.automata;

import java.util.Map;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Legend;
import org.horogrid.automata.Rule;

/** What the page needs to know of a rule. */
final class RuleDescription {
    private RuleDescription() {}

    static Map<String, Object> describe(Automaton automaton) {
        Rule rule = automaton.rule();
        return Map.of(
                "rule",
                rule.name(),
                "states",
                rule.states(),
                "neighbourhood",
                automaton.neighbourhood().label(),
                "table",
                rule instanceof Legend,
                "stateNames",
                rule instanceof Legend legend ? legend.stateNames() : Map.of(),
                "colours",
                rule instanceof Legend legend ? legend.colours() : Map.of());
    }
}
