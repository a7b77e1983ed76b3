package org.horogrid.automata.internal.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.internal.dense.Part;
import org.horogrid.automata.internal.dense.Wedges;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.jspecify.annotations.Nullable;

/**
 * The driver's hold on the parts. They change in place, because a copy for each round would double their memory and cost
 * more than the round. So each visit names the version that it expects, and finding any other counts as a loss.
 */
final class Parts implements AutoCloseable {
    private final SplitPlan plan;
    private final ClusterConnection.Residents residents;
    private long version;

    /** A part is gone, or out of step. All must be loaded again. */
    static final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    interface Work<R> extends Serializable {
        R run(Part part) throws IOException;
    }

    /** A refusal comes back as a value, since running its task again would not help. No value at all is a loss. */
    private record Answer<R>(@Nullable R value, @Nullable Exception refusal) implements Serializable {}

    Parts(ClusterConnection cluster, SplitPlan plan) {
        this.plan = plan;
        residents = cluster.residents(plan.parts());
    }

    /** Builds every part afresh. */
    void load(PartSource origin) {
        SplitPlan run = plan;
        long next = ++version;
        visit(all(number -> resident -> answer(() -> {
            Settings settings = run.settings();
            Wedges wedges = new Wedges(settings, run.parts());
            resident.claim(
                    Part.bytes(settings, wedges) * Math.max(1, Part.overhead(settings, wedges, number, run.halo())));
            Part part = new Part(settings, wedges, number, run.halo());
            origin.fill(part, number, settings, wedges);
            resident.part = part;
            resident.version = next;
            return true;
        })));
    }

    /** Asks some parts something, and changes none. */
    <R> Map<Integer, R> ask(Map<Integer, Work<R>> questions) {
        Map<Integer, ClusterConnection.Visit<Answer<R>>> visits = new HashMap<>();
        questions.forEach((number, work) -> visits.put(number, expecting(version, version, work)));
        return visit(visits);
    }

    <R> Map<Integer, R> askAll(IntFunction<Work<R>> questions) {
        return ask(all(questions));
    }

    /** Changes every part. */
    <R> Map<Integer, R> change(IntFunction<Work<R>> changes) {
        long before = version++;
        return visit(all(number -> expecting(before, before + 1, changes.apply(number))));
    }

    private <T> Map<Integer, T> all(IntFunction<T> each) {
        Map<Integer, T> all = new HashMap<>();
        IntStream.range(0, plan.parts()).forEach(number -> all.put(number, each.apply(number)));
        return all;
    }

    private static <R> ClusterConnection.Visit<Answer<R>> expecting(long before, long after, Work<R> work) {
        return resident -> {
            Part part = resident.part;
            if (part == null || resident.version != before) {
                return new Answer<R>(null, null);
            }
            resident.version = after;
            return answer(() -> work.run(part));
        };
    }

    private interface Attempt<R> {
        R run() throws IOException;
    }

    private static <R> Answer<R> answer(Attempt<R> attempt) {
        try {
            return new Answer<R>(attempt.run(), null);
        } catch (TooLargeException e) {
            return new Answer<R>(null, new MemoryCapException(String.valueOf(e.getMessage())));
        } catch (BadInputException e) {
            return new Answer<R>(null, new BadInputException(String.valueOf(e.getMessage())));
        } catch (IOException e) {
            return new Answer<R>(null, new IOException(e.getMessage()));
        }
    }

    private <R> Map<Integer, R> visit(Map<Integer, ClusterConnection.Visit<Answer<R>>> visits) {
        Map<Integer, R> values = new TreeMap<>();
        new TreeMap<>(residents.visit(visits)).forEach((number, answer) -> {
            if (answer.refusal() instanceof IOException failure) {
                throw new UncheckedIOException(failure);
            }
            if (answer.refusal() instanceof BadInputException refusal) {
                throw refusal;
            }
            R value = answer.value();
            if (value == null) {
                throw new Lost();
            }
            values.put(number, value);
        });
        if (values.size() < visits.size()) {
            throw new Lost();
        }
        return values;
    }

    @Override
    public void close() {
        residents.close();
    }
}
