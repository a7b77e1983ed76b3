package org.horogrid.explorer.internal.automata;

import java.util.Map;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Rule;
import org.horogrid.automata.TableRule;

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
                rule instanceof TableRule,
                "stateNames",
                rule instanceof TableRule table ? table.stateNames() : Map.of(),
                "colours",
                rule instanceof TableRule table ? table.colours() : Map.of());
    }
}
