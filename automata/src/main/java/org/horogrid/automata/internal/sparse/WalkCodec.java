package org.horogrid.automata.internal.sparse;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.horogrid.automata.internal.engine.Settings;
import org.horogrid.automata.internal.walk.CellWalk;
import org.horogrid.automata.internal.walk.IntList;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.internal.tree.Tree;

/**
 * The stored form of a walk: a byte for the background, a byte for the centre's state, and then steps. A byte 0 climbs
 * one level. Any other is the side of a son to go down to, and is followed by its state. Climbing from the centre ends it.
 */
final class WalkCodec {
    private WalkCodec() {}

    static void write(CellWalk cells, DataOutput out) throws IOException {
        out.writeByte(cells.background());
        int[] level = {0};
        try {
            cells.walk((depth, side, state) -> {
                try {
                    if (depth > 0) {
                        for (; level[0] >= depth; level[0]--) {
                            out.writeByte(0);
                        }
                        out.writeByte(side);
                    }
                    out.writeByte(state);
                    level[0] = depth;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        out.write(new byte[level[0] + 1]);
    }

    /** Gives the stored cells, which can be walked once, to a function. */
    static <T> T read(DataInput in, Settings settings, Function<CellWalk, T> user) throws IOException {
        int background = settings.readState(in);
        try {
            return user.apply(new CellWalk() {
                @Override
                public int background() {
                    return background;
                }

                @Override
                public void walk(Visitor visitor) {
                    try {
                        readSteps(in, settings, visitor);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void readSteps(DataInput in, Settings settings, CellWalk.Visitor visitor) throws IOException {
        Tree tree = settings.tree();
        IntList symbols = new IntList();
        symbols.add(Tree.CENTRE);
        visitor.visit(0, 0, settings.readState(in));
        int elder = 0;
        while (symbols.size() > 0) {
            int side = in.readUnsignedByte();
            int depth = symbols.size();
            int father = symbols.get(depth - 1);
            if (side == 0) {
                elder = tree.sideOf(father);
                symbols.truncate(depth - 1);
            } else if (side <= elder
                    || side > tree.p()
                    || tree.son(father, side) == 0
                    || !settings.extent().holds(depth)) {
                throw new BadInputException("it names a tile that does not exist");
            } else {
                elder = 0;
                symbols.add(tree.son(father, side));
                visitor.visit(depth, side, settings.readState(in));
            }
        }
    }
}
