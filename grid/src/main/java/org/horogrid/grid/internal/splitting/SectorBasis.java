package org.horogrid.grid.internal.splitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.horogrid.grid.internal.plane.TreeTiling;
import org.horogrid.grid.internal.tree.Tree;

/** Derives the basis of splitting of a sector from the kinds of its tiles. */
public final class SectorBasis {
    private SectorBasis() {}

    /** Each region's parts, in the order in which the regions first appear in the tree. */
    public static Map<String, List<String>> rules(TreeTiling tiling) {
        Tree tree = tiling.tree();
        int[] shape = shapes(tree);
        IntFunction<String> name = region -> tiling.isFibonacci() ? (region == 0 ? "white" : "black") : "S" + region;
        int root = tree.kindOf(tree.son(Tree.CENTRE, 1));
        List<Integer> kinds = new ArrayList<>(List.of(root));
        Map<Integer, String> names = new HashMap<>(Map.of(shape[root], name.apply(0)));
        Map<String, List<String>> rules = new LinkedHashMap<>();
        for (int region = 0; region < kinds.size(); region++) {
            List<String> parts = new ArrayList<>();
            for (int son : tree.sonKinds(kinds.get(region))) {
                parts.add(names.computeIfAbsent(shape[son], unused -> name.apply(kinds.size())));
                if (names.size() > kinds.size()) {
                    kinds.add(son);
                }
            }
            rules.put(name.apply(region), parts);
        }
        return rules;
    }

    /** Numbers the kinds so that those with the same ordered subtree share a number. Each round looks a level deeper. */
    private static int[] shapes(Tree tree) {
        int[] shapes = new int[tree.kinds()];
        for (int round = 0; round < tree.kinds(); round++) {
            int[] known = shapes.clone();
            Map<List<Integer>, Integer> seen = new HashMap<>();
            for (int kind = 0; kind < shapes.length; kind++) {
                List<Integer> sons = Arrays.stream(tree.sonKinds(kind))
                        .mapToObj(son -> known[son])
                        .toList();
                shapes[kind] = seen.computeIfAbsent(sons, unused -> seen.size());
            }
        }
        return shapes;
    }
}
