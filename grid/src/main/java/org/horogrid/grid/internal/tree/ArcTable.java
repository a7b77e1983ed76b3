package org.horogrid.grid.internal.tree;

import java.util.Arrays;
import java.util.List;
import org.horogrid.grid.Arc;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.notation.Addresses;
import org.horogrid.grid.internal.plane.TreeTiling;

/** Every arc of one tiling, made once: on the two Fibonacci grids, the paper's Table 1. */
public final class ArcTable {
    // Digits 1, 2, 3, ... as (input, output).
    private static final List<String> PENTAGRID = List.of("2/1", "3/1", "4/1", "5/2");
    private static final List<String> HEPTAGRID = List.of("3/1", "4/1", "5/1", "6/2", "7/2", "7/3");

    private final int p;
    private final Arc[] arcs;
    private final Arc[] mirrors;

    public ArcTable(Tree tree, boolean fibonacci) {
        p = tree.p();
        arcs = new Arc[tree.symbols() * p];
        for (int symbol = 0; symbol < tree.symbols(); symbol++) {
            for (int side = 1; side <= p; side++) {
                int output = tree.output(symbol, side);
                String digit;
                if (symbol == Tree.CENTRE) {
                    digit = String.valueOf(Addresses.letter(side));
                } else if (symbol <= p && side == 1) {
                    digit = "-" + Addresses.letter(output);
                } else {
                    digit = side > output ? digit(side, output, fibonacci) : "-" + digit(output, side, fibonacci);
                }
                arcs[symbol * p + side - 1] = new Arc(side, output, digit);
            }
        }
        mirrors = Arrays.stream(arcs).map(Arc::mirror).toArray(Arc[]::new);
    }

    /** The arcs of a tiling. */
    public static ArcTable of(Tiling tiling) {
        return ((TreeTiling) tiling).arcs();
    }

    private String digit(int input, int output, boolean fibonacci) {
        String sides = input + "/" + output;
        return fibonacci ? String.valueOf((p == 5 ? PENTAGRID : HEPTAGRID).indexOf(sides) + 1) : sides;
    }

    /** The arc that leaves a tile with this symbol over a side. */
    public Arc leaving(int symbol, int side) {
        return arcs[symbol * p + side - 1];
    }

    /** The arc that enters a tile with this symbol by a side. */
    public Arc entering(int symbol, int side) {
        return mirrors[symbol * p + side - 1];
    }
}
