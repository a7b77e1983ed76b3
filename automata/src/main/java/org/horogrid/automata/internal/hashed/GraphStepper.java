package org.horogrid.automata.internal.hashed;

import java.util.ArrayList;
import java.util.List;
import org.horogrid.automata.Rule;
import org.horogrid.automata.UncoveredException;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.engine.Transitions;
import org.horogrid.automata.internal.hashed.Stencil.Source;
import org.horogrid.grid.Tile;
import org.horogrid.grid.internal.tree.Tree;

/** The next generation of a graph of nodes: a walk with a stack of its own, which stops at every subtree seen before. */
final class GraphStepper {
    // A remembered answer: the fields of its key, and then the next node.
    private static final int NODE = 0;
    private static final int LEFT = 1;
    private static final int RIGHT = 2;
    private static final int ABOVE = 3;
    private static final int CIRCUMSTANCES = 4;
    private static final int KEY = 5;

    private static final int NODES_BETWEEN_CHECKS = 1 << 14;
    private static final int BYTES_PER_FRAME = 136;

    private final Settings settings;
    private final Nodes nodes;
    private final MemoryBudget budget;
    private final Transitions rule;
    private final Stencil[] stencils;
    private final Records answers;
    private final List<Frame> frames = new ArrayList<>();
    private final int[] around;
    private final int mostAbove;

    private int background;
    private int nextBackground;
    private long generation;
    private long visits;

    private static final class Frame {
        final int[] key = new int[KEY + 1];
        final int[] above;
        final int[] sons;
        int kind;
        int state;
        int done;

        Frame(int above, int sons) {
            this.above = new int[above];
            this.sons = new int[sons];
        }
    }

    GraphStepper(Settings settings, Nodes nodes, MemoryBudget budget, Transitions rule) {
        this.settings = settings;
        this.nodes = nodes;
        this.budget = budget;
        this.rule = rule;
        stencils = Stencil.all(settings);
        answers = new Records(budget);
        around = new int[settings.automaton().neighbours()];
        mostAbove = List.of(stencils).stream().mapToInt(Stencil::above).max().orElseThrow();
    }

    long visits() {
        return visits;
    }

    /** Forgets all answers, because the nodes are about to get new numbers. */
    void forget() {
        answers.clear();
        budget.give(frames.size() * bytesPerFrame());
        frames.clear();
    }

    private long bytesPerFrame() {
        return BYTES_PER_FRAME
                + (long) Integer.BYTES * (mostAbove + settings.tree().p());
    }

    private Frame frame(int depth) {
        if (depth == frames.size()) {
            budget.take(bytesPerFrame());
            frames.add(new Frame(mostAbove, settings.tree().p()));
        }
        return frames.get(depth);
    }

    /** The next root. {@code everyTile} also steps the tiles of a disc that see only the background. */
    int step(int root, int present, int next, boolean everyTile, long number) {
        background = present;
        nextBackground = next;
        generation = number;
        Frame centre = frame(0);
        centre.kind = Tree.CENTRE;
        centre.key[NODE] = root;
        // The ring of the sectors closes on itself.
        centre.key[LEFT] = nodes.rightEdge(root);
        centre.key[RIGHT] = nodes.leftEdge(root);
        enter(centre, 0);
        int depth = 0;
        while (true) {
            Frame frame = frames.get(depth);
            if (frame.done < stencils[frame.kind].sonKinds.length) {
                Frame son = prepare(frame, depth + 1);
                int known = settings.extent().holds(depth + 1) ? recall(son.key, everyTile) : Nodes.EMPTY;
                if (known >= 0) {
                    frame.sons[frame.done++] = known;
                } else {
                    enter(son, ++depth);
                }
                continue;
            }
            int made = nodes.of(frame.kind, frame.state, frame.sons);
            if (depth == 0) {
                return made;
            }
            frame.key[KEY] = made;
            answers.add(frame.key, KEY, KEY + 1);
            Frame father = frames.get(--depth);
            father.sons[father.done++] = made;
        }
    }

    private Frame prepare(Frame father, int depth) {
        Frame son = frame(depth);
        Stencil stencil = stencils[father.kind];
        int node = father.key[NODE];
        int i = father.done;
        son.kind = stencil.sonKinds[i];
        son.key[NODE] = nodes.son(node, i);
        son.key[LEFT] = i == 0 ? nodes.lists.tail(father.key[LEFT]) : nodes.rightEdge(nodes.son(node, i - 1));
        son.key[RIGHT] = i == stencil.sonKinds.length - 1
                ? nodes.lists.tail(father.key[RIGHT])
                : nodes.leftEdge(nodes.son(node, i + 1));
        // Four states fit in the key itself, and more go there as a list.
        Source[] sources = stencil.aboveSons[i];
        int packed = 0;
        int list = 0;
        for (int k = 0; k < sources.length; k++) {
            if (k > 0 && k % Integer.BYTES == 0) {
                list = nodes.lists.of(packed, list);
                packed = 0;
            }
            son.above[k] = read(father, sources[k]);
            packed = packed << Byte.SIZE | son.above[k];
        }
        son.key[ABOVE] = sources.length > Integer.BYTES ? nodes.lists.of(packed, list) : packed;
        son.key[CIRCUMSTANCES] = (settings.bounded() ? depth : background) << Byte.SIZE | son.kind;
        return son;
    }

    private int recall(int[] key, boolean everyTile) {
        if (!everyTile && (key[NODE] | key[LEFT] | key[RIGHT] | key[ABOVE]) == 0) {
            return Nodes.EMPTY;
        }
        int answer = answers.find(key, KEY);
        return answer == 0 ? -1 : answers.get(answer, KEY);
    }

    private void enter(Frame frame, int depth) {
        if (++visits % NODES_BETWEEN_CHECKS == 0) {
            settings.checkCancelled();
        }
        Source[] sources = stencils[frame.kind].neighbours;
        for (int i = 0; i < around.length; i++) {
            around[i] = read(frame, sources[i]) ^ background;
        }
        int state = nodes.state(frame.key[NODE]) ^ background;
        int next = rule.next(state, around);
        if (next == Rule.UNCOVERED) {
            throw new UncoveredException(tileAt(depth), generation, state, around);
        }
        frame.state = next ^ nextBackground;
        frame.done = 0;
    }

    private int read(Frame frame, Source source) {
        return switch (source.where()) {
            case ABOVE -> frame.above[source.index()];
            case LEFT -> nodes.lists.item(frame.key[LEFT], source.index());
            case RIGHT -> nodes.lists.item(frame.key[RIGHT], source.index());
            case BELOW -> {
                int node = frame.key[NODE];
                for (int son : source.path()) {
                    node = nodes.son(node, son);
                }
                yield nodes.state(node);
            }
        };
    }

    private Tile tileAt(int depth) {
        int[] sides = new int[depth];
        for (int level = 0; level < depth; level++) {
            sides[level] = settings.tree().kind(frames.get(level).kind).firstSon() + frames.get(level).done;
        }
        return settings.tiling().centre().walk(sides);
    }
}
