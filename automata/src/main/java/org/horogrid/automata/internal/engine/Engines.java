package org.horogrid.automata.internal.engine;

import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import org.horogrid.automata.Engine;
import org.horogrid.automata.EngineBuilder;
import org.horogrid.automata.Pattern;
import org.horogrid.automata.internal.dense.DenseEngine;
import org.horogrid.automata.internal.hashed.HashedEngine;
import org.horogrid.automata.internal.sparse.SparseEngine;
import org.horogrid.automata.internal.walk.CellWalk;
import org.horogrid.automata.internal.walk.FilledDisc;
import org.horogrid.automata.internal.walk.PatternCells;
import org.horogrid.automata.internal.walk.SoupCells;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tiling;

/** Chooses an engine and starts it. */
public final class Engines {
    /** The dense engine is the better choice for a disc that has at most this many tiles for each live cell. */
    private static final double TILES_PER_CELL = 1000;

    /** A disc this small is stepped in well under a millisecond, whatever it holds. */
    private static final double SMALL_DISC = 2e6;

    private Engines() {}

    /** The settings that a builder gives its engines, read off an empty one. The builder is left set to sparse. */
    public static Settings settingsOf(EngineBuilder builder, Tiling tiling) {
        Engine empty = builder.type(Engine.Type.SPARSE).start(Pattern.of(tiling, List.of()));
        return ((AbstractEngine) empty).settings();
    }

    /** Checks a pattern or a soup against the settings, and starts an engine from it. */
    public static AbstractEngine start(Engine.Type type, Settings settings, CellWalk cells) {
        double population = 0;
        if (cells instanceof PatternCells given) {
            check(settings, given.pattern());
            population = given.pattern().population();
        } else if (cells instanceof SoupCells soup) {
            AbstractEngine.checkSoup(settings, soup.radius());
            population = soup.expected();
        } else if (cells instanceof Engine other) {
            population = other.population().doubleValue();
        }
        CellWalk world = settings.bounded() && cells.background() != 0 ? new FilledDisc(settings, cells) : cells;
        AbstractEngine engine =
                switch (type == Engine.Type.AUTO ? choose(settings, population, cells.background()) : type) {
                    case DENSE -> DenseEngine.start(settings, world);
                    case HASHED -> HashedEngine.start(settings, world);
                    default -> SparseEngine.start(settings, world, population);
                };
        return convert(engine, type);
    }

    /** Reads the cells that an engine of a type wrote with {@link AbstractEngine#save}, into an engine of that type. */
    public static AbstractEngine restore(Engine.Type saved, Settings settings, DataInput in) throws IOException {
        return switch (saved) {
            case DENSE -> DenseEngine.restore(settings, in);
            case HASHED -> HashedEngine.restore(settings, in);
            default -> SparseEngine.restore(settings, in);
        };
    }

    /** An engine of a type that goes on from where another stands. Use only that one from then on. */
    public static AbstractEngine convert(AbstractEngine engine, Engine.Type type) {
        if (type == Engine.Type.AUTO) {
            return engine instanceof DenseEngine || engine instanceof AutoEngine ? engine : new AutoEngine(engine);
        }
        Settings settings = engine.settings();
        return type == engine.type()
                ? engine
                : start(type, settings.at(engine.generation(), settings.memoryCap()), engine);
    }

    private static Engine.Type choose(Settings settings, double population, int background) {
        if (!settings.bounded()) {
            return Engine.Type.SPARSE;
        }
        Transitions rule = new Transitions(settings);
        boolean fills = background != 0 || rule.next(0, rule.uniform(0)) != 0;
        double tiles = settings.tree().estimateDisc(settings.radius());
        if (fills || tiles <= Math.max(SMALL_DISC, TILES_PER_CELL * population)) {
            // A soup that fills a disc too large for the dense engine gets that engine's refusal.
            return DenseEngine.fits(settings) || population > SMALL_DISC ? Engine.Type.DENSE : Engine.Type.HASHED;
        }
        return Engine.Type.SPARSE;
    }

    private static void check(Settings settings, Pattern pattern) {
        if (!pattern.tiling().equals(settings.tiling())) {
            throw new BadInputException(
                    "the pattern is for the grid " + pattern.tiling() + ", but the run is on " + settings.tiling());
        }
        AbstractEngine.checkState(settings, pattern.background(), "the background");
        pattern.cells().forEach((tile, state) -> AbstractEngine.check(settings, tile, state));
    }
}
