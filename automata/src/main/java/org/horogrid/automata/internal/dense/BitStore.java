package org.horogrid.automata.internal.dense;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.horogrid.automata.LifeRule;
import org.horogrid.automata.internal.walk.IntList;
import org.horogrid.internal.Workers;

/**
 * Life-like and Generations rules, 64 cells to a word.
 *
 * <p>There is no second copy of the disc. Once the last neighbour of a row has been stepped, its array receives another
 * row's next generation, while it is still in the cache. That halves the memory, and the traffic to it.
 */
final class BitStore implements Store {
    private final Workers workers;
    private final List<GatherPlan> ghosts;
    private final List<Task> tasks = new ArrayList<>();
    private final long[][][] planes;
    private final long[][] next;
    private final long[] zero;

    /** By worker. */
    private final long[][][] scratch;

    BitStore(Layout layout, LifeRule rule, Workers workers) {
        this.workers = workers;
        ghosts = GatherPlan.all(layout, workers);
        planes = new long[CircuitBuilder.planes(rule)][layout.rows][];
        next = new long[layout.rows][];
        Map<Integer, Circuit> circuits = new HashMap<>();
        int[] readers = new int[layout.rows];
        StepTask.all(layout, workers).forEach(stretch -> tasks.add(new Task(stretch, rule, circuits, readers)));
        tasks.forEach(task -> task.planReleases(readers));
        workers.run(tasks.size(), (worker, task) -> tasks.get(task).allocate());
        for (Bundle bundle : layout.bundles) {
            for (int ghost = 0; ghost < bundle.shape.ghosts.size(); ghost++) {
                planes[0][bundle.ghostRow(ghost)] = new long[bundle.words()];
            }
        }
        zero = new long[layout.bundles.stream().mapToInt(Bundle::words).max().orElseThrow()];
        int needed = circuits.values().stream()
                .mapToInt(circuit -> circuit.registers - circuit.firstScratch)
                .max()
                .orElseThrow();
        scratch = new long[workers.count()][needed][zero.length];
    }

    /** A stretch with its circuits, and the arrays that it is free to write to. */
    private final class Task {
        private final StepTask stretch;
        private final Circuit[] circuits;
        private final int[][] inputs;
        private final int[][] releases;
        private final Deque<long[]> spare = new ArrayDeque<>();
        private int[] shared = new int[0];
        private int registers;
        private long population;

        Task(StepTask stretch, LifeRule rule, Map<Integer, Circuit> compiled, int[] readers) {
            this.stretch = stretch;
            circuits = new Circuit[stretch.positions.length];
            inputs = new int[circuits.length][];
            releases = new int[circuits.length][];
            for (int i = 0; i < circuits.length; i++) {
                IntList rows = new IntList();
                rows.add(stretch.bundle.row(stretch.positions[i]));
                for (int neighbour : stretch.bundle.shape.neighbours[stretch.positions[i]]) {
                    if (neighbour != Shape.OUTSIDE) {
                        rows.add(stretch.bundle.row(neighbour));
                    }
                }
                inputs[i] = rows.toArray();
                for (int row : inputs[i]) {
                    readers[row]++;
                }
                circuits[i] = compiled.computeIfAbsent(rows.size() - 1, count -> CircuitBuilder.compile(rule, count));
                registers = Math.max(registers, circuits[i].registers);
            }
        }

        /** A row is free after its last reader, if all of its readers are in this task; else after the whole step. */
        void planReleases(int[] readers) {
            int firstGhost = stretch.bundle.ghostRow(0);
            int[] seen = new int[readers.length];
            for (int i = 0; i < inputs.length; i++) {
                IntList done = new IntList();
                for (int row : inputs[i]) {
                    if (++seen[row] == readers[row] && row < firstGhost) {
                        done.add(row);
                    }
                }
                releases[i] = done.toArray();
            }
            shared = Arrays.stream(inputs)
                    .mapToInt(rows -> rows[0])
                    .filter(row -> seen[row] < readers[row])
                    .toArray();
        }

        void allocate() {
            for (int[] rows : inputs) {
                for (long[][] plane : planes) {
                    plane[rows[0]] = new long[stretch.bundle.words()];
                }
            }
            // Every array that a step needs is made now, so that a step cannot fail half done.
            int lacking = 0;
            for (int[] freed : releases) {
                if (++lacking > spare.size()) {
                    spare.push(new long[stretch.bundle.words()]);
                }
                lacking -= freed.length;
            }
        }

        void step(long[][] own) {
            long[][] alive = planes[0];
            long[][] rows = new long[registers][];
            rows[Circuit.ZERO] = zero;
            int words = stretch.bundle.words();
            long count = 0;
            for (int i = 0; i < circuits.length; i++) {
                Circuit circuit = circuits[i];
                int[] sources = inputs[i];
                int register = Circuit.OWN;
                for (long[][] plane : planes) {
                    rows[register++] = plane[sources[0]];
                }
                for (int k = 1; k < sources.length; k++) {
                    rows[register++] = alive[sources[k]];
                }
                System.arraycopy(own, 0, rows, register, circuit.registers - register);
                rows[Circuit.NEXT] = spare.pop();
                next[sources[0]] = rows[Circuit.NEXT];
                circuit.run(rows, words);
                count += Gates.count(rows[circuit.occupied], stretch.bundle.owned);
                for (int row : releases[i]) {
                    spare.push(alive[row]);
                }
            }
            population = count;
        }

        void finish() {
            for (int row : shared) {
                spare.addLast(planes[0][row]);
            }
            for (int[] rows : inputs) {
                planes[0][rows[0]] = next[rows[0]];
            }
        }
    }

    @Override
    public long step(LongSupplier generation) {
        workers.run(ghosts.size(), (worker, ghost) -> ghosts.get(ghost).gather(planes[0]));
        workers.run(tasks.size(), (worker, task) -> tasks.get(task).step(scratch[worker]));
        long population = 0;
        for (Task task : tasks) {
            task.finish();
            population += task.population;
        }
        return population;
    }

    @Override
    public int planes() {
        return planes.length;
    }

    @Override
    public int encode(int state) {
        return code(state);
    }

    static int code(int state) {
        return state < 2 ? state : 2 * (state - 1);
    }

    @Override
    public int decode(int code) {
        return code < 2 ? code : code / 2 + 1;
    }

    @Override
    public int get(int row, int lane) {
        int code = 0;
        for (int plane = 0; plane < planes.length; plane++) {
            code |= (int) (planes[plane][row][lane >>> 6] >>> lane & 1) << plane;
        }
        return code;
    }

    @Override
    public void set(int row, int lane, int code) {
        for (int plane = 0; plane < planes.length; plane++) {
            long[] words = planes[plane][row];
            words[lane >>> 6] = (words[lane >>> 6] & ~(1L << lane)) | (code >> plane & 1L) << lane;
        }
    }

    @Override
    public long word(int plane, int row, int word) {
        return planes[plane][row][word];
    }

    @Override
    public void setWord(int plane, int row, int word, long bits) {
        planes[plane][row][word] = bits;
    }
}
