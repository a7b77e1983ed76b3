package org.horogrid.automata.internal.logic;

import java.util.Optional;
import org.horogrid.automata.Rule;
import org.horogrid.automata.internal.engine.Settings;

/** Compiles rules. Safe to call from several threads. */
public final class RuleLogic {
    /** The size beyond which a circuit is slower than looking each cell up. */
    public static final int MOST_GATES = 2000;

    private static final int MOST_INPUTS = 18;

    private RuleLogic() {}

    /**
     * The circuit of a run's rule, unless it is too large, or the rule fails on some neighbourhood.
     *
     * @param inside for each neighbour whether it is read; the others are in state 0
     */
    public static Optional<Logic> compile(Settings settings, boolean[] inside) {
        Rule rule = settings.automaton().rule();
        int planes = Integer.SIZE - Integer.numberOfLeadingZeros(rule.states() - 1);
        int inputs = planes * (inside.length + 1);
        if (inputs > MOST_INPUTS) {
            return Optional.empty();
        }
        int[] table = new int[1 << inputs];
        int[] around = new int[inside.length];
        int mask = (1 << planes) - 1;
        for (int key = 0; key < table.length; key++) {
            int own = Math.min(key & mask, rule.states() - 1);
            for (int i = 0; i < around.length; i++) {
                around[i] = inside[i] ? Math.min((key >> (planes * (i + 1))) & mask, rule.states() - 1) : 0;
            }
            int next;
            try {
                next = rule.next(own, around);
            } catch (RuntimeException | AssertionError e) {
                return Optional.empty();
            }
            if (next < Rule.UNCOVERED || next >= rule.states()) {
                return Optional.empty();
            }
            table[key] = next == Rule.UNCOVERED ? own | 1 << planes : next;
        }
        LogicBuilder builder = new LogicBuilder(inside.length + 1, planes);
        int[] next = new int[planes];
        for (int plane = 0; plane < planes; plane++) {
            next[plane] = decide(builder, table, plane, 0, inputs);
        }
        int uncovered = settings.strict() ? decide(builder, table, planes, 0, inputs) : LogicBuilder.FALSE;
        return Optional.of(builder.build(next, uncovered)).filter(logic -> logic.size() <= MOST_GATES);
    }

    private static int decide(LogicBuilder builder, int[] table, int bit, int from, int inputs) {
        if (inputs == 0) {
            return table[from] >> bit & 1;
        }
        return builder.choose(
                builder.input(0, inputs - 1),
                decide(builder, table, bit, from + (1 << (inputs - 1)), inputs - 1),
                decide(builder, table, bit, from, inputs - 1));
    }
}
