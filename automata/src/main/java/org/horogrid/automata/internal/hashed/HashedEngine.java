package org.horogrid.automata.internal.hashed;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.horogrid.automata.MemoryCapException;
import org.horogrid.automata.Rule;
import org.horogrid.automata.internal.engine.AbstractEngine;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.engine.Transitions;
import org.horogrid.automata.internal.stored.StoredForm;
import org.horogrid.automata.internal.walk.BranchCache;
import org.horogrid.automata.internal.walk.CellWalk;
import org.horogrid.automata.internal.walk.IntList;
import org.horogrid.automata.internal.walk.Preorder;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Branches;
import org.horogrid.internal.Memory;

/** A generation as a graph of {@link Nodes}. Its time and memory follow the number of different subtrees. */
public final class HashedEngine extends AbstractEngine {
    private static final long FEWEST_BYTES_TO_COLLECT = 1 << 26;
    private static final int GROWTH_BETWEEN_COLLECTIONS = 3;
    private static final int TILES_BETWEEN_CHECKS = 1 << 16;

    /** What the open tiles of a branch take while it is loaded, apart from their sons. */
    private static final int BYTES_PER_LEVEL = 72;

    private final MemoryBudget budget;
    private final Nodes nodes;
    private final Transitions transitions;
    private final GraphStepper stepper;
    private final BranchCache branch = new BranchCache();

    private int root;
    private int background;
    private long collectAbove = FEWEST_BYTES_TO_COLLECT;

    private HashedEngine(Settings settings) {
        super(settings);
        budget = new MemoryBudget(settings.memoryCap());
        nodes = new Nodes(settings.tree(), budget);
        transitions = new Transitions(settings);
        stepper = new GraphStepper(settings, nodes, budget, transitions);
    }

    /** An engine with these cells. */
    public static HashedEngine start(Settings settings, CellWalk first) {
        return tryToStart(settings, first, Long.MAX_VALUE).orElseThrow(() -> tooLarge(settings));
    }

    /** An engine with these cells, if they fit in memory and in some number of nodes. */
    public static Optional<HashedEngine> tryToStart(Settings settings, CellWalk first, long mostNodes) {
        try {
            HashedEngine engine = new HashedEngine(settings);
            engine.load(first, mostNodes);
            return Optional.of(engine);
        } catch (MemoryBudget.Spent full) {
            return Optional.empty();
        }
    }

    /** Reads what {@link #save} wrote. */
    public static HashedEngine restore(Settings settings, DataInput in) throws IOException {
        try {
            HashedEngine engine = new HashedEngine(settings);
            engine.background = settings.readState(in);
            engine.root = GraphCodec.read(settings, engine.nodes, engine.background, in);
            return engine;
        } catch (MemoryBudget.Spent full) {
            throw tooLarge(settings);
        }
    }

    private static MemoryCapException tooLarge(Settings settings) {
        return new MemoryCapException("the first generation does not fit under the hashed engine's memory cap of "
                + Memory.describe((double) settings.memoryCap()) + "; allow more memory");
    }

    private void load(CellWalk first, long mostNodes) {
        background = first.background();
        GraphBuilder assembly = new GraphBuilder(settings.tree(), nodes);
        int[] visited = {0};
        int[] deepest = {0};
        long bytesPerLevel =
                BYTES_PER_LEVEL + (long) Integer.BYTES * settings.tree().p();
        first.walk((depth, side, state) -> {
            while (assembly.depth() >= depth) {
                assembly.close();
            }
            if (depth > deepest[0]) {
                deepest[0] = depth;
                budget.take(bytesPerLevel);
            }
            assembly.open(depth == 0 ? 0 : sonOver(assembly.kind(), side), state ^ background);
            if (nodes.count() > mostNodes) {
                throw new MemoryBudget.Spent();
            }
            if (++visited[0] % TILES_BETWEEN_CHECKS == 0) {
                settings.checkCancelled();
            }
        });
        root = assembly.finish();
        budget.give(deepest[0] * bytesPerLevel);
    }

    private int sonOver(int kind, int side) {
        return side - settings.tree().kind(kind).firstSon();
    }

