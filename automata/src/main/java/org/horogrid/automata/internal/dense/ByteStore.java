package org.horogrid.automata.internal.dense;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.horogrid.automata.Rule;
import org.horogrid.automata.UncoveredException;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.engine.Transitions;
import org.horogrid.internal.Workers;

/** Any rule, with a byte for each cell in each of two generations. A code is the state itself. */
final class ByteStore implements Store {
    private final Settings settings;
    private final Layout layout;
    private final Workers workers;
    private final List<GatherPlan> ghosts;
    private final List<StepTask> stretches;
    private final Transitions[] rules;
    private final byte[] zero;
    private byte[][] rows;
    private byte[][] next;

    ByteStore(Settings settings, Layout layout, Workers workers) {
        this.settings = settings;
        this.layout = layout;
        this.workers = workers;
        ghosts = GatherPlan.all(layout, workers);
        stretches = StepTask.all(layout, workers);
        rules = new Transitions[workers.count()];
        Arrays.setAll(rules, worker -> new Transitions(settings));
        zero = new byte[layout.bundles.stream().mapToInt(Bundle::lanes).max().orElseThrow()];
        rows = allocate(layout);
        next = allocate(layout);
    }

    private static byte[][] allocate(Layout layout) {
        byte[][] rows = new byte[layout.rows][];
        for (Bundle bundle : layout.bundles) {
            for (int row = 0; row < bundle.rows(); row++) {
                rows[bundle.firstRow + row] = new byte[bundle.words() * Long.SIZE];
            }
        }
        return rows;
    }

    @Override
    public long step(LongSupplier generation) {
        workers.run(ghosts.size(), (worker, ghost) -> ghosts.get(ghost).gather(rows));
        long[] populations = new long[stretches.size()];
        workers.run(stretches.size(), (worker, task) -> {
            StepTask stretch = stretches.get(task);
            for (int position : stretch.positions) {
                settings.checkCancelled();
                populations[task] += step(rules[worker], stretch.bundle, position, generation);
            }
        });
        byte[][] previous = rows;
        rows = next;
        next = previous;
        return Arrays.stream(populations).sum();
    }

    private int step(Transitions rule, Bundle bundle, int position, LongSupplier generation) {
        int[] neighbours = bundle.shape.neighbours[position];
        byte[][] inputs = new byte[neighbours.length][];
        Arrays.setAll(inputs, i -> neighbours[i] == Shape.OUTSIDE ? zero : rows[bundle.row(neighbours[i])]);
        byte[] own = rows[bundle.row(position)];
        byte[] out = next[bundle.row(position)];
        int[] around = new int[inputs.length];
        int population = 0;
        for (int lane = 0; lane < bundle.lanes(); lane++) {
            for (int i = 0; i < around.length; i++) {
                around[i] = inputs[i][lane] & 0xFF;
            }
            int state = rule.next(own[lane] & 0xFF, around);
            // The far side of a halo holds nonsense, which no rule need cover.
            if (state == Rule.UNCOVERED && lane < bundle.owned) {
                throw new UncoveredException(
                        layout.tile(bundle, position, lane), generation.getAsLong(), own[lane] & 0xFF, around);
            }
            out[lane] = (byte) Math.max(0, state);
            population += lane < bundle.owned ? Integer.signum(state) : 0;
        }
        return population;
    }

    @Override
    public int planes() {
        return Store.bits(settings.automaton().rule().states() - 1);
    }

    @Override
    public int encode(int state) {
        return state;
    }

    @Override
    public int decode(int code) {
        return code;
    }

    @Override
    public int get(int row, int lane) {
        return rows[row][lane] & 0xFF;
    }

    @Override
    public void set(int row, int lane, int code) {
        rows[row][lane] = (byte) code;
    }

    @Override
    public long word(int plane, int row, int word) {
        long bits = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            bits |= (rows[row][word * Long.SIZE + i] >> plane & 1L) << i;
        }
        return bits;
    }

    @Override
    public void setWord(int plane, int row, int word, long bits) {
        for (int i = 0; i < Long.SIZE; i++) {
            int lane = word * Long.SIZE + i;
            set(row, lane, (get(row, lane) & ~(1 << plane)) | (int) (bits >>> i & 1) << plane);
        }
    }
}
