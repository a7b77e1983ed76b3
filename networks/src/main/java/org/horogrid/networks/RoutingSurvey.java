package org.horogrid.networks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.horogrid.grid.internal.tree.TileIndex;
import org.horogrid.internal.Memory;
import org.horogrid.internal.Workers;
import org.horogrid.networks.internal.address.AddressTree;
import org.horogrid.networks.internal.graph.NodeNames;
import org.horogrid.networks.internal.graph.Orders;
import org.horogrid.networks.internal.routing.TargetSurvey;

/**
 * Measures the routes from all nodes to all targets, or to a sample of them. Each target takes time linear in the
 * network. The figures do not depend on the number of threads.
 */
public final class RoutingSurvey {
    private static final int BYTES_PER_TARGET = 60;

    private final Navigator navigator;
    private final int[] linked;
    private int targets;
    private long seed = 1;
    private int threads = Runtime.getRuntime().availableProcessors();
    private LongConsumer progress = done -> {};
    private BooleanSupplier cancelled = () -> false;

    RoutingSurvey(Navigator navigator) {
        this.navigator = navigator;
        Network network = navigator.network();
        linked = IntStream.range(0, network.nodes())
                .filter(node -> network.degree(node) > 0)
                .toArray();
        targets = linked.length;
    }

    /** Takes this many targets at random from the nodes that have links, or all of them if they are no more. */
    public RoutingSurvey targets(int count) {
        targets = Math.min(positive(count, "target"), linked.length);
        return this;
    }

    /** The number of targets that will be taken, to which progress counts. */
    public int targets() {
        return targets;
    }

    /** Sets the seed of the sample, which is 1 at first. */
    public RoutingSurvey seed(long value) {
        seed = value;
        return this;
    }

    /** Sets the most threads to use, which is the number of cores at first. Fewer are used if memory is short. */
    public RoutingSurvey threads(int count) {
        threads = positive(count, "thread");
        return this;
    }

    /** Sets what is told the number of targets done, by one thread at a time. */
    public RoutingSurvey progress(LongConsumer listener) {
        progress = listener;
        return this;
    }

    /** Sets a test that any thread may ask before each target. If it holds, the run ends. */
    public RoutingSurvey cancelWhen(BooleanSupplier test) {
        cancelled = test;
        return this;
    }

    private static int positive(int count, String what) {
        if (count < 1) {
            throw new BadInputException("a survey needs at least 1 " + what + ", not " + count);
        }
        return count;
    }

    /**
     * Routes and counts.
     *
     * @throws CancellationException if {@link #cancelWhen} says so
     * @throws TooLargeException if even one thread would not fit in the heap
     */
    public RoutingFigures run() {
        int[] chosen = targets == linked.length
                ? linked
                : Arrays.stream(Orders.sample(linked.length, targets, new SplittableRandom(seed).split()))
                        .map(i -> linked[i])
                        .toArray();
        TargetSurvey[] surveys = new TargetSurvey[threadsThatFit()];
        Arrays.setAll(surveys, worker -> navigator.newTargetSurvey());
        TargetSurvey.Sums[] sums = new TargetSurvey.Sums[chosen.length];
        long[] done = {0};
        new Workers(surveys.length).run(chosen.length, (worker, i) -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("the survey was cancelled");
            }
            sums[i] = surveys[worker].count(chosen[i]);
            synchronized (done) {
                progress.accept(++done[0]);
            }
        });
        for (int worker = 1; worker < surveys.length; worker++) {
            surveys[0].counts().add(surveys[worker].counts());
        }
        return new RoutingFigures(List.of(sums), linked.length, surveys[0].counts());
    }

    private int threadsThatFit() {
        Network network = navigator.network();
        NetworkMap map = navigator.map();
        double held = (double) map.nodes() * (NodeNames.BYTES_EACH + map.addresses() * AddressTree.BYTES_PER_NODE)
                + 16.0 * network.links()
                + (double) BYTES_PER_TARGET * targets;
        double each = (double) TargetSurvey.BYTES_PER_NODE * map.nodes()
                + (double) TargetSurvey.BYTES_PER_LINK * network.links()
                + 4.0 * (TileIndex.BYTES_PER_TILE + 4 * map.tiling().p()) * map.mostDigits();
        Memory.require(held + each, "the survey", "take a smaller network, or allow more memory");
        return (int) Math.max(1, Math.min(Math.min(threads, targets), ((double) Memory.available() - held) / each));
    }
}
