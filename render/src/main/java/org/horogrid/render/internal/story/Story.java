package org.horogrid.render.internal.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.horogrid.automata.Legend;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.Rule;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;
import org.horogrid.internal.Excerpt;
import org.horogrid.render.internal.scene.ShownCells;
import org.horogrid.signals.CellHistory;
import org.horogrid.signals.JointOutcome;
import org.jspecify.annotations.Nullable;

/** A run of cells and messages, as the ticks in which something happens. A report and a film tell the same one. */
public final class Story {
    private static final int LONGEST_NAME = 24;

    public final JointOutcome run;
    public final Crossings crossings;

    /** In order of time, from tick 0. */
    public final List<Beat> beats = new ArrayList<>();

    private final CellHistory history;

    /**
     * A tick in which a cell changes, or a message leaves or arrives.
     *
     * @param changed the tiles whose states differ from those of the beat before
     * @param focus where to look
     * @param followed the hop of the message that has the attention, which leaves from the focus
     * @param arrival whether a message that had the attention has just reached the focus, and ends there
     */
    public record Beat(
            long tick,
            Pattern cells,
            List<Tile> changed,
            Tile focus,
            @Nullable Crossing followed,
            boolean arrival) {}

    public Story(JointOutcome run) {
        this.run = run;
        crossings = Crossings.of(run.messages());
        history = run.history()
                .orElseThrow(
                        () -> new BadInputException("the run's cells were not recorded; begin it with startRecording"));
        Pattern before = Pattern.of(run.automaton().tiling(), List.of());
        Pattern first = history.size() == 0 ? before : history.at(0);
        Director director = new Director(crossings, ShownCells.of(first, null).focus());
        Set<Long> busy = new TreeSet<>(Set.of(0L));
        crossings.ticks().filter(tick -> tick <= run.lastTick()).forEach(busy::add);
        // Cells too many to keep leave the messages to be shown alone.
        Stream<Long> ticks = history.size() == 0
                ? busy.stream()
                : LongStream.range(0, history.size()).boxed();
        for (long tick : ticks.toList()) {
            Pattern cells = history.size() == 0 ? before : history.at(tick);
            List<Tile> changed = changes(before, cells);
            if (!changed.isEmpty() || busy.contains(tick)) {
                beats.add(director.next(tick, cells, changed));
            }
            before = cells;
        }
    }

    private static List<Tile> changes(Pattern before, Pattern after) {
        return Stream.concat(
                        after.cells().keySet().stream().filter(tile -> before.state(tile) != after.state(tile)),
                        before.cells().keySet().stream().filter(tile -> after.state(tile) == 0))
                .toList();
    }

    public Rule rule() {
        return run.automaton().rule();
    }

    /** The names of the states other than 0 that occur. */
    public SortedMap<Integer, String> states() {
        Map<Integer, String> given = rule() instanceof Legend legend ? legend.stateNames() : Map.of();
        SortedMap<Integer, String> names = new TreeMap<>();
        for (Beat beat : beats) {
            for (Tile tile : beat.changed()) {
                names.computeIfAbsent(
                        beat.cells().state(tile),
                        state -> Excerpt.label(given.getOrDefault(state, plainName(state)), LONGEST_NAME));
            }
        }
        return names.tailMap(1);
    }

    private String plainName(int state) {
        return state == 1 && rule() instanceof LifeRule ? "alive" : "state " + state;
    }

    /** What is shown of a run whose cells were not all kept, in words that can follow "only". */
    public Optional<String> shortfall() {
        if (history.complete()) {
            return Optional.empty();
        }
        return Optional.of(
                history.size() == 0
                        ? "the messages, since the cells were too many to keep"
                        : String.format(Locale.ROOT, "ticks 0 to %,d, whose cells could be kept", history.size() - 1));
    }
}
