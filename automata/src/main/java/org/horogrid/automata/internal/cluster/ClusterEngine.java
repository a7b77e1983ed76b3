package org.horogrid.automata.internal.cluster;

import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.horogrid.automata.Soup;
import org.horogrid.automata.UncoveredException;
import org.horogrid.automata.internal.dense.Part;
import org.horogrid.automata.internal.dense.Wedges;
import org.horogrid.automata.internal.engine.AbstractEngine;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.walk.CellWalk;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.Tile;

/**
 * The dense engine, with its disc spread over a cluster. The driver holds only halos and populations.
 *
 * <p>The parts take several steps at a time, towards the generation given to {@link #headFor}, so between two exchanges
 * they are ahead of {@link #generation}. If one is lost, all go back to the start or the last {@link #checkpoint}, and
 * catch up. Steps are deterministic, so that changes no result, and nothing has to be remembered for it.
 */
public final class ClusterEngine extends AbstractEngine implements AutoCloseable {
    private static final int MOST_LOSSES_IN_A_ROW = 5;
    private static final long NOWHERE = -1;

    private final ClusterConnection cluster;
    private final SplitPlan plan;
    private final Wedges wedges;
    private final Parts parts;
    private final Exchange exchange;
    private final PartReader reader;

    private PartSource origin;
    private long originGeneration;

    /** The generation that the parts are in. */
    private long reached = NOWHERE;

    private long goal;
    private long population;
    private Exchange.Round round = new Exchange.Round(new long[0], null);
    private int taken;
    private int losses;

    private ClusterEngine(ClusterConnection cluster, SplitPlan plan, Settings settings, PartSource origin) {
        super(settings);
        this.cluster = cluster;
        this.plan = plan;
        this.origin = origin;
        originGeneration = settings.generation();
        wedges = new Wedges(settings, plan.parts());
        parts = new Parts(cluster, plan);
        exchange = new Exchange(wedges, plan.halo());
        reader = new PartReader(settings, wedges, questions -> inStep(() -> parts.ask(questions)));
    }

    private static ClusterEngine loaded(
            ClusterConnection cluster, SplitPlan plan, Settings settings, PartSource origin) {
        ClusterEngine engine = new ClusterEngine(cluster, plan, settings, origin);
        try {
            engine.population = Arrays.stream(engine.sum(Part::byRing)).sum();
            return engine;
        } catch (RuntimeException e) {
            engine.close();
            throw e;
        }
    }

    /** Starts from a soup, which each part makes where it lives. The settings must be those of the plan. */
    public static ClusterEngine start(ClusterConnection cluster, SplitPlan plan, Settings settings, Soup soup) {
        checkSoup(settings, soup.radius());
        return loaded(cluster, plan, settings, new PartSource.Random(soup.density(), soup.radius(), soup.seed()));
    }

    /** Starts from the cells of a local engine on the same disc, which are few enough to list. */
    public static ClusterEngine start(ClusterConnection cluster, SplitPlan plan, AbstractEngine first) {
        Settings settings = first.settings().at(first.generation(), Long.MAX_VALUE);
        CellWalk.requireRoomToList(first.population().doubleValue(), 0);
        Wedges whole = new Wedges(settings, 1);
        LongStream.Builder cells = LongStream.builder();
        first.forEach((tile, state) -> cells.add(whole.disc().numberOf(tile) << Byte.SIZE | state));
        return loaded(
                cluster, plan, settings, new PartSource.Listed(cells.build().toArray()));
    }

    /** Goes on from what {@link #checkpoint} wrote in the settings' generation, with the same number of parts. */
    public static ClusterEngine resume(ClusterConnection cluster, SplitPlan plan, Settings settings, String folder) {
        return loaded(cluster, plan, settings, new PartSource.Saved(cluster.storage(), folder, settings.generation()));
    }

    /** Lets the parts run ahead, as far as a generation. Without this they exchange halos at every step. */
    public void headFor(long generation) {
        goal = generation;
    }

    /** Whether the parts are not ahead. If they are, reading cells or saving first takes them back, which is slow. */
    public boolean atRest() {
        return taken == round.populations().length;
    }

