package org.horogrid.automata.internal.orbit;

import java.util.Optional;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.analysis.Fate;
import org.horogrid.automata.analysis.Specimen;
import org.horogrid.grid.Tile;

/**
 * How a canonical pattern repeats.
 *
 * @param recurrence the generations until it has the same shape, perhaps turned or mirrored
 * @param motion the symmetry that carries it there
 */
public record Orbit(Specimen specimen, int recurrence, Motion motion) {
    /** Repeats to skip, and to average over: the second is a multiple of every small number. */
    private static final int RUN_UP = 60;

    private static final int MEASURED = 840;

    /** The orbit of a canonical pattern whose shape comes back within some generations, before it outgrows a size. */
    static Optional<Orbit> of(PatternRunner runner, Pattern first, int generations, long mostCells) {
        Phase phase = runner.stepper.start(first);
        int widest = 2 * phase.reach();
        int fewest = first.population();
        for (int generation = 1; generation <= generations; generation++) {
            phase = runner.stepper.next(phase);
            int population = phase.population();
            if (population == 0 || population > mostCells) {
                break;
            }
            fewest = Math.min(fewest, population);
            if (population == first.population()) {
                Pattern now = runner.stepper.pattern(phase);
                if (isWithin(now, widest) && runner.shape(now).equals(first)) {
                    Pattern least = leastPhase(runner, first, generation, fewest);
                    return Optional.of(classify(
                            first, least, generation, runner.canonicalForm(now).back()));
                }
            }
        }
        return Optional.empty();
    }

    /** A test that every pattern with an orbit passes, and that costs far less than its canonical form. */
    static boolean mayRecur(PhaseStepper stepper, Pattern first, int generations, long mostCells) {
        Phase phase = stepper.start(first);
        int texture = phase.texture();
        for (int generation = 1; generation <= generations; generation++) {
            phase = stepper.next(phase);
            if (phase.population() == 0 || phase.population() > mostCells) {
                return false;
            }
            if (phase.population() == first.population() && phase.texture() == texture) {
                return true;
            }
        }
        return false;
    }

    /** Whether all cells lie near the first. Copies that have flown apart fail this, which costs less than their shape. */
    private static boolean isWithin(Pattern pattern, int distance) {
        Tile anchor = pattern.cells().keySet().iterator().next();
        for (Tile cell : pattern.cells().keySet()) {
            if (anchor.distanceTo(cell) > distance) {
                return false;
            }
        }
        return true;
    }

    private static Pattern leastPhase(PatternRunner runner, Pattern first, int phases, int fewest) {
        Phase phase = runner.stepper.start(first);
        Pattern least = first;
        for (int generation = 1; generation < phases; generation++) {
            phase = runner.stepper.next(phase);
            if (phase.population() == fewest) {
                Pattern shape = runner.shape(runner.stepper.pattern(phase));
                least = CanonicalForm.ORDER.compare(shape, least) < 0 ? shape : least;
            }
        }
        return least;
    }

    /** A symmetry that does not go on for ever turns about a tile, a side or a corner, so its order is at most p or q. */
    private static Orbit classify(Pattern first, Pattern least, int recurrence, Motion motion) {
        Pattern image = first;
        for (int turns = 1; turns <= Math.max(first.tiling().p(), first.tiling().q()); turns++) {
            image = PatternRunner.moved(image, motion);
            if (image.equals(first)) {
                int period = turns * recurrence;
                return new Orbit(
                        new Specimen(period == 1 ? Fate.STILL : Fate.OSCILLATES, period, 0, least), recurrence, motion);
            }
        }
        int repeats = motion.mirrors() ? 2 : 1;
        Tile started = repeat(motion, first.tiling().centre(), RUN_UP);
        double displacement =
                repeats * (repeat(motion, started, MEASURED).depth() - started.depth()) / (double) MEASURED;
        return new Orbit(new Specimen(Fate.TRAVELS, repeats * recurrence, displacement, least), recurrence, motion);
    }

    private static Tile repeat(Motion motion, Tile tile, long times) {
        Tile image = tile;
        for (long i = 0; i < times; i++) {
            image = motion.apply(image);
        }
        return image;
    }

    /** Where the centre of the canonical pattern has got to after a multiple of the recurrence. */
    Tile centreAfter(long generations) {
        Tile centre = specimen.pattern().tiling().centre();
        return specimen.fate() == Fate.TRAVELS ? repeat(motion, centre, generations / recurrence) : centre;
    }
}
