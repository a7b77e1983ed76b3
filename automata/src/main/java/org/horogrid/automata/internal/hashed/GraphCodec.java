package org.horogrid.automata.internal.hashed;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.walk.IntList;
import org.horogrid.grid.BadInputException;
import org.horogrid.internal.Varints;

/**
 * The stored form of a graph, which depends on the cells alone. A new node is its state in a byte, and then a tag for each
 * son: 0 for empty space, 1 before a new node, and 2 + k for the kth node that was finished before. Tags are {@link Varints}.
 */
final class GraphCodec {
    private static final int NEW = 1;
    private static final int FIRST_KNOWN = 2;

    private GraphCodec() {}

    static void write(Settings settings, Nodes nodes, int root, int background, DataOutput out) throws IOException {
        int[] tags = new int[nodes.indices()];
        int nextTag = FIRST_KNOWN;
        IntList path = new IntList();
        IntList done = new IntList();
        out.writeByte(nodes.state(root) ^ background);
        path.add(root);
        done.add(0);
        for (int top = 0; top >= 0; top = path.size() - 1) {
            int node = path.get(top);
            int next = done.get(top);
            if (next == (top == 0 ? settings.tree().p() : nodes.sons(node))) {
                tags[Nodes.index(node)] = nextTag++;
                path.truncate(top);
                continue;
            }
            done.setLast(top, next + 1);
            int son = nodes.son(node, next);
            if (son == Nodes.EMPTY || tags[Nodes.index(son)] != 0) {
                Varints.write(son == Nodes.EMPTY ? 0 : tags[Nodes.index(son)], out::writeByte);
            } else {
                Varints.write(NEW, out::writeByte);
                out.writeByte(nodes.state(son) ^ background);
                path.add(son);
                done.add(0);
            }
        }
    }

    /** Returns the root. */
    static int read(Settings settings, Nodes nodes, int background, DataInput in) throws IOException {
        GraphBuilder assembly = new GraphBuilder(settings.tree(), nodes);
        IntList finished = new IntList();
        IntList done = new IntList();
        assembly.open(0, settings.readState(in) ^ background);
        done.add(0);
        while (assembly.depth() >= 0) {
            int[] kinds = settings.tree().sonKinds(assembly.kind());
            int son = done.get(assembly.depth());
            if (son == kinds.length) {
                finished.add(assembly.close());
                continue;
            }
            done.setLast(assembly.depth(), son + 1);
            int tag = (int) Varints.read(in::readUnsignedByte);
            if (tag == NEW) {
                assembly.open(son, settings.readState(in) ^ background);
                done.add(0);
            } else if (tag != 0) {
                int node =
                        tag > 0 && tag - FIRST_KNOWN < finished.size() ? finished.get(tag - FIRST_KNOWN) : Nodes.EMPTY;
                if (node == Nodes.EMPTY || nodes.kind(node) != kinds[son]) {
                    throw new BadInputException("it names a subtree that does not exist");
                }
                assembly.give(son, node);
            }
        }
        return finished.get(finished.size() - 1);
    }
}