    /** How the disc is split. */
    public SplitPlan plan() {
        return plan;
    }

    /** The bytes of all halos of one exchange. Each goes to the driver, and from there to another part. */
    public long haloBytes() {
        return exchange.bytes();
    }

    /** How often the parts have had to go back because one was lost. */
    public int losses() {
        return losses;
    }

    /** Has each part write its file in a folder. Keep that folder until the next checkpoint: a loss goes back to it. */
    public void checkpoint(String folder) throws IOException {
        PartSource.Saved saved = new PartSource.Saved(cluster.storage(), folder, generation());
        int count = plan.parts();
        try {
            inStep(() -> parts.askAll(number -> part -> {
                saved.write(part, number, count);
                return true;
            }));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        origin = saved;
        originGeneration = generation();
    }

    /** Does something once the parts are in this engine's generation, and again if one is lost meanwhile. */
    private <T> T inStep(Supplier<T> action) {
        for (int attempt = 1; ; attempt++) {
            try {
                if (reached != generation()) {
                    catchUp();
                }
                return action.get();
            } catch (Parts.Lost lost) {
                reached = NOWHERE;
                losses++;
                if (attempt == MOST_LOSSES_IN_A_ROW) {
                    throw new UncheckedIOException(new IOException("the cluster lost a part " + attempt
                            + " times without getting past generation " + generation()
                            + "; its executors may have too little memory"));
                }
            }
        }
    }

    private void catchUp() {
        reached = NOWHERE;
        parts.load(origin);
        exchange.round(parts, 0);
        for (long at = originGeneration; at < generation(); at += plan.halo()) {
            exchange.round(parts, (int) Math.min(plan.halo(), generation() - at));
        }
        reached = generation();
        round = new Exchange.Round(new long[0], null);
        taken = 0;
    }

    /** A cancellation waits for the next exchange, when the parts can be saved as they are. */
    @Override
    protected boolean canStop() {
        return atRest();
    }

    @Override
    protected void advance() {
        if (atRest() && round.stop() == null) {
            int steps = (int) Math.max(1, Math.min(plan.halo(), goal - generation()));
            round = inStep(() -> {
                reached = NOWHERE;
                return exchange.round(parts, steps);
            });
            taken = 0;
            reached = round.stop() == null ? generation() + steps : NOWHERE;
        }
        Exchange.Stop stop = round.stop();
        if (atRest() && stop != null) {
            throw new UncoveredException(
                    settings.tiling().tile(stop.cell()), generation(), stop.state(), stop.neighbours());
        }
        population = round.populations()[taken++];
    }

    private long[] sum(Parts.Work<long[]> count) {
        Map<Integer, long[]> counts = inStep(() -> parts.askAll(number -> count));
        long[] sums = new long[counts.values().iterator().next().length];
        counts.values().forEach(terms -> Arrays.setAll(sums, i -> sums[i] + terms[i]));
        return sums;
    }

    @Override
    public Type type() {
        return Type.DENSE;
    }

    @Override
    public int background() {
        return 0;
    }

    @Override
    public BigInteger population() {
        return BigInteger.valueOf(population);
    }

    @Override
    public List<BigInteger> populationByRing() {
        return upToLastOccupied(sum(Part::byRing));
    }

    @Override
    public List<BigInteger> populationByState() {
        return big(sum(Part::byState));
    }

    @Override
    public long bytes() {
        return (long) (Part.bytes(settings, wedges) * plan.parts());
    }

    @Override
    protected int read(Tile tile) {
        long index = wedges.disc().numberOf(tile) - wedges.disc().start(tile.depth());
        return reader.read(new Wedges.RingRun(tile.depth(), index, index + 1))[0][0] & 0xFF;
    }

    @Override
    protected void write(Tile tile, int state) {
        throw new BadInputException("the cells of a run on a cluster cannot be edited");
    }

    @Override
    public void walk(Visitor visitor) {
        reader.walk(visitor);
    }

    /** Writes what a local dense engine would, through the driver. */
    @Override
    public void save(DataOutput out) throws IOException {
        Part.saveWhole(settings, run -> reader.read(run)[0], out);
    }

    @Override
    public void close() {
        parts.close();
    }
}
