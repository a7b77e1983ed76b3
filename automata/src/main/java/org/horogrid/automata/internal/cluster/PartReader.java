package org.horogrid.automata.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.horogrid.automata.internal.dense.Part;
import org.horogrid.automata.internal.dense.Wedges;
import org.horogrid.automata.internal.dense.Wedges.Piece;
import org.horogrid.automata.internal.dense.Wedges.RingRun;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.walk.CellWalk;
import org.horogrid.automata.internal.walk.Preorder;

/** Streams the cells of the parts through the driver, a few million at a time. */
final class PartReader {
    private static final long CELLS_AT_A_TIME = 1 << 25;

    private final Settings settings;
    private final Wedges wedges;
    private final Function<Map<Integer, Parts.Work<List<BitSet>>>, Map<Integer, List<BitSet>>> parts;

    PartReader(
            Settings settings,
            Wedges wedges,
            Function<Map<Integer, Parts.Work<List<BitSet>>>, Map<Integer, List<BitSet>>> parts) {
        this.settings = settings;
        this.wedges = wedges;
        this.parts = parts;
    }

    /** The states of some runs, a byte each. */
    byte[][] read(RingRun... runs) {
        List<List<Piece>> pieces = Arrays.stream(runs).map(wedges::pieces).toList();
        Map<Integer, List<RingRun>> byOwner = new HashMap<>();
        pieces.stream()
                .flatMap(List::stream)
                .forEach(piece -> byOwner.computeIfAbsent(piece.owner(), owner -> new ArrayList<>())
                        .add(piece.run()));
        Map<Integer, Parts.Work<List<BitSet>>> questions = new HashMap<>();
        byOwner.forEach((owner, asked) ->
                questions.put(owner, part -> asked.stream().map(part::read).toList()));
        Map<Integer, Iterator<BitSet>> answers = new HashMap<>();
        parts.apply(questions).forEach((owner, bits) -> answers.put(owner, bits.iterator()));
        int width = Part.bitsPerState(settings);
        byte[][] states = new byte[runs.length][];
        for (int i = 0; i < runs.length; i++) {
            states[i] = new byte[Math.toIntExact(runs[i].size())];
            int at = 0;
            for (Piece piece : pieces.get(i)) {
                BitSet bits = Objects.requireNonNull(answers.get(piece.owner())).next();
                for (int cell = 0; cell < piece.run().size(); cell++) {
                    states[i][at++] = (byte) Part.state(bits, cell, width);
                }
            }
        }
        return states;
    }

    /** Thin wedges follow each other in preorder, so the walk needs one of them at a time. */
    void walk(CellWalk.Visitor visitor) {
        Wedges slices = new Wedges(settings, Math.toIntExact(1 + wedges.disc().size() / CELLS_AT_A_TIME));
        Preorder.disc(settings.tree(), settings.radius(), new Preorder.Each() {
            private final int[] used = new int[settings.radius() + 1];
            private byte[][] states = new byte[used.length][0];
            private int slice;

            @Override
            public void accept(int depth, int side) {
                while (used[depth] == states[depth].length) {
                    settings.checkCancelled();
                    states = read(slices.around(slice++, 0));
                    Arrays.fill(used, 0);
                }
                visitor.visit(depth, side, states[depth][used[depth]++] & 0xFF);
            }
        });
    }
}
