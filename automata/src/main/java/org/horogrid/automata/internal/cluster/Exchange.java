package org.horogrid.automata.internal.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.horogrid.automata.UncoveredException;
import org.horogrid.automata.internal.dense.Part;
import org.horogrid.automata.internal.dense.Wedges;
import org.horogrid.automata.internal.dense.Wedges.Piece;
import org.horogrid.automata.internal.dense.Wedges.RingRun;
import org.jspecify.annotations.Nullable;

/**
 * The rounds of a run. In a round each part is given its halo, takes some steps, and returns the cells that lie in the
 * halos of others. Halos are so small that they go through the driver, which is quicker than a shuffle.
 */
final class Exchange {
    private final List<List<RingRun>> wanted = new ArrayList<>();
    private final List<List<RingRun>> offered = new ArrayList<>();
    private Map<RingRun, BitSet> halos = new HashMap<>();
    private long bytes;

    /** A strict stop, in a form that can travel. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Stop(String cell, int state, int[] neighbours) implements Serializable {}

    /** The populations after each step that was taken, and what kept the next one from being taken. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Round(long[] populations, @Nullable Stop stop) implements Serializable {}

    private record Report(Round round, List<BitSet> offers) implements Serializable {}

    Exchange(Wedges wedges, int halo) {
        for (int part = 0; part < wedges.parts(); part++) {
            wanted.add(new ArrayList<>());
            offered.add(new ArrayList<>());
        }
        for (int part = 0; part < wedges.parts(); part++) {
            for (RingRun run : wedges.around(part, halo)) {
                for (Piece piece : wedges.pieces(run)) {
                    if (piece.owner() != part) {
                        wanted.get(part).add(piece.run());
                        offered.get(piece.owner()).add(piece.run());
                    }
                }
            }
        }
    }

    /** The bytes of all halos of the last round, each of which crosses the network twice. */
    long bytes() {
        return bytes;
    }

    /** Takes up to a halo's width of steps. A round of no steps only gathers the halos. */
    Round round(Parts parts, int steps) {
        Map<Integer, Report> reports = parts.change(number -> {
            List<RingRun> runs = steps == 0 ? List.of() : wanted.get(number);
            List<BitSet> cells = runs.stream()
                    .map(run -> Objects.requireNonNull(halos.get(run)))
                    .toList();
            List<RingRun> offers = offered.get(number);
            return part -> work(part, runs, cells, steps, offers);
        });
        halos = new HashMap<>();
        bytes = 0;
        Round shortest = new Round(new long[steps], null);
        long[] sums = new long[steps];
        for (Map.Entry<Integer, Report> entry : reports.entrySet()) {
            Report report = entry.getValue();
            for (int i = 0; i < report.offers().size(); i++) {
                halos.put(offered.get(entry.getKey()).get(i), report.offers().get(i));
                bytes += report.offers().get(i).size() / Byte.SIZE;
            }
            long[] populations = report.round().populations();
            IntStream.range(0, populations.length).forEach(step -> sums[step] += populations[step]);
            shortest = populations.length < shortest.populations().length ? report.round() : shortest;
        }
        return new Round(Arrays.copyOf(sums, shortest.populations().length), shortest.stop());
    }

    private static Report work(Part part, List<RingRun> runs, List<BitSet> cells, int steps, List<RingRun> offers) {
        for (int i = 0; i < runs.size(); i++) {
            part.write(runs.get(i), cells.get(i));
        }
        long[] populations = new long[steps];
        for (int step = 0; step < steps; step++) {
            try {
                populations[step] = part.step(() -> 0);
            } catch (UncoveredException e) {
                Stop stop = new Stop(e.cell().address(), e.state(), e.neighbours());
                return new Report(new Round(Arrays.copyOf(populations, step), stop), List.of());
            }
        }
        return new Report(
                new Round(populations, null), offers.stream().map(part::read).toList());
    }
}
