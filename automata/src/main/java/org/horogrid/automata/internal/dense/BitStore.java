package org.horogrid.automata.internal.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.horogrid.automata.UncoveredException;
import org.horogrid.automata.internal.stored.StoredForm;
import org.horogrid.internal.Workers;

/**
 * Any rule that has a circuit, 64 cells to a word.
 *
 * <p>There is no second copy of the disc. Once the last neighbour of a row has been stepped, its array receives another
 * row's next generation, while it is still in the cache. That halves the memory, and the traffic to it. It also means
 * that a step cannot be undone, so a strict run looks for uncovered cells in a pass of its own.
 */
final class BitStore implements Store {
    private final Layout layout;
    private final RuleCircuits circuits;
    private final boolean lifeLike;
    private final Workers workers;
    private final RowPool pool;
    private final List<BitGather> ghosts = new ArrayList<>();
    private final List<BitTask> tasks = new ArrayList<>();

    /** By worker, the number of its first scratch array. */
    private final int[] scratch;

    /** By worker, the buffer for gathering. */
    private final long[][] buffers;

    BitStore(Layout layout, RuleCircuits circuits, Workers workers) {
        this.layout = layout;
        this.circuits = circuits;
        this.workers = workers;
        lifeLike = circuits.lifeLike();
        int longest = layout.bundles.stream().mapToInt(Bundle::words).max().orElseThrow();
        pool = new RowPool(circuits.interior.planes(), layout.rows, longest);
        int[] readers = new int[pool.where.length];
        StepTask.all(layout, workers).forEach(stretch -> tasks.add(new BitTask(stretch, circuits, pool, readers)));
        tasks.forEach(task -> task.plan(readers));
        int[] words = new int[layout.rows];
        for (Bundle bundle : layout.bundles) {
            Arrays.fill(words, bundle.firstRow, bundle.firstRow + bundle.rows(), bundle.words());
        }
        for (GatherPlan plan : GatherPlan.all(layout, workers)) {
            ghosts.add(new BitGather(plan, row -> words[row]));
            for (int plane = 0; plane < circuits.sharedPlanes(); plane++) {
                pool.where[pool.line(plane, plan.row)] = pool.reserve(words[plan.row]);
            }
        }
        int needed = tasks.stream().mapToInt(BitTask::scratch).max().orElseThrow();
        scratch = new int[workers.count()];
        for (int worker = 0; worker < scratch.length; worker++) {
            scratch[worker] = pool.reserve(longest);
            for (int i = 1; i < needed; i++) {
                pool.reserve(longest);
            }
        }
        buffers = new long[workers.count()]
                [ghosts.stream().mapToInt(ghost -> ghost.bufferWords).max().orElse(0)];
        pool.allocate(workers);
    }

    @Override
    public long step(LongSupplier generation) {
        tasks.forEach(BitTask::prepare);
        workers.run(ghosts.size(), (worker, ghost) -> {
            for (int plane = 0; plane < circuits.sharedPlanes(); plane++) {
                ghosts.get(ghost).gather(pool.arrays, pool.where, pool.line(plane, 0), buffers[worker]);
            }
        });
        if (circuits.interior.uncovered().isPresent()) {
            workers.run(tasks.size(), (worker, task) -> check(tasks.get(task), scratch[worker], generation));
        }
        workers.run(tasks.size(), (worker, task) -> tasks.get(task).step(scratch[worker]));
        long population = 0;
        for (BitTask task : tasks) {
            population += task.finish();
        }
        return population;
    }

    private void check(BitTask task, int firstScratch, LongSupplier generation) {
        long found = task.firstUncovered(firstScratch);
        if (found >= 0) {
            Bundle bundle = task.bundle;
            int position = Layout.rowOf(found);
            int lane = Layout.laneOf(found);
            int[] around = Arrays.stream(bundle.shape.neighbours[position])
                    .map(neighbour -> neighbour == Shape.OUTSIDE ? 0 : get(bundle.row(neighbour), lane))
                    .toArray();
            throw new UncoveredException(
                    layout.tile(bundle, position, lane),
                    generation.getAsLong(),
                    get(bundle.row(position), lane),
                    around);
        }
    }

    @Override
    public int planes() {
        return pool.planes;
    }

    @Override
    public int encode(int state) {
        return lifeLike ? StoredForm.lifeCode(state) : state;
    }

    @Override
    public int decode(int code) {
        return lifeLike ? StoredForm.lifeState(code) : code;
    }

    @Override
    public int get(int row, int lane) {
        int code = 0;
        for (int plane = 0; plane < pool.planes; plane++) {
            code |= (int) (word(plane, row, lane >>> 6) >>> lane & 1) << plane;
        }
        return code;
    }

    @Override
    public void set(int row, int lane, int code) {
        for (int plane = 0; plane < pool.planes; plane++) {
            long[] words = pool.words(plane, row);
            words[lane >>> 6] = (words[lane >>> 6] & ~(1L << lane)) | (code >> plane & 1L) << lane;
        }
    }

    @Override
    public long word(int plane, int row, int word) {
        return pool.words(plane, row)[word];
    }

    @Override
    public void setWord(int plane, int row, int word, long bits) {
        pool.words(plane, row)[word] = bits;
    }
}
