package org.horogrid.automata.internal.logic;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Rule;
import org.horogrid.automata.TableRule;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.rule.TreeRule;
import org.jspecify.annotations.Nullable;

/** Compiles rules, and remembers the answers and circuits of the last few. Safe to call from several threads. */
public final class RuleLogic {
    /** The size at which a circuit is given up. An engine may find a smaller one too slow. */
    public static final int MOST_GATES = 3000;

    /** Bounds on {@link Totals#work}. Matching a table's transitions takes far longer than calling a function. */
    private static final double MOST_TOTALS = 1 << 24;

    private static final double MOST_MATCHED_TOTALS = 1 << 20;

    private static final int REMEMBERED = 4;
    private static final Deque<RuleLogic> RECENT = new ArrayDeque<>();

    /**
     * The rule if it is immutable. A user's rule may read a field that changes between runs, so then it is the run's disc,
     * which all the engines of one run share.
     */
    private final WeakReference<Object> owner;

    private final WeakReference<Rule> asks;
    private final int neighbours;
    private final boolean strict;
    private final Map<List<Integer>, Optional<Logic>> circuits = new HashMap<>();
    private final Map<Integer, Optional<Logic>> byCount = new HashMap<>();
    private boolean asked;
    private @Nullable AnswerTable table;
    private @Nullable Totals totals;

    private RuleLogic(Object owner, Oracle oracle) {
        this.owner = new WeakReference<>(owner);
        asks = new WeakReference<>(oracle.rule());
        neighbours = oracle.neighbours();
        strict = oracle.strict();
    }

    /**
     * The circuit of a run's rule. There is none if it would be too large or take long to find, or if the rule throws or
     * gives a bad state for any neighbourhood, since the run may never meet that one.
     *
     * @param inside for each neighbour whether it is read; the others are in state 0
     */
    public static Optional<Logic> compile(Settings settings, boolean[] inside) {
        Rule rule = settings.automaton().rule();
        Oracle oracle = new Oracle(rule, settings.automaton().neighbours(), settings.strict());
        Object run = settings.bounded() ? settings.extent() : settings;
        return recall(isBuiltIn(rule) ? rule : run, oracle).circuit(oracle, inside);
    }

    private static boolean isBuiltIn(Rule rule) {
        return rule instanceof TableRule || rule instanceof TreeRule || rule instanceof LifeRule;
    }

    @SuppressWarnings("ReferenceEquality")
    private static RuleLogic recall(Object owner, Oracle oracle) {
        synchronized (RECENT) {
            for (RuleLogic known : RECENT) {
                if (known.owner.get() == owner
                        && known.asks.get() == oracle.rule()
                        && known.neighbours == oracle.neighbours()
                        && known.strict == oracle.strict()) {
                    return known;
                }
            }
            if (RECENT.size() == REMEMBERED) {
                RECENT.removeLast();
            }
            RECENT.addFirst(new RuleLogic(owner, oracle));
            return RECENT.getFirst();
        }
    }

    private synchronized Optional<Logic> circuit(Oracle oracle, boolean[] inside) {
        if (!asked) {
            ask(oracle);
            asked = true;
        }
        int[] cells = IntStream.rangeClosed(0, neighbours)
                .filter(cell -> cell == 0 || inside[cell - 1])
                .toArray();
        return circuits.computeIfAbsent(
                Arrays.stream(cells).boxed().toList(),
                key -> counted(cells).or(() -> ordered(oracle.rule(), inside, cells)));
    }

    /** A user's promise of symmetry is relied on only where there are too many neighbourhoods to check it. */
    private void ask(Oracle oracle) {
        Rule rule = oracle.rule();
        try {
            boolean permutes =
                    rule instanceof TreeRule tree ? tree.permutes() : rule.symmetry() == Rule.Symmetry.PERMUTE;
            if (AnswerTable.fits(oracle) && !(permutes && isBuiltIn(rule))) {
                table = new AnswerTable(oracle);
                permutes = table.permutes();
            }
            if (permutes && Totals.work(oracle) <= (rule instanceof TableRule ? MOST_MATCHED_TOTALS : MOST_TOTALS)) {
                totals = new Totals(oracle);
            }
        } catch (NoCircuitException e) {
            table = null;
        }
    }

    private Optional<Logic> counted(int[] cells) {
        Totals known = totals;
        if (known == null) {
            return Optional.empty();
        }
        return byCount.computeIfAbsent(cells.length - 1, count -> new CountingLogic(known, count).compile())
                .filter(RuleLogic::pays)
                .map(logic -> logic.reading(cells));
    }

    private Optional<Logic> ordered(Rule rule, boolean[] inside, int[] cells) {
        Optional<Logic> tabulated = table == null ? Optional.empty() : table.compile(cells);
        Optional<Logic> walked = rule instanceof TreeRule tree ? TreeLogic.compile(tree, inside) : Optional.empty();
        return Stream.concat(tabulated.stream(), walked.stream())
                .min(Comparator.comparingInt(Logic::size))
                .filter(RuleLogic::pays);
    }

    private static boolean pays(Logic logic) {
        return logic.size() <= MOST_GATES;
    }
}
