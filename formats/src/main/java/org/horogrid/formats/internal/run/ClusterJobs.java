package org.horogrid.formats.internal.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.horogrid.automata.analysis.Census;
import org.horogrid.automata.analysis.Search;
import org.horogrid.automata.internal.cluster.ClusterConnection;
import org.horogrid.grid.BadInputException;
import org.horogrid.messaging.Sweep;
import org.horogrid.messaging.Trial;
import org.jspecify.annotations.Nullable;

/** Runs many small jobs on a cluster, in rounds, between which progress is shown and a cancellation is heard. */
public final class ClusterJobs {
    private static final int JOBS_A_CORE = 8;

    /** A refusal comes back as a value, since running its job again would not help. */
    private record Answer<R>(@Nullable R value, @Nullable String refusal) implements Serializable {}

    private ClusterJobs() {}

    public static Census search(Master master, Search search, LongConsumer progress, BooleanSupplier cancelled) {
        Census[] all = {Census.empty()};
        ClusterJobs.<Census>inRounds(master, search.batches(), index -> () -> search.batch(index), cancelled, round -> {
            all[0] = all[0].merge(round.stream().reduce(Census.empty(), Census::merge));
            progress.accept(all[0].soups());
        });
        return all[0];
    }

    public static List<Trial> sweep(Master master, Sweep sweep, LongConsumer progress) {
        sweep.requireRoom();
        List<Trial> all = new ArrayList<>();
        ClusterJobs.<Trial>inRounds(master, sweep.size(), index -> () -> sweep.trial(index), () -> false, round -> {
            all.addAll(round);
            progress.accept(all.size());
        });
        return all;
    }

    private static <R> void inRounds(
            Master master,
            int count,
            IntFunction<ClusterConnection.Job<R>> jobs,
            BooleanSupplier cancelled,
            Consumer<List<R>> results) {
        try (ClusterConnection cluster = master.connect()) {
            int done = 0;
            while (done < count && !cancelled.getAsBoolean()) {
                int end = Math.min(count, done + JOBS_A_CORE * Math.max(1, cluster.cores()));
                List<ClusterConnection.Job<Answer<R>>> round = IntStream.range(done, end)
                        .mapToObj(index -> answering(jobs.apply(index)))
                        .toList();
                results.accept(
                        cluster.run(round).stream().map(ClusterJobs::value).toList());
                done = end;
            }
        }
    }

    private static <R> ClusterConnection.Job<Answer<R>> answering(ClusterConnection.Job<R> job) {
        return () -> {
            try {
                return new Answer<R>(job.run(), null);
            } catch (BadInputException e) {
                return new Answer<R>(null, e.getMessage());
            }
        };
    }

    private static <R> R value(Answer<R> answer) {
        R value = answer.value();
        if (value == null) {
            throw new BadInputException(String.valueOf(answer.refusal()));
        }
        return value;
    }
}