    private int son(int node, int side) {
        return node == Nodes.EMPTY ? node : nodes.son(node, sonOver(nodes.kind(node), side));
    }

    @Override
    public void save(DataOutput out) throws IOException {
        makeRoom();
        out.writeByte(background);
        GraphCodec.write(settings, nodes, root, background, out);
    }

    @Override
    public Type type() {
        return Type.HASHED;
    }

    @Override
    public int background() {
        return background;
    }

    @Override
    public BigInteger population() {
        return nodes.population(root);
    }

    @Override
    public long bytes() {
        return budget.used();
    }

    /** How many subtrees it has stepped so far, leaving out those whose answers it remembered. */
    public long visits() {
        return stepper.visits();
    }

    /** Counts the different subtrees of the present generation. */
    public int liveNodes() {
        return nodes.reached(root).cardinality();
    }

    @Override
    protected void advance() {
        int next = nextOfBackground(transitions);
        int nextBackground = settings.bounded() ? 0 : next;
        boolean collects = budget.used() > collectAbove;
        if (collects) {
            collect();
        }
        replaceRoot(() -> stepper.step(root, background, nextBackground, next != nextBackground, generation()));
        background = nextBackground;
        if (collects) {
            collectAbove = Math.max(FEWEST_BYTES_TO_COLLECT, GROWTH_BETWEEN_COLLECTIONS * budget.used());
        }
    }

    /** At the cap, it collects and tries once more. */
    private void replaceRoot(IntSupplier next) {
        for (int attempt = 0; attempt < 2; attempt++) {
            try {
                root = next.getAsInt();
                branch.forget();
                return;
            } catch (MemoryBudget.Spent full) {
                collect();
            }
        }
        throw outgrown("or run on a disc with the dense engine");
    }

    private void collect() {
        stepper.forget();
        root = nodes.collect(root);
        branch.forget();
    }

    @Override
    protected int read(Tile tile) {
        return nodes.state(branch.find(tile, root, this::son)) ^ background;
    }

    @Override
    protected void write(Tile tile, int state) {
        replaceRoot(() -> {
            branch.find(tile, root, this::son);
            GraphBuilder assembly = new GraphBuilder(settings.tree(), nodes);
            for (int level = 0; level <= tile.depth(); level++) {
                int node = branch.at(level);
                assembly.open(
                        level == 0 ? 0 : sonOver(assembly.kind(), Branches.sideAt(tile, level)),
                        level == tile.depth() ? state ^ background : nodes.state(node));
                for (int son = 0; son < nodes.sons(node); son++) {
                    assembly.give(son, nodes.son(node, son));
                }
            }
            return assembly.finish();
        });
    }

    @Override
    public List<BigInteger> populationByRing() {
        makeRoom();
        return List.copyOf(GraphCounts.byRing(nodes, root, settings.memoryCap() - budget.used()));
    }

    @Override
    public List<BigInteger> roughPopulationByRing() {
        makeRoom();
        return GraphCounts.roughlyByRing(nodes, root, settings.memoryCap() - budget.used())
                .orElseGet(this::populationByRing);
    }

    /** The cells of a disc as the dense engine would save them. They must take less than 2 GB. */
    public byte[] inDenseForm(StoredForm form) {
        return new DiscWords(form, nodes).write(root);
    }

    @Override
    public List<BigInteger> populationByState() {
        makeRoom();
        BigInteger[] stored = GraphCounts.byState(nodes, root, Rule.MOST_STATES);
        return IntStream.range(0, automaton().rule().states())
                .mapToObj(state -> stored[state ^ background])
                .toList();
    }

    /** Saving and counting need tables of their own. */
    private void makeRoom() {
        if (budget.used() > settings.memoryCap() / 2) {
            collect();
        }
    }

    @Override
    public void walk(Visitor visitor) {
        IntList path = new IntList();
        Preorder.walk(settings.tree(), (depth, side) -> {
            int node = depth == 0 ? root : son(path.get(depth - 1), side);
            if (depth > 0 && node == Nodes.EMPTY) {
                return false;
            }
            path.setLast(depth, node);
            visitor.visit(depth, side, nodes.state(node) ^ background);
            return true;
        });
    }
}
