package org.horogrid.messaging.internal.transport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.horogrid.grid.Arc;
import org.jspecify.annotations.Nullable;

/** An immutable stack of arcs, null when empty. Copies of a message share the arcs that they have in common. */
public final class ArcStack {
    public final Arc top;
    public final @Nullable ArcStack below;
    private final int size;

    public ArcStack(Arc top, @Nullable ArcStack below) {
        this.top = top;
        this.below = below;
        size = size(below) + 1;
    }

    public static int size(@Nullable ArcStack stack) {
        return stack == null ? 0 : stack.size;
    }

    /** The stack that yields these arcs in order. */
    public static @Nullable ArcStack of(List<Arc> arcs) {
        ArcStack stack = null;
        for (int i = arcs.size() - 1; i >= 0; i--) {
            stack = new ArcStack(arcs.get(i), stack);
        }
        return stack;
    }

    public static List<Arc> bottomUp(@Nullable ArcStack stack) {
        List<Arc> arcs = new ArrayList<>(size(stack));
        for (ArcStack rest = stack; rest != null; rest = rest.below) {
            arcs.add(rest.top);
        }
        Collections.reverse(arcs);
        return arcs;
    }
}
