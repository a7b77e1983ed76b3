package org.horogrid.automata.internal.dense;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.horogrid.automata.internal.dense.Wedges.RingRun;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.stored.StoredForm;
import org.horogrid.automata.internal.walk.SoupCells;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Numbering;
import org.horogrid.internal.Workers;

/**
 * The cells of one of a disc's {@link Wedges}. With a halo k tiles wide, its own cells stay right for k generations after
 * the halo was written. Everything but {@link #write} concerns its own cells only.
 */
public final class Part {
    private static final long SAVED_AT_A_TIME = 1 << 25;

    final Layout layout;
    final Store store;

    private final Settings settings;
    private final Workers workers;

    Part(Settings settings, Window window, Optional<RuleCircuits> circuits, int threads) {
        this.settings = settings;
        layout = new Layout(settings, window);
        workers = new Workers(threads);
        store = circuits.isPresent()
                ? new BitStore(layout, circuits.get(), workers)
                : new ByteStore(settings, layout, workers);
    }

    /** An empty part, which is stepped on the calling thread. */
    public Part(Settings settings, Wedges wedges, int part, int halo) {
        this(settings, window(settings, wedges, part, halo), RuleCircuits.worthwhile(settings), 1);
    }

    static Window window(Settings settings, Wedges wedges, int part, int halo) {
        return new Window(wedges, part, halo, Cut.best(settings, wedges).ring());
    }

    /** The cells that a part holds, its halo's whole subtrees included, as a multiple of the mean part's own. */
    public static double overhead(Settings settings, Wedges wedges, int part, int halo) {
        return window(settings, wedges, part, halo).share() * wedges.parts();
    }

    /** The memory of a part that has no halo: its rows, one more plane for saving, and its tables and working rows. */
    public static double bytes(Settings settings, Wedges wedges) {
        double fixed = fixedBytes(settings, wedges);
        return RuleCircuits.worthwhile(settings).isPresent()
                ? fixed
                : fixed + AnswerPlan.bytes(settings, Cut.best(settings, wedges).cells(), fixed);
    }

    /** The same without the answers, which a run can do without. */
    static double fixedBytes(Settings settings, Wedges wedges) {
        Cut cut = Cut.best(settings, wedges);
        return cut.cells() * bitsPerCell(settings) / Byte.SIZE + cut.tableBytes();
    }

    static int bitsPerCell(Settings settings) {
        return 1
                + RuleCircuits.worthwhile(settings)
                        .map(circuits -> circuits.interior.planes())
                        .orElse(2 * Byte.SIZE);
    }

    /** The bits of a cell in what {@link #read} gives. */
    public static int bitsPerState(Settings settings) {
        return Store.bits(settings.automaton().rule().states() - 1);
    }

    /** Fills an empty part with a soup. */
    public void fill(SoupCells soup) {
        for (int ring = 0; ring <= soup.radius(); ring++) {
            settings.checkCancelled();
            new RingTransfer(layout, store, ring).load(0, soup::word, workers);
        }
    }

    /** Takes one step, and returns the population. */
    public long step(LongSupplier generation) {
        return store.step(generation);
    }

    /** The population of each ring. */
    public long[] byRing() {
        return RowCounts.byRing(layout, store);
    }

    /** The population of each state. */
    public long[] byState() {
        return RowCounts.byState(layout, store, settings.automaton().rule().states());
    }

    /** Writes each ring, and in it each plane, as {@link Bits}: a form that does not depend on the layout. */
    public void save(DataOutput out) throws IOException {
        for (int ring = 0; ring <= settings.radius(); ring++) {
            RingTransfer transfer = new RingTransfer(layout, store, ring);
            for (int plane = 0; plane < store.planes(); plane++) {
                transfer.dump(plane, workers).write(out);
            }
        }
    }

    /** Writes what a whole disc would {@link #save}, from a source of the states of short runs. */
    public static void saveWhole(Settings settings, Function<RingRun, byte[]> source, DataOutput out)
            throws IOException {
        StoredForm form = new StoredForm(settings);
        Numbering disc = form.disc;
        for (int ring = 0; ring <= disc.radius(); ring++) {
            for (int plane = 0; plane < form.planes; plane++) {
                for (long from = disc.start(ring), to; from < disc.start(ring + 1); from = to) {
                    to = Math.min(disc.start(ring + 1), (from | (SAVED_AT_A_TIME - 1)) + 1);
                    byte[] states = source.apply(new RingRun(ring, from - disc.start(ring), to - disc.start(ring)));
                    Bits bits = new Bits(from, to);
                    for (int cell = 0; cell < states.length; cell++) {
                        int state = states[cell] & 0xFF;
                        bits.or(from + cell, form.code(state) >> plane & 1, false);
                    }
                    bits.write(out);
                }
            }
        }
    }

    /** Fills an empty part with what {@link #save} wrote. */
    public void restore(DataInput in) throws IOException {
        for (int ring = 0; ring <= settings.radius(); ring++) {
            RingTransfer transfer = new RingTransfer(layout, store, ring);
            Bits bits = transfer.emptyBits();
            for (int plane = 0; plane < store.planes(); plane++) {
                bits.read(in);
                transfer.load(plane, bits::word, workers);
            }
        }
    }

    int stateAt(long place) {
        return store.decode(store.get(Layout.rowOf(place), Layout.laneOf(place)));
    }

    void setAt(long place, int state) {
        store.set(Layout.rowOf(place), Layout.laneOf(place), store.encode(state));
    }

    /** Sets one held cell. */
    public void set(Tile tile, int state) {
        setAt(layout.place(tile), state);
    }

    /** The states of a short run that does not go round, {@link #bitsPerState} each, lowest bit first. */
    public BitSet read(RingRun run) {
        int width = bitsPerState(settings);
        BitSet bits = new BitSet(Math.toIntExact(run.size() * width));
        forEach(run, (cell, place) -> {
            for (int rest = stateAt(place); rest != 0; rest &= rest - 1) {
                bits.set(cell * width + Integer.numberOfTrailingZeros(rest));
            }
        });
        return bits;
    }

    /** The state of one cell of what {@link #read} gave. */
    public static int state(BitSet bits, int cell, int width) {
        int state = 0;
        for (int bit = 0; bit < width; bit++) {
            state |= bits.get(cell * width + bit) ? 1 << bit : 0;
        }
        return state;
    }

    /** Sets a run of the halo to what its owner {@link #read}. */
    public void write(RingRun run, BitSet bits) {
        int width = bitsPerState(settings);
        forEach(run, (cell, place) -> setAt(place, state(bits, cell, width)));
    }

    private interface CellAction {
        void accept(int cell, long place);
    }

    private void forEach(RingRun run, CellAction action) {
        if (run.ring() < layout.cut) {
            for (int cell = 0; cell < run.size(); cell++) {
                action.accept(cell, layout.place(layout.window.slot(run.ring(), run.from() + cell), 0));
            }
            return;
        }
        Numbering disc = layout.disc;
        Tile first = disc.tile(disc.start(run.ring()) + run.from());
        int level = run.ring() - layout.cut;
        int slot = layout.slotOf(first);
        int position = layout.bundle(slot).shape.positionOf(first);
        for (int cell = 0; cell < run.size(); cell++) {
            if (position == layout.bundle(slot).shape.levelStart(level + 1)) {
                slot = layout.beside(slot, true);
                position = layout.bundle(slot).shape.levelStart(level);
            }
            action.accept(cell, layout.place(slot, position++));
        }
    }
}
