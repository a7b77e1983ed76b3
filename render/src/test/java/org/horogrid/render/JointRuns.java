package org.horogrid.render;

import java.util.List;
import org.horogrid.automata.Automaton;
import org.horogrid.automata.Engine;
import org.horogrid.automata.Pattern;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.messaging.Simulation;
import org.horogrid.signals.JointOutcome;
import org.horogrid.signals.JointRun;
import org.horogrid.signals.Reaction;
import org.horogrid.signals.Signal;
import org.horogrid.signals.Wiring;

/** Recorded runs of cells and messages on the heptagrid. */
final class JointRuns {
    static final Tiling GRID = Tiling.heptagrid();
    static final Tile FAR = GRID.tile("C" + "2".repeat(49));

    private JointRuns() {}

    /** The centre fades through states 1 to 3, and in tick 2 writes to the far tile, which does the same from tick 52. */
    static JointOutcome relay(long ticks) {
        Wiring wiring = Wiring.of(
                List.of(Signal.privately(3, FAR).at(List.of(GRID.centre()))),
                List.of(Reaction.toAny().setting(1)));
        return run("B3/S/C4", List.of(GRID.centre()), wiring, ticks);
    }

    static JointOutcome run(String rule, List<Tile> cells, Wiring wiring, long ticks) {
        Engine engine = Engine.of(Automaton.life(GRID, rule)).start(Pattern.of(GRID, cells));
        JointRun run = JointRun.startRecording(engine, new Simulation(GRID), wiring);
        run.advanceTo(ticks);
        return run.outcome();
    }
}
